import { RscStateError, fail } from '../errors.ts';
import type { StorageAdapter } from '../types.ts';
import { decode, encode } from './format.ts';

/** Somewhere that keeps one text. */
export interface Backend {
  /** Names the place in errors. */
  place: string;
  get(): Promise<string | null>;
  /** Stores `next` if the text is still `expected`. */
  swap(expected: string | null, next: string): Promise<boolean>;
  watch?: ((listener: () => void) => Promise<unknown>) | undefined;
}

export const DEFAULT_TIMEOUT = 5000;

/** Turns a backend's failure, or its silence, into an error that names the place. */
async function guard<R>(place: string, timeout: number, work: () => Promise<R>): Promise<R> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    // Clients queue commands for as long as their server is down.
    const silence = new Promise<never>((_, reject) => {
      if (timeout < 2 ** 31)
        timer = setTimeout(() => reject(new Error(`no answer in ${timeout} ms`)), timeout);
    });
    return await Promise.race([work(), silence]);
  } catch (cause) {
    if (cause instanceof RscStateError) throw cause;
    // A refused connection to several addresses has a code and no message.
    const { message, code } = Object(cause) as { message?: string; code?: string };
    fail('BACKEND', `cannot use ${place}: ${message || code || String(cause)}`, { cause });
  } finally {
    clearTimeout(timer);
  }
}

export function createAdapter<T>(
  { place, get, swap, watch }: Backend,
  timeout = Infinity,
): StorageAdapter<T> & Required<Pick<StorageAdapter<T>, 'compareAndSet'>> {
  const readText = (): Promise<string | null> => guard(place, timeout, get);
  const parse = (text: string | null): T | null =>
    text === null ? null : (decode(text, place) as T);
  const print = (state: T | null): string | null => (state === null ? null : encode(state));

  // Text that a person has formatted differs from what its state encodes to.
  let lastRead: string | null = null;

  return {
    read: async () => parse((lastRead = await readText())),

    async write(state) {
      const next = encode(state);
      let current: string | null;
      do {
        // Throws before anything overwrites what cannot be read.
        parse((current = await readText()));
      } while (!(await guard(place, timeout, () => swap(current, next))));
    },

    async compareAndSet(expected, state) {
      const next = encode(state);
      const wanted = print(expected);
      const current = wanted !== lastRead && wanted === print(parse(lastRead)) ? lastRead : wanted;
      return guard(place, timeout, () => swap(current, next));
    },

    ...(watch && { subscribe: (listener) => guard(place, timeout, () => watch(listener)) }),
  };
}

export function expectKey(key: unknown, usage: string): void {
  if (typeof key !== 'string' || !key) fail('INVALID_CONFIG', `expected ${usage}.`);
}
