import type { Args } from '../args.ts';
import type { Model } from '../schema/graph.ts';

/** Plain queries, which no extension sees, in the transaction of the call that they serve. */
export interface Database {
  /** Whether the filter of an update may not lead back to the table that it updates. */
  refusesSelfFilter: boolean;
  findMany(model: Model, args: Args): Promise<Args[]>;
  findUnique(model: Model, args: Args): Promise<Args | null>;
  findFirstOrThrow(model: Model, args: Args): Promise<Args>;
  update(model: Model, args: Args): Promise<Args>;
  updateMany(model: Model, args: Args): Promise<{ count: number }>;
}

/** Sends the caller's own query to the database, with these arguments. */
export type Send = (args: Args) => Promise<unknown>;
