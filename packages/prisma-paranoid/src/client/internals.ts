// This file contains every use of Prisma's private properties. Each use checks the shape that it
// finds, because an unnoticed change could make a delete real.
//
// All of them were checked in Prisma 5.22.0, 6.19.3, 7.0.1 and 7.10.1. None of those versions has a
// public replacement. Each comment names the call that needs the property, and the function can be
// removed once Prisma has a public way to do the same.
import { checkArgs, isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import type { Model, Schema } from '../schema/graph.ts';

/** Prisma's handle for an interactive transaction (`'itx'`), or for `$transaction([...])`. */
export interface Transaction {
  kind: 'itx' | 'batch';
  id: string | number;
  /** For a batch: a promise that its queries share. It resolves once all of them await it. */
  lock?: PromiseLike<unknown>;
  /** For a batch: this query's position in it. The batch's options follow. */
  index?: number;
  isolationLevel?: string;
  maxWait?: number;
  timeout?: number;
}

export interface Client {
  [property: string]: unknown;
  $parent?: Client;
  $extends(extension: object): Client;
  $transaction<T>(work: (tx: Client) => Promise<T>, options?: object): Promise<T>;
  $executeRawUnsafe(sql: string): PromiseLike<unknown>;
}

interface Request {
  /** Values that this package stores for its own later hooks. */
  [note: symbol]: unknown;
  action: string;
  /** The name of the call in Prisma's error messages. */
  clientMethod?: string;
  args?: unknown;
  /** The path from the result to what the fluent API returns: `['select', 'author', ...]`. */
  dataPath: string[];
  transaction?: Transaction;
}

/** The argument that Prisma passes to a query extension's hook. */
export interface Query {
  model: string;
  operation: string;
  args: Args;
  query(args: Args, request?: Request): Promise<unknown>;
  __internalParams?: Request;
}

export type Hook = (query: Query) => Promise<unknown>;

/**
 * Returns Prisma's private request, `__internalParams`. A hook has no other way to change the
 * operation, which is how `post.delete(...)` becomes an update.
 */
export function requestOf({ __internalParams: request, operation }: Query): Request {
  if (request?.action !== operation || !Array.isArray(request.dataPath)) {
    throw errors.unsupportedPrisma("a query's action and path");
  }
  return request;
}

/** Returns a copy of a query with a flag on its request. Later hooks can read the flag. */
export function withNote(query: Query, note: symbol): Query {
  return { ...query, __internalParams: { ...requestOf(query), [note]: true } };
}

/** Renames the call in Prisma's errors, so that a failed `restore` is not reported as `update`. */
export function renameCall(query: Query, name: string): void {
  const request = requestOf(query);
  if (typeof request.clientMethod !== 'string') throw errors.unsupportedPrisma("a query's name");
  request.clientMethod = name;
}

/**
 * Returns the caller's own arguments, and not the clone that Prisma makes for an extension. The
 * clone turns a class instance into a plain object, which breaks `data: { title: new URL(url) }`
 * (last seen in 7.10). Prisma 5.22 and 6.19 also clone `deleteMany: Prisma.skip` as
 * `deleteMany: {}`, which deletes every related row.
 */
export function argsOf(query: Query): Args {
  const request = requestOf(query);
  if (!('args' in request)) throw errors.unsupportedPrisma("a query's arguments");
  const args = request.args ?? {};
  checkArgs(query.model, query.operation, args);
  return args;
}

/**
 * Returns the query's transaction. The inner queries of a cascading `tx.user.delete(...)` must join
 * it, and Prisma does not pass `tx` to a hook.
 */
export function transactionOf(query: Query): Transaction | undefined {
  const request = requestOf(query);
  const kind = request.transaction?.kind;
  if (!('transaction' in request) || (request.transaction && kind !== 'itx' && kind !== 'batch')) {
    throw errors.unsupportedPrisma("a query's transaction");
  }
  return request.transaction;
}

/** Returns a batch's lock, and the position of the query that `batch` was created for. */
export function placeIn({ lock, index }: Transaction): {
  lock: PromiseLike<unknown>;
  index: number;
} {
  if (!lock || typeof index !== 'number') throw errors.unsupportedPrisma('a batch transaction');
  return { lock, index };
}

/**
 * Returns the options that the caller passed, as in `$transaction([...], { timeout })`. Prisma
 * fills in the client's defaults for the others, so a limit that equals its default is left out.
 */
export function optionsOf(client: Client, batch: Transaction): Args {
  const defaults = (client._engineConfig as Args | undefined)?.transactionOptions;
  if (!isArgs(defaults)) throw errors.unsupportedPrisma('its transaction options');
  const options: Args = { isolationLevel: batch.isolationLevel };
  for (const limit of ['maxWait', 'timeout'] as const) {
    if (batch[limit] && batch[limit] !== defaults[limit]) options[limit] = batch[limit];
  }
  return options;
}

/** Runs a query of a batch, in an interactive transaction instead. */
export type BatchMember = (transaction: Transaction) => Promise<unknown>;

/**
 * Passes each query of a batch to `take`, after its extensions have run and before it is sent. If
 * `take` returns undefined, the query is sent as usual. This is needed for a cascade in a batch, as
 * in `$transaction([prisma.user.delete(...)])`.
 *
 * All clients that come from one `new PrismaClient()` share the request handler, so `take` receives
 * the queries of all of them.
 */
export function interceptBatches(
  client: Client,
  take: (batch: Transaction, member: BatchMember) => Promise<unknown> | undefined,
): void {
  type Handle = (request: { transaction?: Transaction }) => Promise<unknown>;
  const handler = handlerOf(client) as { request?: Handle };
  const usual = handler.request?.bind(handler);
  if (!usual) throw errors.unsupportedPrisma('its request handler');
  handler.request = (request) => {
    if (request.transaction?.kind !== 'batch') return usual(request);
    const member: BatchMember = (transaction) => usual({ ...request, transaction });
    return take(request.transaction, member) ?? usual(request);
  };
}

/** Returns the request handler, which all clients from one `new PrismaClient()` share. */
export function handlerOf(client: Client): object {
  if (!isArgs(client._requestHandler)) throw errors.unsupportedPrisma('its request handler');
  return client._requestHandler;
}

interface Forwarding {
  /** An interactive transaction to run in, in place of the query's own. */
  transaction?: Transaction;
  /** Receives the whole result, before the fluent API picks its part. */
  inspect?: (result: unknown) => void;
}

/**
 * Passes a query to the next hook, as the operation `action`. If `inspect` is set, the request's
 * `dataPath` is applied here and not by Prisma. Otherwise `comment.findFirst().post().author()`
 * would return an author without a check that the post is live.
 */
export function forward(
  query: Query,
  action: string,
  args: Args,
  { transaction, inspect }: Forwarding,
): Promise<unknown> {
  const original = requestOf(query);
  // An extension can wrap a query in a batch, as row-level security does with
  // `base.$transaction([setTenant, query(args)])`. That batch must be joined explicitly. Otherwise
  // Prisma would run the query in the client's interactive transaction, or count it twice towards
  // the batch's lock. If it counts twice, the other queries start without it.
  const joined =
    transaction ?? (original.transaction?.kind === 'batch' ? original.transaction : undefined);
  if (action === query.operation && !joined && !inspect) return query.query(args);
  const request = { ...original, action, dataPath: inspect ? [] : original.dataPath };
  if (joined) request.transaction = undefined;
  const lazy = query.query(args, request);
  const sent = joined ? runIn(joined, lazy) : lazy;
  if (!inspect) return sent;
  return sent.then((result) => {
    inspect(result);
    const fields = original.dataPath.filter((_, index) => index % 2 === 1);
    return fields.reduce((part, field) => part && (part as Args)[field], result);
  });
}

interface Extensions {
  append(extension: Args): Extensions;
  getAllQueryCallbacks(model: string, operation: string): Hook[];
}

/**
 * Patches the list of extensions, in this client and in each client that is made from it. `arrange`
 * can change the hooks that a query passes through, and `adapt` can change each extension that is
 * added later. This is needed for `withParanoid(...).$extends(other)`, because Prisma has no public
 * way to run a hook after `other`.
 */
export function watchExtensions(
  client: Client,
  arrange: (hooks: Hook[]) => Hook[],
  adapt: (extension: Args) => Args,
): void {
  // Prisma keeps one list for each model and operation.
  const arranged = new WeakMap<Hook[], Hook[]>();
  const patch = (extensions: Extensions): Extensions => {
    const { append, getAllQueryCallbacks } = extensions ?? {};
    if (!append || !getAllQueryCallbacks) throw errors.unsupportedPrisma('its list of extensions');
    extensions.append = (extension) => patch(append.call(extensions, adapt(extension)));
    extensions.getAllQueryCallbacks = (model, operation) => {
      const hooks = getAllQueryCallbacks.call(extensions, model, operation);
      if (!arranged.has(hooks)) arranged.set(hooks, arrange(hooks));
      return arranged.get(hooks)!;
    };
    return extensions;
  };
  patch(client._extensions as Extensions);
}

/**
 * Runs a query that has not started yet inside a transaction. A cascade uses this for its inner
 * queries, because it has the transaction's handle but no `tx` client.
 */
export function runIn<T>(transaction: Transaction | undefined, query: PromiseLike<T>): Promise<T> {
  if (!transaction) return Promise.resolve(query);
  const { requestTransaction } = query as { requestTransaction?(tx: Transaction): Promise<T> };
  if (!requestTransaction) throw errors.unsupportedPrisma('a way to join a transaction');
  return requestTransaction.call(query, transaction);
}

/**
 * Returns the handle of the transaction that `tx` belongs to. A cascading `user.delete(...)` opens
 * a transaction, and needs the handle to move the caller's own query into it.
 */
export async function transactionBehind(tx: Client): Promise<Transaction> {
  const create = tx._createPrismaPromise;
  const found = typeof create === 'function' && (await create(async (own: unknown) => own));
  if (found?.kind !== 'itx') throw errors.unsupportedPrisma('an interactive transaction');
  return found;
}

/**
 * Returns a promise that starts its work when it is awaited, as Prisma's promises do. Prisma calls
 * `requestTransaction` on each member of a batch, so `$transaction([post.prune(...)])` rejects.
 */
export function lazyPromise<T>(what: string, start: () => Promise<T>): Promise<T> {
  let started: Promise<T> | undefined;
  const run = (): Promise<T> => {
    started ??= start();
    return started;
  };
  const promise: Promise<T> = {
    then: (done, failed) => run().then(done, failed),
    catch: (failed) => run().catch(failed),
    finally: (after) => run().finally(after),
    [Symbol.toStringTag]: 'PrismaPromise',
  };
  return Object.assign(promise, { requestTransaction: () => Promise.reject(errors.inBatch(what)) });
}

/**
 * Returns the kind of database, which decides the precision of `@db.Timestamp` and upsert retries.
 */
export function providerOf(client: Client): string {
  const provider = client._activeProvider;
  if (typeof provider !== 'string') throw errors.unsupportedPrisma('the name of its database');
  return provider;
}

/** Whether a value is a Prisma client or a `tx`, such as the result of `$primary()`. */
export function isClient(value: unknown): value is Client {
  return isArgs(value) && isArgs(value._runtimeDataModel);
}

/** Whether the client has `strictUndefinedChecks`, which would reject `unfilteredTag`. */
export function rejectsUndefined(client: Client): boolean {
  const features = client._previewFeatures;
  if (!Array.isArray(features)) throw errors.unsupportedPrisma('its preview features');
  return features.includes('strictUndefinedChecks');
}

/**
 * Returns a function that tells whether the client omits a field. With
 * `new PrismaClient({ omit: { user: { deletedAt: true } } })`, a mask must ask for the marker.
 */
export function omitsOf(client: Client): (model: Model, field: string) => boolean {
  const omit = client._globalOmit ?? {};
  if (!('_globalOmit' in client) || !isArgs(omit)) {
    throw errors.unsupportedPrisma('its omit option');
  }
  return ({ delegate }, field) => Boolean((omit[delegate] as Args | undefined)?.[field]);
}

/**
 * Throws if the client has a model or field that the metadata lacks. That happens if only the
 * client was regenerated after a schema change, and the new part would not be filtered.
 */
export function checkMetadataIsCurrent(client: Client, schema: Schema): void {
  const { models } = (client._runtimeDataModel ?? {}) as Args;
  if (!isArgs(models)) throw errors.unsupportedPrisma('its list of models');
  for (const [name, known] of Object.entries(models)) {
    const model = schema.get(name);
    if (!model) throw errors.staleMetadata(`the model ${name}`);
    for (const field of (known as { fields: { name: string }[] }).fields) {
      if (!model.fields.has(field.name)) throw errors.staleMetadata(`${name}.${field.name}`);
    }
  }
}
