import type { Middleware, StorageAdapter } from 'rsc-state';

/** A minimal adapter, with only `read` and `write`. */
export function memoryAdapter<T>(): StorageAdapter<T> {
  let stored: T | null = null;
  return {
    read: async () => stored,
    write: async (state) => void (stored = state),
  };
}

export function logging<T>(name: string): Middleware<T> {
  return ({ type, previousState, nextState }) => {
    console.log(
      `${name}.${type}: ${JSON.stringify(previousState)} -> ${JSON.stringify(nextState)}`,
    );
    return nextState;
  };
}
