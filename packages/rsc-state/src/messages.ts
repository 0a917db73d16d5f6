import { RscStateError } from './errors.ts';
import type { RscStateErrorCode } from './errors.ts';
import type { SchemaIssue } from './types.ts';

const MAX_SHOWN = 40;
const MAX_PATH_STEPS = 12;

/** Names a value's type. It never shows the contents of an object, which may be a user's data. */
function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, MAX_SHOWN));
  if (typeof value === 'function') {
    return value.constructor.name === 'AsyncFunction' ? 'an async function' : 'a function';
  }
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a promise';
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return name && name !== 'Object' ? `an instance of ${String(name)}` : 'an object';
}

function showPath(path: readonly PropertyKey[]): string {
  const shown = path.slice(0, MAX_PATH_STEPS).map(String).join('.');
  return path.length > MAX_PATH_STEPS ? `${shown}...` : shown;
}

function showIssue({ path = [], message }: SchemaIssue): string {
  const keys = path.map((step) => (typeof step === 'object' ? step.key : step));
  return `${showPath(['state', ...keys])}: ${message}`;
}

function showCause(cause: unknown): string {
  // A refused connection to several addresses has a code and no message.
  const { message, code } = Object(cause) as { message?: string; code?: string };
  return message || code || String(cause);
}

const error = (code: RscStateErrorCode, message: string, cause?: unknown): RscStateError =>
  new RscStateError(code, message, cause === undefined ? undefined : { cause });

function adviceForNotAState(source: string, value: unknown): string {
  if (source === 'the adapter') return "Check what the adapter's read() returns.";
  if (source === 'set' && typeof value === 'function') {
    return 'To compute it from the previous state, call update().';
  }
  if (source === 'batch' && value instanceof Promise) {
    return "Await the value in the batch's own function, because its reducers cannot be async.";
  }
  if (value !== undefined) return 'Use the state itself, which cannot be a function or a promise.';
  if (source === 'set' || source === 'initialize') {
    return 'Pass the new state. For an empty state, use null.';
  }
  if (source === 'batch') return 'Check for a missing return, or a missing argument of api.set().';
  return 'Check for a missing return, because the function must return the state.';
}

function adviceForUnknownOption(where: string, name: string, choices: string[]): string {
  if (where === 'createServerStore' && name === 'ttl') {
    return 'It is an option of the adapter, as in redisAdapter(client, key, { ttl })';
  }
  return choices.length > 0 ? `Its options are ${choices.join(', ')}` : 'It takes none';
}

const ADVICE_FOR_STORED_STATE =
  '. If the field is new (not renamed), add it to initial and set fillFromInitial: true. To repair other stored state, add recover(stored, error).';

