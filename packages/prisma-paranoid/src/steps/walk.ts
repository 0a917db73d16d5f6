import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import { among, inChunks, selectFields } from '../rewrite/keys.ts';
import { cascadeEdges } from '../schema/graph.ts';
import type { Model, ParanoidModel, Relation } from '../schema/graph.ts';
import type { Database } from './database.ts';
import { RowSet } from './row-set.ts';

/** Rows whose children are still to be visited, with the fields of `linkFields`. */
export interface Level {
  model: ParanoidModel;
  rows: Args[];
}

interface Walk {
  /** Whether to go down to the rows of this model. */
  enters(model: ParanoidModel): boolean;
  /** Which children to visit. */
  where(model: ParanoidModel): Args;
  /** What to write to them, the marker included. */
  data(model: ParanoidModel): Args;
  /** Called for each page of children in which a row was written. */
  onWrite?(relation: Relation, children: Args): void;
}

/** A `select` for the key, and for the fields that children refer to. */
export function linkFields(model: Model): Args {
  return selectFields([...model.key.fields, ...cascadeEdges(model).flatMap(({ to }) => to)]);
}

/**
 * Adds `OR marker <> marker` to a condition. That matches no more rows, but it stops the database
 * from using an index on the marker.
 *
 * The query planner has no statistics for a new timestamp, and expects only one row to have it. So
 * with `@@index([deletedAt])` it would prefer that index to the foreign key, and read the whole
 * cascade again for each page. This was seen in PostgreSQL 15. It can be removed if Prisma gets a
 * way to choose the index.
 */
export function unindexed(db: Database, model: ParanoidModel, condition: Args): Args {
  const { field } = model.marker;
  return { OR: [condition, { NOT: { [field]: { equals: db.column(model, field) } } }] };
}

/** Reads the rows with these keys again, and returns those whose marker matches `condition`. */
export async function readAgain(
  db: Database,
  model: ParanoidModel,
  keys: Args[],
  condition: Args,
): Promise<Args[]> {
  const { fields } = model.key;
  const found: Args[][] = [];
  for (const page of inChunks(keys, fields.length)) {
    const where = { AND: [among(page, fields), unindexed(db, model, condition)] };
    found.push(await db.findMany(model, { where, select: linkFields(model) }));
  }
  return found.flat();
}

/** Filters for the children of `rows`, one for each page of keys. */
export function childPages(rows: Args[], { to, from }: Relation): Args[] {
  return inChunks(rows, to.length).map((page) => among(page, to, from));
}

/** Follows `onDelete: Cascade` down from `roots`, and returns every level that it passed. */
export async function walk(db: Database, roots: Level[], plan: Walk): Promise<Level[]> {
  const levels = [...roots];
  const visited = new RowSet();
  const checked = new Set<Model>();
  for (let current = roots; current.length > 0;) {
    // Relations that lead to one model share its next level, or each fork would double the queries.
    const reached = new Map<ParanoidModel, Args[]>();
    for (const { model, rows } of current) {
      for (const relation of cascadeEdges(model)) {
        const child = relation.source as ParanoidModel;
        if (relation.onDelete !== 'cascade' || !plan.enters(child)) continue;
        const written = visited.add(child, await writeChildren(db, rows, relation, plan, checked));
        if (written.length > 0) reached.set(child, (reached.get(child) ?? []).concat(written));
      }
    }
    current = [...reached].map(([model, rows]) => ({ model, rows }));
    levels.push(...current);
  }
  return levels;
}

/**
 * Writes to the children of `rows`, and returns them if they can have children themselves.
 * `checked` contains the models whose column is known to store the timestamp exactly.
 */
async function writeChildren(
  db: Database,
  rows: Args[],
  relation: Relation,
  plan: Walk,
  checked: Set<Model>,
): Promise<Args[]> {
  const model = relation.source as ParanoidModel;
  const { field, stamped, deleted } = model.marker;
  const found: Args[][] = [];
  for (const children of childPages(rows, relation)) {
    const data = plan.data(model);
    const unwritten = { AND: [children, unindexed(db, model, plan.where(model))] };
    const { count } = await db.updateMany(model, { where: unwritten, data });
    if (count === 0) continue;
    plan.onWrite?.(relation, children);

    const where = {
      AND: [children, unindexed(db, model, stamped ? { [field]: data[field] } : deleted())],
    };
    // The real column may have a lower precision than the schema says.
    if (stamped && !checked.has(model) && (await db.count(model, { where })) === 0) {
      throw errors.coarseColumn(`${model.name}.${field}`);
    }
    checked.add(model);
    if (cascadeEdges(model).length > 0) {
      found.push(await db.findMany(model, { where, select: linkFields(model) }));
    }
  }
  return found.flat();
}
