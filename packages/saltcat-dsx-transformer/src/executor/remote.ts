import { findUnsendable } from '../runtime/shared/crossing.ts';

/**
 * A context value as it is sent to the worker: a copy, or a handle if the value cannot be copied.
 */
export type Remote =
  | { copy: unknown }
  | { url: string }
  | { bytes: Uint8Array }
  | { handle: number; callable: boolean }
  | { entries: [string, Remote][]; isArray: boolean };

/** An operation that the worker requests on an object or function in the main thread. */
export type Request = { handle: number } & (
  | { action: 'get' | 'has'; key: string }
  | { action: 'apply' | 'construct'; args: unknown[] }
  | { action: 'keys' }
);

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function';
}

/** True if `structuredClone` can copy the value without changing it. */
export function isData(value: unknown): boolean {
  let hasUrl = false;
  const unsendable = findUnsendable(value, (object) => {
    hasUrl ||= isUrl(object);
    return hasUrl;
  });
  return !unsendable && !hasUrl;
}

function isUrl(value: unknown): boolean {
  return value instanceof URL || value instanceof URLSearchParams;
}

interface Held {
  value: unknown;
  /** The `this` to use if the value is called. */
  owner?: unknown;
}

/** The main thread's side of the context values that phase code may call or read. */
export class Handles {
  readonly #targets: Held[] = [];

  /** Returns the functions and objects that have been given a handle so far. */
  values(): unknown[] {
    return this.#targets.map(({ value }) => value);
  }

  perform(request: Request): Held {
    const { value, owner } = this.#targets[request.handle]!;
    const target = value as () => unknown;
    switch (request.action) {
      case 'get':
        return { value: Reflect.get(target, request.key), owner: target };
      case 'has':
        return { value: request.key in target };
      case 'keys':
        return { value: Object.keys(target) };
      case 'apply':
        return { value: Reflect.apply(target, owner, request.args) };
      case 'construct':
        return { value: Reflect.construct(target, request.args) };
    }
  }

  encode(value: unknown, owner?: unknown, parents: unknown[] = []): Remote {
    if (isData(value)) return { copy: value };
    if (value instanceof URL) return { url: value.href };
    if (Buffer.isBuffer(value)) return { bytes: new Uint8Array(value) };
    const isArray = Array.isArray(value);
    const isPlain = isArray || Object.getPrototypeOf(value) === Object.prototype;
    if (isPlain && !parents.includes(value)) {
      const entries = Object.entries(value as object).map(([key, item]): [string, Remote] => [
        key,
        this.encode(item, value, [...parents, value]),
      ]);
      return { entries, isArray };
    }
    return {
      handle: this.#targets.push({ value, owner }) - 1,
      callable: typeof value === 'function',
    };
  }
}