export const errors = {
  noScope: (): Error =>
    error(
      'NO_SCOPE',
      "a request or user store needs a Server Component or withStores(), but was used outside both. Wrap the code in withStores(), or name a user with for(id). In a Server Action or route handler of Next, you can instead import createServerStore from 'rsc-state/next'.",
    ),
  inSharedCache: (): Error =>
    error(
      'SHARED_SCOPE',
      'a request or user store was used inside unstable_cache or "use cache", so other users would receive this user\'s state. Read the store outside the cached function, and pass the value as an argument.',
    ),
  inSharedOption: (option: string): Error =>
    error(
      'SHARED_SCOPE',
      `a request or user store was used in the ${option} option of a persistent store, so all users would receive this user's state. ${option === 'adapter' ? "To keep state for each user, use storage: 'user'" : 'Read it in derive instead'}.`,
    ),
  noUser: (): Error =>
    error(
      'NO_USER',
      'id() returned no user, so nothing was written. Sign the user in first, or name one with for(id).',
    ),
  noNamedUser: (id: unknown): Error =>
    error('NO_USER', `for() needs a user's id, but was given ${describe(id)}.`),

  unknownOption: (where: string, name: string, choices: string[]): Error =>
    error(
      'INVALID_CONFIG',
      `${where} has no option ${describe(name)}. ${adviceForUnknownOption(where, name, choices)}.`,
    ),
  wrongType: (where: string, name: string, expected: string, value: unknown): Error =>
    error('INVALID_CONFIG', `${where}: ${name} must be ${expected}, but is ${describe(value)}.`),
  missingOption: (name: string): Error =>
    error('INVALID_CONFIG', `createServerStore: ${name} is missing.`),
  needsStorage: (name: string, storage: string): Error =>
    error('INVALID_CONFIG', `createServerStore: ${name} needs storage: ${storage}.`),
  wrongStore: (method: string, storage: string): Error =>
    error('INVALID_CONFIG', `${method}() needs a store with storage: ${storage}.`),
  cannotDelete: (): Error =>
    error(
      'INVALID_CONFIG',
      "this store's adapter cannot delete. Add delete() to the adapter, or call reset() to store the initial state instead.",
    ),
  cannotConfirm: (client: string): Error =>
    error(
      'INVALID_CONFIG',
      `redisAdapter: replicas cannot be used with ${client}. The WAIT command must use the same connection as the write, and this client cannot guarantee that. Use a standalone or Sentinel client of redis or ioredis.`,
    ),
  asyncDerive: (): Error =>
    error(
      'INVALID_CONFIG',
      'derive gave a promise, but must be synchronous. Fetch data in load, or through an adapter.',
    ),
  uncopyable: (source: string, value: unknown, path: readonly PropertyKey[]): Error =>
    error(
      'INVALID_CONFIG',
      `cannot copy ${describe(value)} at ${showPath([source, ...path])}. ${source === 'initial' ? 'Use plain data, or make initial a function that returns a new state' : "Return plain data from the adapter's read()"}.`,
    ),
  seededPersistent: (): Error =>
    error(
      'INVALID_CONFIG',
      'withStores: a persistent store is shared by all requests, so it cannot be seeded. Call its set() instead.',
    ),
  unreadableReply: (place: string, reply: unknown): Error =>
    error(
      'INVALID_CONFIG',
      `the client returned ${describe(reply)} for ${place}, but text was expected. Use a supported client, and turn off its type mapping or other conversion of replies.`,
    ),
  jsonColumn: (table: string, type: string): Error =>
    error(
      'INVALID_CONFIG',
      `the column "value" of ${table} is ${type}, but must be text. Run: ALTER TABLE ${table} ALTER value TYPE text`,
    ),
  unusableSubscriber: (given: string, expected: string): Error =>
    error(
      'INVALID_CONFIG',
      `subscriber is ${given}, which cannot listen for changes. Pass ${expected}.`,
    ),

  notAState: (source: string, value: unknown): Error =>
    error(
      'INVALID_STATE',
      `${source} gave ${value instanceof Promise ? String(value) : describe(value)}, not the state. ${adviceForNotAState(source, value)}`,
    ),
  invalidState: (source: string, issues: readonly SchemaIssue[]): Error =>
    error(
      'INVALID_STATE',
      `${source} gave invalid ${issues.map(showIssue).join('; ')}${source === 'the adapter' ? ADVICE_FOR_STORED_STATE : ''}`,
      issues,
    ),
  notFields: (source: string, value: unknown): Error =>
    error(
      'INVALID_STATE',
      `${source} gave ${describe(value)}, not an object of properties. Pass a plain object.`,
    ),
  unmergeable: (source: string, state: unknown): Error =>
    error(
      'INVALID_STATE',
      `${source} cannot add properties to state that is ${describe(state)}. Wrap the state in a plain object, or use ${source === 'patch' ? 'update' : 'select'}().`,
    ),
  notAFunction: (method: string, value: unknown): Error =>
    error('INVALID_STATE', `${method}() takes a function, but was given ${describe(value)}.`),
  batchIsOver: (): Error =>
    error(
      'INVALID_STATE',
      "the batch is over, so its api can no longer be used. Await any asynchronous work inside the batch's function.",
    ),
  unstorable: (what: string, path: readonly PropertyKey[]): Error =>
    error(
      'INVALID_STATE',
      `cannot store ${what} at ${showPath(path)}. Store plain data, Date, Map, Set or BigInt.`,
    ),
  tooLarge: (what: string, path: readonly PropertyKey[]): Error =>
    error(
      'INVALID_STATE',
      `cannot store ${what}. The limit was reached at ${showPath(path)}. Make the state smaller, or split it into several stores.`,
    ),

  missingMigrate: (from: number, to: number): Error =>
    error(
      'VERSION',
      `cannot migrate stored state from version ${from} to ${to}, because the store has no migrate option. Add migrate(stored, storedVersion).`,
    ),
  newerState: (from: number, to: number): Error =>
    error(
      'VERSION',
      `a newer release of the app wrote the stored state, and this store cannot go back from version ${from} to ${to}. Deploy the newer release. To roll back instead, set version above ${from} and add a migrate that restores the old shape.`,
    ),
  newerFormat: (place: string, format: number, supported: number): Error =>
    error(
      'VERSION',
      `${place} has format ${format}, but this release of rsc-state only reads format ${supported}. Upgrade rsc-state.`,
    ),
  conflict: (attempts: number): Error =>
    error(
      'CONFLICT',
      `a write was not stored, because another writer changed the state first on each of ${attempts} attempts. Try it again.`,
    ),
  corrupt: (place: string, cause: unknown): Error =>
    error(
      'CORRUPT',
      `${place} is corrupt: ${showCause(cause)}. Nothing was changed. Fix or remove it.`,
      cause,
    ),

  backend: (place: string, cause: unknown): Error =>
    error('BACKEND', `cannot use ${place}: ${showCause(cause)}`, cause),
  unconfirmed: (place: string, cause: unknown): Error =>
    error(
      'BACKEND',
      `cannot use ${place}: ${showCause(cause)}. The write may have been stored, so read the state before you repeat it.`,
      cause,
    ),
  subscriberFailed: (place: string, cause: unknown): Error =>
    error(
      'BACKEND',
      `cannot follow changes to ${place}: ${showCause(cause)}. read() may be stale, but get() and writes still work. Check the subscriber's connection, or the watched folder.`,
      cause,
    ),
};

