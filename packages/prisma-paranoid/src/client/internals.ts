// Everything that this package takes from Prisma beyond its documented API is in this file.
// Each use checks the shape that it finds, since a silent change could make a delete real.
import { checkArgs, isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import type { Model, Schema } from '../schema/graph.ts';

export interface Transaction {
  kind: 'itx' | 'batch';
  id: string | number;
  /** On a batch: what its queries share. It resolves once each of them has awaited it. */
  lock?: PromiseLike<unknown>;
  /** On a batch: this query's place in it, and the batch's options. */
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
  /** What this package leaves for its own later hooks. */
  [note: symbol]: unknown;
  action: string;
  /** The name that Prisma's errors give the call. */
  clientMethod?: string;
  args?: unknown;
  /** Where the fluent API's answer lies in the result: `['select', 'author', ...]`. */
  dataPath: string[];
  transaction?: Transaction;
}

/** What Prisma hands to a query extension. */
export interface Query {
  model: string;
  operation: string;
  args: Args;
  query(args: Args, request?: Request): Promise<unknown>;
  __internalParams?: Request;
}

export type Hook = (query: Query) => Promise<unknown>;

export function requestOf({ __internalParams: request, operation }: Query): Request {
  if (request?.action !== operation || !Array.isArray(request.dataPath)) {
    throw errors.unsupportedPrisma("a query's action and path");
  }
  return request;
}

/** A copy of a query whose request has a note on it, which later hooks can read. */
export function withNote(query: Query, note: symbol): Query {
  return { ...query, __internalParams: { ...requestOf(query), [note]: true } };
}

/** Sets the name that Prisma's errors use for the call. */
export function renameCall(query: Query, name: string): void {
  const request = requestOf(query);
  if (typeof request.clientMethod !== 'string') throw errors.unsupportedPrisma("a query's name");
  request.clientMethod = name;
}

/**
 * The arguments as they were passed. The clone that Prisma makes for an extension loses `toJSON`,
 * and in Prisma 5 and 6 turns `deleteMany: Prisma.skip` into `deleteMany: {}`.
 */
export function argsOf(query: Query): Args {
  const request = requestOf(query);
  if (!('args' in request)) throw errors.unsupportedPrisma("a query's arguments");
  const args = request.args ?? {};
  checkArgs(query.model, query.operation, args);
  return args;
}

export function transactionOf(query: Query): Transaction | undefined {
  const request = requestOf(query);
  const kind = request.transaction?.kind;
  if (!('transaction' in request) || (request.transaction && kind !== 'itx' && kind !== 'batch')) {
    throw errors.unsupportedPrisma("a query's transaction");
  }
  return request.transaction;
}

/** A batch's lock, and the place in it of the query that `batch` was made for. */
export function placeIn({ lock, index }: Transaction): {
  lock: PromiseLike<unknown>;
  index: number;
} {
  if (!lock || typeof index !== 'number') throw errors.unsupportedPrisma('a batch transaction');
  return { lock, index };
}

/** The options that were passed to a batch. Prisma has filled in the client's own for the rest. */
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
 * Passes each query of a batch to `take`, after all have passed their extensions and before any is
 * sent. If `take` returns undefined, the query is sent as usual. Every client made from one `new
 * PrismaClient()` shares the handler, so this sees the queries of all of them.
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

/** An object that the clients made from one `new PrismaClient()` share. */
export function handlerOf(client: Client): object {
  if (!isArgs(client._requestHandler)) throw errors.unsupportedPrisma('its request handler');
  return client._requestHandler;
}

interface Forwarding {
  /** An interactive transaction to run in, in place of the query's own. */
  transaction?: Transaction;
  /** Sees the whole result, before the fluent API takes its part of it. */
  inspect?: (result: unknown) => void;
}

/** Passes a query on, perhaps as another operation. */
export function forward(
  query: Query,
  action: string,
  args: Args,
  { transaction, inspect }: Forwarding,
): Promise<unknown> {
  const original = requestOf(query);
  // A batch that an extension made must be joined explicitly. Otherwise Prisma would run the query
  // in the client's interactive transaction, or count it twice towards the batch's lock. Counting
  // it twice lets the batch's other queries go ahead without it.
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
 * In this client and those made from it, lets `arrange` change the list of hooks that a query
 * passes, and `adapt` change each extension that is added.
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

/** Runs a query that has not started yet inside a transaction. */
export function runIn<T>(transaction: Transaction | undefined, query: PromiseLike<T>): Promise<T> {
  if (!transaction) return Promise.resolve(query);
  const { requestTransaction } = query as { requestTransaction?(tx: Transaction): Promise<T> };
  if (!requestTransaction) throw errors.unsupportedPrisma('a way to join a transaction');
  return requestTransaction.call(query, transaction);
}

/** The transaction that the client in a `$transaction` callback belongs to. */
export async function transactionBehind(tx: Client): Promise<Transaction> {
  const create = tx._createPrismaPromise;
  const found = typeof create === 'function' && (await create(async (own: unknown) => own));
  if (found?.kind !== 'itx') throw errors.unsupportedPrisma('an interactive transaction');
  return found;
}

/** A promise that starts when it is awaited, as Prisma's do. It cannot be part of a batch. */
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

export function providerOf(client: Client): string {
  const provider = client._activeProvider;
  if (typeof provider !== 'string') throw errors.unsupportedPrisma('the name of its database');
  return provider;
}

/** Whether it is a Prisma client, or the client of a transaction. */
export function isClient(value: unknown): value is Client {
  return isArgs(value) && isArgs(value._runtimeDataModel);
}

export function rejectsUndefined(client: Client): boolean {
  const features = client._previewFeatures;
  if (!Array.isArray(features)) throw errors.unsupportedPrisma('its preview features');
  return features.includes('strictUndefinedChecks');
}

/** Returns a test of whether the client's `omit` option leaves a field out of results. */
export function omitsOf(client: Client): (model: Model, field: string) => boolean {
  const omit = client._globalOmit ?? {};
  if (!('_globalOmit' in client) || !isArgs(omit)) {
    throw errors.unsupportedPrisma('its omit option');
  }
  return ({ delegate }, field) => Boolean((omit[delegate] as Args | undefined)?.[field]);
}

/** A model or relation that the metadata lacks would go unfiltered. */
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
