import { errors, warnings } from '../../messages.ts';
import { checkValue, rules } from '../../options.ts';
import { idOf } from '../../shared.ts';
import { traitsOf } from '../../traits.ts';
import type { Awaitable, StorageAdapter } from '../../types.ts';
import { createCell } from '../base/cell.ts';
import type { Cell } from '../base/cell.ts';
import type { Config } from '../base/config.ts';
import type { Host } from '../base/host.ts';
import { optionalScope, requestScope } from '../base/scope.ts';
import { initialState } from '../base/state.ts';
import { connect } from '../storage/connect.ts';
import { load } from '../storage/load.ts';
import type { Storage } from '../storage/storage.ts';
import { writeToStorage } from '../storage/write.ts';
import { cellIn, loadOnce, writeInMemory } from './source.ts';
import type { Source } from './source.ts';

type Id = string | number;

/** Whose state a cell holds. */
interface User {
  /** Undefined if nobody is signed in. */
  id: Id | undefined;
  /** Always the same promise, so that the writes that await it keep their order. */
  storage?: Promise<Storage> | undefined;
}

/**
 * One store's state in one request. Each user has a separate cell, so that no state leaks between
 * users.
 */
interface Visit<T> {
  cells: Map<string | undefined, Cell<T>>;
  /**
   * The cell of the user that `id` last returned. Until `id` has returned, it is the scope's own
   * cell.
   */
  current: Cell<T>;
  /** The result of the latest call of `id`. */
  answer?: Promise<Cell<T>> | undefined;
}

function checkId(where: string, name: string, id: unknown): Id | undefined {
  if (id == null || id === '') return undefined;
  checkValue(where, name, id, rules.id);
  return id as Id;
}

/**
 * Returns a function that warns, once, if two different ids in a row map to the same place. That
 * happens with `'cart:${id}'` in plain quotes. It does not throw, because the two users may be a
 * team, or may each have their own database.
 */
function createPlaceCheck(): (id: string, place: string | undefined) => void {
  let last: { id: string; place: string } | undefined;
  let warned = false;
  return (id, place) => {
    if (warned || !place) return;
    warned = last?.place === place && last.id !== id;
    if (warned) console.warn(warnings.sharedPlace(place));
    last = { id, place };
  };
}

/**
 * State for each user. An adapter stores it, and the process keeps it in memory for only one
 * request.
 */
export function userSource<T>(config: Config<T>, host: Host): Source<T> {
  /** Keyed by the scope's own cell. */
  const visits = new WeakMap<Cell<T>, Visit<T>>();
  const users = new WeakMap<Cell<T>, User>();
  const checkPlace = createPlaceCheck();
  const storeName = config.key || idOf(config);

  function visitOf(own: Cell<T>): Visit<T> {
    if (!visits.has(own)) visits.set(own, { cells: new Map(), current: own });
    return visits.get(own)!;
  }
  const currentVisit = (): Visit<T> => visitOf(cellIn(requestScope(host), config));
  const isSeeded = (cell: Cell<T>): boolean => !users.has(cell) && cell.loading.status === 'loaded';

  function cellOf(cells: Visit<T>['cells'], id: Id | undefined): Cell<T> {
    const name = id?.toString();
    if (!cells.has(name)) {
      const cell = createCell(initialState(config), id === undefined ? 'loaded' : 'idle');
      cells.set(name, cell);
      users.set(cell, { id });
    }
    return cells.get(name)!;
  }

  async function askId(visit: Visit<T>): Promise<Id | undefined> {
    // `id` may itself call `read()`, which must not start a load.
    visit.current.loadStartedAt = performance.now();
    try {
      return checkId('createServerStore', 'the result of id()', await config.id!());
    } catch (error) {
      // `id` failed because the page's response has been sent. A page cannot sign anyone in, so the
      // earlier id is still right.
      const earlier = users.get(visit.current);
      if (earlier && host.isTooLateForRequest(error)) return earlier.id;
      throw error;
    }
  }

  function identify(isWrite: boolean): Awaitable<Cell<T>> {
    const visit = currentVisit();
    if (isSeeded(visit.current)) return visit.current;
    if (visit.answer && !isWrite) return visit.answer;

    // Call `id` now, but apply the results in call order.
    const earlier = visit.answer;
    const id = askId(visit);
    const answer = Promise.allSettled([earlier, id]).then(async () => {
      visit.current = cellOf(visit.cells, await id);
      return visit.current;
    });
    visit.answer = answer;
    answer.catch(() => {
      if (visit.answer === answer) visit.answer = undefined;
    });
    return answer;
  }

  async function connectUser(id: Id): Promise<Storage> {
    const adapter = await (config.adapter as (id: Id) => Awaitable<StorageAdapter<unknown>>)(id);
    checkValue('createServerStore', 'the result of adapter(id)', adapter, rules.adapter);
    checkPlace(String(id), traitsOf(adapter)?.place);
    return connect(adapter, { key: config.key, id: String(id) });
  }

  function storageOf(user: User): Promise<Storage> {
    if (!user.storage) {
      user.storage = connectUser(user.id!);
      user.storage.catch(() => (user.storage = undefined));
    }
    return user.storage;
  }

  async function loadUser(cell: Cell<T>, mustAsk: boolean): Promise<void> {
    cell.loadStartedAt = performance.now();
    await load(config, cell, await storageOf(users.get(cell)!), mustAsk);
  }

  const write: Source<T>['write'] = (cell, operation) => {
    const user = users.get(cell);
    if (!user) return writeInMemory(config, cell, operation);
    if (user.id === undefined) throw errors.noUser();
    const queueName = JSON.stringify([storeName, String(user.id)]);
    return storageOf(user).then((storage) =>
      writeToStorage(host, queueName, { config, cell, storage }, operation),
    );
  };

  function forUser(given: unknown): Source<T> {
    const id = checkId('for()', 'id', given);
    if (id === undefined) throw errors.noNamedUser(given);
    const outsideRequests: Visit<T>['cells'] = new Map();
    return {
      cell() {
        const scope = optionalScope(host);
        return cellOf(scope ? visitOf(cellIn(scope, config)).cells : outsideRequests, id);
      },
      // Always read from the adapter. A worker may keep this store for as long as it runs, so an
      // earlier read may be stale.
      load: (cell) => loadUser(cell, true),
      write,
      forUser,
    };
  }

  return {
    cell: () => currentVisit().current,
    identify,
    load: (cell) => loadOnce(cell, () => loadUser(cell, false)),
    write,
    forUser,
  };
}
