import { HANDLER_RULES, assertFunction, validate } from '../../options.ts';
import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { keyOf } from '../shared/registry.ts';
import type { ModuleInfo, Session } from '../shared/registry.ts';
import { PageLoader, embed, withSession } from './page-values.ts';
import type { RenderOptions } from './page-values.ts';

/** What `renderWithValues` resolves to. */
export interface Rendered<Result> {
  /** What `render` returned. */
  html: Result;
  /** A script element that holds the server values. Put it in the page, outside the hydrated root. */
  script: string;
}

/**
 * Far more than the nesting depth of real server components. Only props that change on every render
 * reach this limit.
 */
const MAX_PASSES = 50;

/**
 * Renders a page with its server values, and resolves to the HTML and a script that contains those
 * values. A component renders nothing until its values are loaded, so `render` is called once more
 * for each level of nested components with server code.
 *
 * Rejects with whatever server code or `context` throws, which may be a `Response`. Rejects with
 * `DSX_RENDER` if the props change on every render.
 *
 * @example
 * ```jsx
 * import { renderToString } from 'react-dom/server';
 * import { renderWithValues } from 'saltcat-dsx-transformer/server';
 * import App from './App.dsx';
 *
 * // App.dsx is `<h1>{#server user}</h1>`.
 * const render = () => renderToString(<App />);
 * const context = () => ({ user: 'Ada' });
 * const { html, script } = await renderWithValues(request, render, { context });
 * const page = `<div id="root">${html}</div>${script}`;
 * console.log(html);
 * // <h1>Ada</h1>
 * ```
 */
export async function renderWithValues<Result>(
  request: Request,
  render: () => Result | Promise<Result>,
  options: RenderOptions = {},
): Promise<Rendered<Result>> {
  // Accept all of `createHandler`'s options, so that the user can pass one object to both.
  options = validate(options, HANDLER_RULES, ' of renderWithValues');
  assertFunction(render, 'The second argument of renderWithValues');
  const loader = new PageLoader(request, options);
  const payloads = new Map<string, string>();

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const wanted = new Map<string, [ModuleInfo, string]>();
    const uses = new Map<string, number>();
    let hasReturned = false;
    const session: Session = {
      read(module, input) {
        const key = keyOf(module, input);
        if (hasReturned && !uses.has(key)) {
          throw new DSXError('DSX_RENDER', runtimeErrors.renderedLate());
        }
        if (payloads.has(key)) uses.set(key, (uses.get(key) ?? 0) + 1);
        else wanted.set(key, [module, input]);
        return payloads.get(key);
      },
    };
    const html = await withSession(session, render);
    if (wanted.size === 0) {
      hasReturned = true;
      return {
        html,
        script: embed([...uses].map(([key, count]) => [key, payloads.get(key)!, count])),
      };
    }
    await Promise.all(
      [...wanted].map(async ([key, call]) => payloads.set(key, await loader.load(...call))),
    );
  }
  throw new DSXError('DSX_RENDER', runtimeErrors.neverSettles(MAX_PASSES));
}
