import { createCell } from './cell.ts';
import type { Cell } from './cell.ts';
import { fail } from './errors.ts';
import { report } from './report.ts';
import { registry, requestScope } from './scope.ts';
import type { Scope } from './scope.ts';
import { expectState, initialState, refresh } from './source.ts';
import { run } from './steps.ts';
import type { Steps } from './steps.ts';
import type { BatchApi, ServerStore, StoreConfig, View, WriteType } from './types.ts';
import { write } from './write.ts';

/** The digests of what Next throws to redirect, show a 404 or give up a prerender. */
const CONTROL_FLOW = /^(NEXT_|DYNAMIC_SERVER|BAILOUT_)/;

function* collect<T>(state: T, changes: (api: BatchApi<T>) => unknown): Steps<T> {
  let open = true;
  const update = (reducer: (state: T) => T): void => {
    if (!open) fail('INVALID_STATE', 'the batch is over. Is an await missing?');
    state = expectState(reducer(state), 'batch');
  };
  yield changes({
    update,
    set: (next) => update(() => next),
    patch: (partial) => update(() => ({ ...state, ...partial })),
  });
  open = false;
  return state;
}

/** Makes a store. Call it once, at the top level of a module. */
export function createServerStore<T, D extends object = object>(
  config: StoreConfig<T, D>,
): ServerStore<T, D> {
  const { storage = 'request', derive, key, version = 0 } = config;
  const persistent = storage === 'persistent';
  const refuse = (problem: string): never => fail('INVALID_CONFIG', problem);
  if (config.initial === undefined) refuse('initial is missing.');
  if (!persistent && storage !== 'request') refuse("storage must be 'request' or 'persistent'.");
  if (!persistent && config.adapter) refuse("adapter needs storage: 'persistent'.");
  if (persistent && config.load) refuse("load needs storage: 'request'.");

  const ownScope: Scope | undefined = persistent
    ? key
      ? (registry.keyed[`${version}:${key}`] ??= [])
      : []
    : undefined;
  const id = persistent ? 0 : registry.stores++;
  let warned = false;

  const currentCell = (): Cell<T> =>
    ((ownScope ?? requestScope())[id] ??= createCell(initialState(config))) as Cell<T>;

  function view(cell: Cell<T>): View<T, D> {
    if (cell.viewer !== config) {
      // Set first, so that `derive` and `onError` may read the store.
      cell.viewer = config;
      cell.view = cell.state;
      try {
        if (derive) cell.view = { ...cell.state, ...derive(cell.state) };
      } catch (error) {
        if (CONTROL_FLOW.test((error as { digest: string })?.digest)) {
          cell.viewer = undefined;
          throw error;
        }
        report(config, error, 'derive');
      }
    }
    return cell.view as View<T, D>;
  }

  function read(): View<T, D> {
    const cell = currentCell();
    cell.wasRead = true;
    return view(cell);
  }

  function* operate(type: WriteType, change: (state: T) => unknown): Steps<void> {
    const cell = currentCell();
    if (
      process.env.NODE_ENV !== 'production' &&
      type === 'initialize' &&
      cell.wasRead &&
      !persistent &&
      !warned
    ) {
      warned = true;
      console.warn(
        'rsc-state: read() came before initialize() in this request. Use load and get().',
      );
    }
    const [previous, next] = yield* write(config, cell, type, change);
    if (config.debug) console.log(`rsc-state: ${type}`, key ?? storage, next);
    yield type === 'initialize'
      ? config.onInitialize?.(next)
      : type === 'reset'
        ? config.onReset?.()
        : config.onUpdate?.(previous, next);
  }

  const perform = async (type: WriteType, change: (state: T) => unknown): Promise<void> =>
    run(operate(type, change));

  return {
    read,
    select: (selector) => selector(read()),
    async get() {
      const cell = currentCell();
      // Writes that wait for the first load came first. Later on this must not wait for the queue,
      // as the caller may be a middleware in it.
      const queued = !cell.stateTime && (config.load ?? config.adapter) && cell.tail;
      await run(refresh(config, cell));
      await queued;
      return view(cell);
    },
    initialize: (state) => perform('initialize', () => state),
    set: (state) => perform('set', () => state),
    update: (reducer) => perform('update', reducer),
    patch: (partial) => perform('patch', (state) => ({ ...state, ...partial })),
    reset: () => perform('reset', () => initialState(config)),
    batch: (changes) => perform('batch', (state) => run(collect(state, changes))),
  };
}
