// Everything that this package takes from Prisma beyond its documented API is in this file.
// Each use checks the shape that it finds, since a silent change could make a delete real.
import { checkArgs, isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../errors.ts';
import type { ParanoidModel, Schema } from '../schema/graph.ts';

export interface Transaction {
  kind: 'itx' | 'batch';
  id: string | number;
  lock?: object;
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

/** An object that the queries of one batch transaction share. */
export function batchOf({ lock }: Transaction): object {
  if (!lock) throw errors.unsupportedPrisma('a batch transaction');
  return lock;
}

/**
 * Passes a query on as another operation, or in a transaction that it must not leave. `inspect`
 * sees the whole result, before the fluent API takes its part of it.
 */
export function forward(
  query: Query,
  action: string,
  args: Args,
  pinned?: Transaction,
  inspect?: (result: unknown) => void,
): Promise<unknown> {
  if (action === query.operation && !pinned && !inspect) return query.query(args);
  const original = requestOf(query);
  const request = { ...original, action, dataPath: inspect ? [] : original.dataPath };
  if (pinned) {
    // Prisma assigns this when a later extension wraps the query in a batch of its own.
    Object.defineProperty(request, 'transaction', {
      get: () => pinned,
      set({ id }: Transaction) {
        if (id !== pinned.id) throw errors.inBatch(`${query.model}.${query.operation}`);
      },
    });
  }
  if (!inspect) return query.query(args, request);
  return query.query(args, request).then((result) => {
    inspect(result);
    const fields = original.dataPath.filter((_, index) => index % 2 === 1);
    return fields.reduce((part, field) => part && (part as Args)[field], result);
  });
}

/**
 * Hands the queries of `extended` straight to `hook`, and on to `plain`. Once a client has any
 * extension, Prisma clones all arguments and visits every row of every result, which costs about
 * 5%. This is for a client with no other extension: one made from it does not inherit the shortcut,
 * and if Prisma stopped calling it, `hook` would still run as a query extension.
 */
export function shortcut(extended: Client, plain: Client, hook: Hook): void {
  type Send = (this: Client, request: Request & { model?: string }) => Promise<unknown>;
  const usual = plain._request as Send | undefined;
  if (typeof usual !== 'function') return;
  // Prisma 5 has `$use`, whose middleware must go first.
  const middleware = plain._middlewares as { length(): number } | undefined;
  // The client that users hold is a proxy, through which each of Prisma's own reads is slow.
  const unproxied = (plain._originalClient ?? plain) as Client;
  const direct: Send = function (request) {
    const { model, action, args } = request;
    if (!model || middleware?.length()) return usual.call(this, request);
    const query: Query['query'] = (args, next = request) => {
      next.args = args;
      return usual.call(unproxied, next);
    };
    return hook({ model, operation: action, args: args as Args, query, __internalParams: request });
  };
  extended._request = direct;
}

interface Extensions {
  append(extension: object): Extensions;
  getAllQueryCallbacks(model: string, operation: string): Hook[];
}

/** Lets `arrange` change the list of hooks that a query passes, here and in clients made from here. */
export function arrangeHooks(client: Client, arrange: (hooks: Hook[]) => Hook[]): void {
  // Prisma keeps one list for each model and operation.
  const arranged = new WeakMap<Hook[], Hook[]>();
  const patch = (extensions: Extensions): Extensions => {
    const { append, getAllQueryCallbacks } = extensions ?? {};
    if (!append || !getAllQueryCallbacks) throw errors.unsupportedPrisma('its list of extensions');
    extensions.append = (extension) => patch(append.call(extensions, extension));
    extensions.getAllQueryCallbacks = (model, operation) => {
      const hooks = getAllQueryCallbacks.call(extensions, model, operation);
      if (!arranged.has(hooks)) arranged.set(hooks, arrange(hooks));
      return arranged.get(hooks)!;
    };
    return extensions;
  };
  patch(client._extensions as Extensions);
}

/** Runs a query that has not started yet inside an interactive transaction. */
export function runIn<T>(transaction: Transaction | undefined, query: PromiseLike<T>): Promise<T> {
  if (transaction?.kind !== 'itx') return Promise.resolve(query);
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

/** A promise that starts when awaited, like Prisma's, and that refuses to join a batch. */
export function lazyPromise<T>(what: string, start: () => Promise<T>): Promise<T> {
  let started: Promise<T> | undefined;
  const run = (): Promise<T> => (started ??= start());
  const promise: Promise<T> = {
    then: (done, failed) => run().then(done, failed),
    catch: (failed) => run().catch(failed),
    finally: (after) => run().finally(after),
    [Symbol.toStringTag]: 'PrismaPromise',
  };
  return Object.assign(promise, { requestTransaction: () => Promise.reject(errors.inBatch(what)) });
}

/** Whether an update or delete fails if its filter leads back to its own table, as on MariaDB. */
export function refusesSelfFilter(client: Client): boolean {
  return client._activeProvider === 'mysql';
}

export function omitsMarker(client: Client, { delegate, marker }: ParanoidModel): boolean {
  const omit = client._globalOmit as Record<string, Args | undefined> | undefined;
  return Boolean(omit?.[delegate]?.[marker.field]);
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
