import { setState, tick } from '../base/cell.ts';
import type { Cell, Snapshot } from '../base/cell.ts';
import type { Config } from '../base/config.ts';
import { runOption } from '../base/scope.ts';
import { initialState } from '../base/state.ts';
import { draftOf } from './draft.ts';
import type { Draft } from './draft.ts';
import type { Storage } from './storage.ts';
import { upgrade } from './upgrade.ts';

async function open<T>(
  config: Config<T>,
  cell: Cell<T>,
  storage: Storage,
  snapshot: Snapshot,
): Promise<Draft<T>> {
  if (snapshot.stored === null) return draftOf(await initialState(config));
  return upgrade(config, storage.open(snapshot), cell.initialKeys);
}

/**
 * Updates the cell from storage. With `skipMemory`, it always reads from the adapter, never from
 * memory.
 */
export async function load<T>(
  config: Config<T>,
  cell: Cell<T>,
  storage: Storage,
  skipMemory = false,
): Promise<void> {
  const time = tick(cell);
  const known = cell.origin?.snapshot;
  const snapshot = await runOption(config, 'adapter', () => storage.read(known, skipMemory));
  if (snapshot === known || snapshot === cell.origin?.snapshot) return;
  const { state, full, invalid } = await open(config, cell, storage, snapshot);
  if (invalid) throw invalid.error;
  setState(cell, state, { snapshot, full }, time);
}

/**
 * Returns the state on which a group of writes builds, and the snapshot that it expects to replace.
 * Each writer's cell is loaded too, so that its middleware can read the store.
 */
export async function loadForWrite<T>(
  config: Config<T>,
  cells: Cell<T>[],
  storage: Storage,
): Promise<{ draft: Draft<T>; snapshot: Snapshot }> {
  const times = cells.map(tick);
  const first = cells[0]!;
  const known = first.origin?.snapshot;
  const snapshot = await runOption(config, 'adapter', () => storage.readForWrite(known));
  const draft =
    snapshot === first.origin?.snapshot
      ? { state: first.state, full: first.origin.full }
      : await open(config, first, storage, snapshot);

  for (const [index, cell] of cells.entries()) {
    if (draft.invalid || snapshot === cell.origin?.snapshot) continue;
    // Do not record the snapshot in the cell. A later `get()` then reloads the state, instead of
    // returning an object that a failed reducer may have mutated.
    setState(cell, draft.state, undefined, times[index]);
  }
  return { draft, snapshot };
}
