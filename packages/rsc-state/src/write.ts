import { setState } from './cell.ts';
import type { Cell } from './cell.ts';
import { toStored } from './envelope.ts';
import { fail } from './errors.ts';
import { expectState, refresh, validate } from './source.ts';
import type { Steps } from './steps.ts';
import type { StoreConfig, WriteType } from './types.ts';

const MAX_ATTEMPTS = 100;
const MAX_PAUSE_MS = 80;

/** Waits for the writes before it, then loads, changes, checks and stores. Gives both states. */
export function* write<T>(
  config: StoreConfig<T, unknown>,
  cell: Cell<T>,
  type: WriteType,
  change: (state: T) => unknown,
): Steps<[previous: T, next: T]> {
  const { adapter, middleware = [] } = config;
  const before = cell.tail;
  let release!: () => void;
  const tail = (cell.tail = new Promise((resolve) => (release = resolve)));
  try {
    // Each write waits in its own async context, so its reducer never sees another user's request.
    yield before;
    for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
      const [previousState, stored] = yield* refresh(config, cell);
      let nextState = expectState<T>(yield change(previousState), type);
      for (const step of middleware)
        nextState = expectState<T>(yield step({ type, previousState, nextState }), 'middleware');
      nextState = yield* validate(config, nextState, type);

      const next = toStored(config, nextState);
      const answer = yield adapter?.compareAndSet
        ? adapter.compareAndSet(stored!, next)
        : adapter?.write(next);
      if (answer || !adapter?.compareAndSet) {
        setState(cell, nextState);
        return [previousState, nextState];
      }
      // A conflict shows just as the winner commits. Only a retry at that moment races a busy
      // winner on even terms, so every other one does not pause.
      if (attempt % 2 === 0) {
        yield new Promise((resolve) =>
          setTimeout(resolve, Math.random() * Math.min(2 ** attempt, MAX_PAUSE_MS)),
        );
      }
    }
    return fail('CONFLICT', `${type} met ${MAX_ATTEMPTS} conflicts, and stored nothing.`);
  } finally {
    if (cell.tail === tail) cell.tail = undefined;
    release();
  }
}
