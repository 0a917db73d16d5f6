import { setState, tick } from '../base/cell.ts';
import type { Cell, Snapshot } from '../base/cell.ts';
import type { Config } from '../base/config.ts';
import { runEagerly } from '../base/eager.ts';
import { runWithoutRequest } from '../base/scope.ts';
import { initialState, validate } from '../base/state.ts';
import { migrate } from './migrate.ts';
import type { Storage } from './storage.ts';

/** All users get what the adapter of a persistent store reads, so it must not depend on a request. */
const readFor = <T>(config: Config<T>, read: () => Promise<Snapshot>): Promise<Snapshot> =>
  config.storage === 'persistent' ? runWithoutRequest('adapter', read) : read();

async function stateOf<T>(config: Config<T>, storage: Storage, snapshot: Snapshot): Promise<T> {
  if (snapshot.stored === null) return initialState(config);
  const state = await migrate(config, storage.open(snapshot));
  return runEagerly(validate(config, state, 'the adapter'));
}

/** Brings the cell up to date with what is stored. */
export async function load<T>(config: Config<T>, cell: Cell<T>, storage: Storage): Promise<void> {
  const time = tick(cell);
  const known = cell.snapshot;
  const snapshot = await readFor(config, () => storage.read(known));
  if (snapshot === known || snapshot === cell.snapshot) return;
  setState(cell, await stateOf(config, storage, snapshot), snapshot, time);
}

/** Gives the state on which a write builds, and the snapshot that it expects to replace. */
export async function loadForWrite<T>(
  config: Config<T>,
  cell: Cell<T>,
  storage: Storage,
): Promise<{ state: T; snapshot: Snapshot }> {
  const time = tick(cell);
  const snapshot = await readFor(config, () => storage.readForWrite(cell.snapshot));
  if (snapshot === cell.snapshot) return { state: cell.state, snapshot };
  const state = await stateOf(config, storage, snapshot);
  // Without the snapshot, so that no later `get()` keeps what a failed reducer mutated.
  setState(cell, state, undefined, time);
  return { state, snapshot };
}
