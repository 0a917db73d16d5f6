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

/**
 * Far more loads than a real page needs. Without a limit, a prop that changes on each retry would
 * run server code for ever.
 */
const MAX_LOADS = 100_000;

/**
 * Loads the server values of one streamed page. A component suspends until its values are loaded.
 */
export class StreamSession implements Session {
  readonly #loader: PageLoader;
  readonly #entries = new Map<string, Entry>();
  /** The payloads that components have used since the last script was sent. */
  readonly #unsent = new Map<string, Embedded>();
  readonly #onAnswer: (response: Response) => void;
  /**
   * True once the status has been sent. After that, a thrown `Response` replaces the page only if
   * it is a redirect.
   */
  hasSentShell = false;

  /** `onAnswer` is called with a thrown `Response` that replaces the page. */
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

  /** Returns a script with the values that have not been sent yet, or an empty string. */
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
        // Leave the component suspended until the render is garbage-collected. If this threw, React
        // would log it as a failure.
        return new Promise(() => {});
      }
      this.#entries.set(key, { state: 'failed', error });
    }
  }
}
