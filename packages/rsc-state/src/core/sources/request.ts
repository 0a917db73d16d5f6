import type { Awaitable } from '../../types.ts';
import { setState } from '../base/cell.ts';
import type { Cell } from '../base/cell.ts';
import type { Config } from '../base/config.ts';
import { runEagerly } from '../base/eager.ts';
import type { Eager } from '../base/eager.ts';
import type { Host } from '../base/host.ts';
import { requestScope } from '../base/scope.ts';
import { validate } from '../base/state.ts';
import { cellIn, loadOnce, writeInMemory } from './source.ts';
import type { Source } from './source.ts';

/** State that lasts for one request. */
export function requestSource<T>(config: Config<T>, host: Host): Source<T> {
  function* callLoad(cell: Cell<T>): Eager<void> {
    const loaded = yield config.load!();
    setState(cell, yield* validate(config, loaded, 'load'));
  }
  const load = (cell: Cell<T>): Awaitable<void> => loadOnce(cell, () => runEagerly(callLoad(cell)));

  return {
    cell: () => cellIn(requestScope(host), config),
    load,
    write: (cell, operation) => writeInMemory(config, cell, operation, load),
  };
}
