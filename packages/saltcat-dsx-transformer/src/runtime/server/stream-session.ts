import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { redirectTarget } from '../shared/redirect.ts';
import { keyOf } from '../shared/registry.ts';
import type { Embedded, ModuleInfo, Session } from '../shared/registry.ts';
import { embed } from './page-values.ts';
import type { PageLoader } from './page-values.ts';

type Entry =
  | { state: 'loading'; promise: Promise<void> }
  | { state: 'loaded'; payload: string }
  | { state: 'failed'; error: unknown };

/** Far more than a page has. A prop that is new on each retry would otherwise run server code for ever. */
const MAX_LOADS = 100_000;

/** The server values of one streamed page. A component suspends until its own are there. */
export class StreamSession implements Session {
  readonly #loader: PageLoader;
  readonly #entries = new Map<string, Entry>();
  /** What has been rendered with since the last script. */
  readonly #unsent = new Map<string, Embedded>();
  readonly #onAnswer: (response: Response) => void;
  /** Once the status has gone out, only a redirect can still answer for the page. */
  hasSentShell = false;

  /** `onAnswer` hears of a thrown `Response` that replaces the page. */
  constructor(loader: PageLoader, onAnswer: (response: Response) => void) {
    this.#loader = loader;
    this.#onAnswer = onAnswer;
  }

  read(module: ModuleInfo, input: string): string {
    const key = keyOf(module, input);
    const entry = this.#entries.get(key) ?? this.#start(key, module, input);
    if (entry.state === 'loading') throw entry.promise;
    if (entry.state === 'failed') throw entry.error;
    const uses = this.#unsent.get(key)?.[2] ?? 0;
    this.#unsent.set(key, [key, entry.payload, uses + 1]);
    return entry.payload;
  }

  /** A script with the values that the page does not have yet, or nothing. */
  takeScript(): string {
    const script = embed([...this.#unsent.values()]);
    this.#unsent.clear();
    return script;
  }

  #start(key: string, module: ModuleInfo, input: string): Entry {
    if (this.#entries.size >= MAX_LOADS) {
      throw new DSXError('DSX_RENDER', runtimeErrors.tooManyLoads(MAX_LOADS));
    }
    const entry: Entry = { state: 'loading', promise: this.#load(key, module, input) };
    this.#entries.set(key, entry);
    return entry;
  }

  async #load(key: string, module: ModuleInfo, input: string): Promise<void> {
    try {
      this.#entries.set(key, { state: 'loaded', payload: await this.#loader.load(module, input) });
    } catch (error) {
      if (error instanceof Response && (!this.hasSentShell || redirectTarget(error))) {
        this.#onAnswer(error);
        // The component stays suspended until the render is collected. React would log a throw as a failure.
        return new Promise(() => {});
      }
      this.#entries.set(key, { state: 'failed', error });
    }
  }
}
