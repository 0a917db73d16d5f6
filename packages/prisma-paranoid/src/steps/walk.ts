import type { Args } from '../args.ts';
import { errors } from '../errors.ts';
import { among, maxParameters, selectFields } from '../rewrite/keys.ts';
import { cascadeEdges } from '../schema/graph.ts';
import type { Model, ParanoidModel, Relation } from '../schema/graph.ts';
import type { Database } from './database.ts';

/**
 * Rows whose children are still to be visited. A few are held by key, so that the database can
 * use its index on the foreign key. Many are known only by a filter: the timestamp that they now
 * carry, or without one, the way down to them.
 */
export type Level = { model: ParanoidModel } & (
  { rows: Args[] } | { rows?: undefined; where: Args }
);

interface Walk {
  /** Whether to go down to the rows of this model. */
  enters(model: ParanoidModel): boolean;
  /** Which children to visit. */
  where(model: ParanoidModel): Args;
  /** What to write to them, the marker included. */
  data(model: ParanoidModel): Args;
  /** Hears of each group of rows that was written. */
  onWrite?(model: ParanoidModel, where: Args): void;
}

/** The fields that children refer to. */
export function referencedFields(model: Model): string[] {
  return [...new Set(cascadeEdges(model).flatMap(({ to }) => to))];
}

/** More keys than this make a statement slower to plan than a filter on the timestamp is to run. */
const maxLevelSize = 200;

/** How many rows a level holds by key. */
export function levelSize(model: Model): number {
  const widths = cascadeEdges(model).map(({ to }) => to.length);
  return Math.min(
    maxLevelSize,
    Math.floor(maxParameters / Math.max(model.key.fields.length, ...widths)),
  );
}

export async function readLevel(db: Database, model: ParanoidModel, where: Args): Promise<Level> {
  const size = levelSize(model);
  const select = selectFields(referencedFields(model));
  const rows = await db.findMany(model, { where, select, take: size + 1 });
  return rows.length > size ? { model, where } : { model, rows };
}

export function childrenOf(level: Level, relation: Relation): Args {
  if (level.rows) return among(level.rows, relation.to, relation.from);
  return { [relation.name]: { is: level.where } };
}

/**
 * Follows `onDelete: Cascade` down from `roots`, with one update for each relation on each level,
 * and gives every level that it passed. A written row stops matching, so cycles end.
 */
export async function walk(db: Database, roots: Level[], plan: Walk): Promise<Level[]> {
  let levels = roots;
  let current = roots;
  while (current.length > 0) {
    // Relations that lead to one model share its next level, or each fork would double the work.
    const reached = new Map<ParanoidModel, Args[]>();
    for (const level of current) {
      for (const relation of cascadeEdges(level.model)) {
        const child = relation.source as ParanoidModel;
        if (relation.onDelete !== 'cascade' || !plan.enters(child)) continue;
        const children = childrenOf(level, relation);
        const mayLeadBack = child === level.model || !(level.rows || level.model.marker.stamped);
        const update = mayLeadBack && db.refusesSelfFilter ? updateByKey : updateAll;
        const count = await update(db, child, children, plan);
        if (count === 0) continue;
        plan.onWrite?.(child, level.rows ? children : {});
        reached.set(child, [...(reached.get(child) ?? []), children]);
      }
    }
    current = [];
    for (const [model, groups] of reached) {
      const { field, stamped, deleted } = model.marker;
      const written = stamped ? { [field]: plan.data(model)[field] } : deleted();
      if (stamped) await checkStampKept(db, model, { AND: [groups[0], written] });
      if (cascadeEdges(model).length === 0) continue;
      const parts: Level[] = [];
      for (const group of groups) parts.push(await readLevel(db, model, { AND: [group, written] }));
      const rows = parts.flatMap((part) => part.rows ?? []);
      const few = parts.every((part) => part.rows) && rows.length <= levelSize(model);
      if (few) current.push({ model, rows });
      else current = current.concat(stamped ? { model, where: written } : parts);
    }
    levels = levels.concat(current);
  }
  return levels;
}

/** The real column may be coarser than the schema says. `where` must find a row just written. */
async function checkStampKept(db: Database, model: ParanoidModel, where: Args): Promise<void> {
  const { field } = model.marker;
  const found = await db.findMany(model, { where, select: { [field]: true }, take: 1 });
  if (found.length === 0) throw errors.coarseColumn(`${model.name}.${field}`);
}

async function updateAll(
  db: Database,
  model: ParanoidModel,
  rows: Args,
  plan: Walk,
): Promise<number> {
  const where = { AND: [rows, plan.where(model)] };
  return (await db.updateMany(model, { where, data: plan.data(model) })).count;
}

/** Finds the rows first, for a database that cannot do it in the update. */
async function updateByKey(
  db: Database,
  model: ParanoidModel,
  rows: Args,
  plan: Walk,
): Promise<number> {
  const { fields } = model.key;
  const where = { AND: [rows, plan.where(model)] };
  const found = await db.findMany(model, { where, select: selectFields(fields) });
  // MySQL takes 65,535 parameters, but plans a long OR of compound keys badly.
  const size = fields.length === 1 ? 60_000 : 1000;
  let count = 0;
  for (let start = 0; start < found.length; start += size) {
    count += await updateAll(db, model, among(found.slice(start, start + size), fields), plan);
  }
  return count;
}