/** The causes of `CORRUPT` and `BACKEND` errors. */
export const causes = {
  notTheFormat: (): Error => new Error('it is not of the form {"format":1,"state":...}'),
  malformedTag: (type: unknown): Error =>
    new Error(`it contains a malformed value of type ${describe(type)}`),
  timedOut: (timeout: number): Error => new Error(`no answer in ${timeout} ms`),
  tooFewReplicas: (count: number, wanted: number, waitMs: number): Error =>
    new Error(`${count} of ${wanted} replicas confirmed the write in ${waitMs} ms`),
  noNotice: (): Error =>
    new Error(
      'a test notification did not arrive. Connect the subscriber directly, not through a pooler',
    ),
  hiddenTable: (schema: string): Error =>
    new Error(
      `it is in the schema "${schema}", on which this role lacks USAGE. Grant USAGE on that schema to the role.`,
    ),
};

export const warnings = {
  asyncInitial:
    'rsc-state: initial returned a promise, so read() and select() see a promise and not the state. Fetch data in load, or through an adapter.',
  readBeforeLoad:
    'rsc-state: read() came before the store had loaded, so it returned the initial state. Call await get() first.',
  readBeforeInitialize:
    'rsc-state: read() came before initialize() in this request, so it returned an earlier state. Fetch the state in the load option, and read it with await get().',
  cannotSeeCaches:
    "rsc-state: cannot tell whether a store is used inside unstable_cache or \"use cache\" on this deployment of Next, so one user's state could be cached for others. Import createServerStore from 'rsc-state/next', which checks in another way.",
  slowAdapter:
    'rsc-state: a store waited a long time for an adapter without compareAndSet. All stores with no key wait in one queue, so give each store its own key.',
  missingKey: (key: string): string =>
    `rsc-state: the stored state lacks ${describe(key)}, which is a key of initial. If the field is new, set fillFromInitial: true to copy it from initial. If you renamed the field, first put its old name in initial instead, or the copy will hide the stored value. To silence this warning, set fillFromInitial: false.`,
  unusedMigrate:
    'rsc-state: migrate will never run, because version is 0, the default. It runs only for state that was stored under a lower version. Set version: 1, or remove migrate.',
  droppedKeys:
    "rsc-state: a write dropped stored keys that the schema strips, because keeping them would change the schema's output. If the schema renames keys or generates values, do that in migrate or middleware instead.",
  noExpiryIndex: (table: string): string =>
    `rsc-state: the PostgreSQL table ${table} has no expiry index, so expired rows are removed slowly. Run sweepExpired() from 'rsc-state/postgres' once, as the table's owner.`,
  sharedPlace: (place: string): string =>
    `rsc-state: adapter(id) returned ${place} for two different ids, so those users share their state. Put the id in the key or path.`,
  sweepFailed: (place: string, cause: unknown): string =>
    `rsc-state: cannot remove expired state from the folder or table that contains ${place}: ${showCause(cause)}. Check that this process is allowed to delete there.`,
};

export const CLIENT_IMPORT =
  'rsc-state cannot be imported from a Client Component. Read the store in a Server Component, and pass the value down as a prop. In Jest, use the node environment, not jsdom.';
