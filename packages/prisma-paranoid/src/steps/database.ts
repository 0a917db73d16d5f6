import type { Args } from '../args.ts';
import type { Model } from '../schema/graph.ts';

/** Runs a call's inner queries. They join the call's transaction, and no extension sees them. */
export interface Database {
  /** Prisma's reference to a column, for use in a filter. */
  column(model: Model, field: string): unknown;
  count(model: Model, args: Args): Promise<number>;
  findMany(model: Model, args: Args): Promise<Args[]>;
  findUnique(model: Model, args: Args): Promise<Args | null>;
  findFirstOrThrow(model: Model, args: Args): Promise<Args>;
  update(model: Model, args: Args): Promise<Args>;
  updateMany(model: Model, args: Args): Promise<{ count: number }>;
}

/** Sends the caller's own query to the database, with these arguments. */
export type Send = (args: Args) => Promise<unknown>;

/** Runs all queries of a call. It uses `send` for the caller's own query, and `db` for the rest. */
export type Run = (db: Database, args: Args, send: Send) => Promise<unknown>;
