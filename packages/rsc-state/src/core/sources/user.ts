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

/** The user to whom a cell belongs. */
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
interface RequestCells<T> {
  cells: Map<string | undefined, Cell<T>>;
  /**
   * The cell of the user that `id` last returned. Until `id` has returned, it is a placeholder: the
   * cell that `cellIn` created for this store, or its seed.
   */
  current: Cell<T>;
  /** Resolves to the cell of the user that the latest call of `id` returned. */
  identified?: Promise<Cell<T>> | undefined;
}

function checkId(where: string, name: string, id: unknown): Id | undefined {
  if (id == null || id === '') return undefined;
  checkValue(where, name, id, rules.id);
  return id as Id;
}

/**
 * Returns a function that warns, once, if two different ids in a row map to the same place. That
 * happens if `'cart:${id}'` is written with quotes instead of backticks. It does not throw, because
 * the two users may be meant to share, or may each have their own database.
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
  /** Keyed by the placeholder cell, of which each request has one. */
  const requests = new WeakMap<Cell<T>, RequestCells<T>>();
  const users = new WeakMap<Cell<T>, User>();
  const checkPlace = createPlaceCheck();
  const storeName = config.key || idOf(config);

  function requestCellsOf(placeholder: Cell<T>): RequestCells<T> {
    if (!requests.has(placeholder)) {
      requests.set(placeholder, { cells: new Map(), current: placeholder });
    }
    return requests.get(placeholder)!;
  }
  const currentRequest = (): RequestCells<T> => requestCellsOf(cellIn(requestScope(host), config));
  const isSeeded = (cell: Cell<T>): boolean => !users.has(cell) && cell.loading.status === 'loaded';

  function cellOf(cells: RequestCells<T>['cells'], id: Id | undefined): Cell<T> {
    const name = id?.toString();
    if (!cells.has(name)) {
      const cell = createCell(initialState(config), id === undefined ? 'loaded' : 'idle');
      cells.set(name, cell);
      users.set(cell, { id });
    }
    return cells.get(name)!;
  }

  async function callId(request: RequestCells<T>): Promise<Id | undefined> {
    // `id` may itself call `read()`, which must not start a load.
    request.current.loadStartedAt = performance.now();
    try {
      return checkId('createServerStore', 'the result of id()', await config.id!());
    } catch (error) {
      // `id` failed because the page's response has been sent. A page cannot sign anyone in, so the
      // earlier id is still right.
      const earlier = users.get(request.current);
      if (earlier && host.isTooLateForRequest(error)) return earlier.id;
      throw error;
    }
  }

  function identify(isWrite: boolean): Awaitable<Cell<T>> {
    const request = currentRequest();
    if (isSeeded(request.current)) return request.current;
    if (request.identified && !isWrite) return request.identified;

    // Call `id` now, but apply the results in call order.
    const earlier = request.identified;
    const id = callId(request);
    const identified = Promise.allSettled([earlier, id]).then(async () => {
      request.current = cellOf(request.cells, await id);
      return request.current;
    });
    request.identified = identified;
    identified.catch(() => {
      if (request.identified === identified) request.identified = undefined;
    });
    return identified;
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

  async function loadUser(cell: Cell<T>, skipMemory: boolean): Promise<void> {
    cell.loadStartedAt = performance.now();
    await load(config, cell, await storageOf(users.get(cell)!), skipMemory);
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
    const outsideRequests: RequestCells<T>['cells'] = new Map();
    return {
      cell() {
        const scope = optionalScope(host);
        return cellOf(scope ? requestCellsOf(cellIn(scope, config)).cells : outsideRequests, id);
      },
      // Always read from the adapter. A worker may keep this store for as long as it runs, so an
      // earlier read may be stale.
      load: (cell) => loadUser(cell, true),
      write,
      forUser,
    };
  }

  return {
    cell: () => currentRequest().current,
    identify,
    load: (cell) => loadOnce(cell, () => loadUser(cell, false)),
    write,
    forUser,
  };
}
