import { AsyncLocalStorage } from 'node:async_hooks';
import { parse } from 'devalue';
import { loadPayload } from '../client/transport.ts';
import { EMBED_ATTRIBUTE, findServerCode, shared } from '../shared/registry.ts';
import type { Embedded, ModuleInfo, Session } from '../shared/registry.ts';

// Code that `renderWithValues` and `streamWithValues` share.

/** The options of `renderWithValues` and `streamWithValues`. */
export interface RenderOptions {
  /**
   * Returns the values that server code can use without declaring them, such as `user`. It may
   * throw a `Response`. It is called at most once for a page or a batch of reads. For an action it
   * is called before the write, and again to load the new values.
   */
  context?: (request: Request) => object | Promise<object>;
}

/** Runs server code for the components of one page. */
export class PageLoader {
  readonly #request: Request;
  readonly #options: RenderOptions;
  #context: Promise<object> | undefined;

  constructor(request: Request, options: RenderOptions) {
    this.#request = request;
    this.#options = options;
  }

  context(): Promise<object> {
    const { context } = this.#options;
    this.#context ??= (async () => (await context?.(this.#request)) ?? {})();
    return this.#context;
  }

  async load(module: ModuleInfo, input: string): Promise<string> {
    const code = module.local ? findServerCode(module.id) : undefined;
    if (!code) return loadPayload(module, input);
    // Serialise and parse the props as for a browser's request. Server code then sees the same
    // values either way, and cannot mutate the originals.
    const props = parse(input) as object;
    return code.run(props, { request: this.#request, context: await this.context() });
  }
}

/**
 * Calls `render`. Every component that it renders, now or later, reads its values from `session`.
 */
export function withSession<Result>(session: Session, render: () => Result): Result {
  const runtime = shared();
  runtime.sessions ??= new AsyncLocalStorage<Session>();
  return runtime.sessions.run(session, render);
}

/**
 * Returns a script element that holds the entries as JSON. Every `<` is escaped, so no value can
 * close the element.
 */
export function embed(entries: Embedded[]): string {
  if (entries.length === 0) return '';
  const json = JSON.stringify(entries).replaceAll('<', '\\u003c');
  return `<script type="application/json" ${EMBED_ATTRIBUTE}>${json}</script>`;
}
