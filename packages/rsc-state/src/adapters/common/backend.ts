import { RscStateError } from '../../errors.ts';
import { errors, warnings } from '../../messages.ts';
import { setTraits } from '../../traits.ts';
import type { StorageAdapter } from '../../types.ts';
import { decode, encode, withExpiry } from './format.ts';
import { withTimeout } from './timing.ts';

export type Watch = (listener: () => void, onError: (cause: unknown) => void) => Promise<void>;

/** A place that stores one string, such as a file, a Redis key or a table row. */
export interface Backend {
  /** Names the place in errors. */
  place: string;
  /**
   * Any other settings that affect where and how the text is stored, such as the client and the
   * ttl.
   */
  settings: unknown[];
  get(): Promise<string | null>;
  /** Stores `next` if the current text is still `expected`. A `next` of null removes the text. */
  swap(expected: string | null, next: string | null): Promise<boolean>;
  watch?: Watch | undefined;
  /**
   * The time limit in milliseconds. Backends on a server set one, because a reply can be lost. The
   * default is no limit.
   */
  timeout?: number;
  /**
   * For a backend with no built-in expiry. The expiry time is stored in the text. `sweep` is called
   * often, and removes expired texts only now and then.
   */
  expiry?: { ttlMs: number; sweep?: (() => Promise<void>) | undefined } | undefined;
}

interface Reading {
  text: string;
  expires: number;
}

const hasExpired = (expires: number): boolean => expires !== Infinity && expires <= Date.now();
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Returns an adapter's `subscribe` method, with a timeout and coded errors. */
function subscriberOf(
  place: string,
  watch: Watch,
  timeout: number,
): StorageAdapter<unknown>['subscribe'] {
  // An attempt that timed out may still succeed, so a retry waits for it instead of starting
  // another.
  const attempts = new WeakMap<object, Promise<void>>();
  return async (listener, onError) => {
    if (!attempts.has(listener)) {
      const attempt = watch(listener, (cause) => onError?.(errors.subscriberFailed(place, cause)));
      attempts.set(listener, attempt);
      attempt.catch(() => attempts.delete(listener));
    }
    try {
      await withTimeout(timeout, attempts.get(listener)!);
    } catch (cause) {
      throw cause instanceof RscStateError ? cause : errors.subscriberFailed(place, cause);
    }
  };
}

/** Adds the stored format, expiry, the timeout and coded errors to a backend. */
export function createAdapter<T>(backend: Backend): StorageAdapter<T> {
  const { place, watch, expiry, timeout = Infinity } = backend;
  /** The text from which each value was parsed. */
  const readings = new WeakMap<object, Reading>();
  let lastText: string | null = null;

  async function guard<R>(work: Promise<R>, fail = errors.backend): Promise<R> {
    try {
      const result = await withTimeout(timeout, work);
      expiry?.sweep?.().catch((cause) => console.warn(warnings.sweepFailed(place, cause)));
      return result;
    } catch (cause) {
      throw cause instanceof RscStateError ? cause : fail(place, cause);
    }
  }

  function parse(text: string | null): T | null {
    if (text === null) return null;
    const { state, expires } = decode(text, place);
    if (hasExpired(expires)) return null;
    if (isObject(state)) readings.set(state, { text, expires });
    return state as T;
  }

  async function reread(known?: unknown): Promise<T | null> {
    const text = await guard(backend.get());
    lastText = text;
    const reading = isObject(known) ? readings.get(known) : undefined;
    return reading?.text === text && !hasExpired(reading.expires) ? (known as T) : parse(text);
  }

  /**
   * Returns the stored text that `expected` was read from. Encoding the state again is not enough,
   * because the stored text may have an expiry, or a person may have reformatted it.
   */
  function textOf(expected: T | null): string | null {
    const reading = isObject(expected) ? readings.get(expected) : undefined;
    if (reading) return reading.text;
    const print = (state: T | null): string | null => (state === null ? null : encode(state));
    const text = print(expected);
    return text === lastText || text === print(parse(lastText)) ? lastText : text;
  }

  function swap(expected: string | null, text: string | null): Promise<boolean> {
    const next = expiry && text ? withExpiry(text, Date.now() + expiry.ttlMs) : text;
    const fail = backend.timeout === undefined ? errors.backend : errors.unconfirmed;
    return guard(backend.swap(expected, next), fail);
  }

  async function overwrite(next: string | null): Promise<void> {
    let current: string | null;
    do {
      current = await guard(backend.get());
      // This throws if the stored text cannot be read, so that it is never overwritten.
      parse(current);
    } while (!(await swap(current, next)));
  }

  const adapter: StorageAdapter<T> = {
    read: () => reread(),
    write: async (state) => overwrite(encode(state)),
    delete: () => overwrite(null),
    compareAndSet: async (expected, state) => swap(textOf(expected), encode(state)),
    ...(watch && { subscribe: subscriberOf(place, watch, timeout) }),
  };

  function checkpoint(stored: unknown): () => unknown {
    const text = encode(stored);
    return () => decode(text, place).state;
  }
  const identity = JSON.stringify([place, timeout, expiry?.ttlMs, ...backend.settings]);
  setTraits(adapter, { place, identity, members: { ...adapter }, timeout, reread, checkpoint });
  return adapter;
}
