import type { Args } from '../args.ts';
import { among, maxParameters, selectFields } from '../rewrite/keys.ts';
import { cascadeEdges } from '../schema/graph.ts';
import type { Model, ParanoidModel, Relation } from '../schema/graph.ts';
import type { Database } from './database.ts';

/**
 * Rows whose children are still to be visited. A few are held by key, so that the database can
 * use its index on the foreign key. Many are known only by the timestamp that they now carry.
 */
export interface Level {
  model: ParanoidModel;
  rows: Args[] | undefined;
}

export interface Walk {
  /** The timestamp that visited rows carry. */
  stamp: Date;
  /** Which children to visit. */
  where(model: ParanoidModel): Args;
  /** What to write to them, the stamp included. */
  data(model: ParanoidModel): Args;
  /** Hears of each group of rows that was written. */
  onWrite?(model: ParanoidModel, where: Args): void;
}

/** The fields that children refer to. */
export function referencedFields(model: Model): string[] {
  return [...new Set(cascadeEdges(model).flatMap(({ to }) => to))];
}

/** How many rows a level holds by key. */
export function levelSize(model: Model): number {
  const widths = cascadeEdges(model).map(({ to }) => to.length);
  return Math.min(200, Math.floor(maxParameters / Math.max(model.key.fields.length, ...widths)));
}

export async function readLevel(db: Database, model: ParanoidModel, where: Args): Promise<Level> {
  const size = levelSize(model);
  const select = selectFields(referencedFields(model));
  const rows = await db.findMany(model, { where, select, take: size + 1 });
  return { model, rows: rows.length > size ? undefined : rows };
}

export function childrenOf({ model, rows }: Level, relation: Relation, stamp: Date): Args {
  if (rows) return among(rows, relation.to, relation.from);
  return { [relation.name]: { is: { [model.marker.field]: stamp } } };
}

/**
 * Follows `onDelete: Cascade` down from `roots`, with one update for each relation on each level,
 * and gives every level that it passed. A written row stops matching, so cycles end.
 */
export async function walk(db: Database, roots: Level[], plan: Walk): Promise<Level[]> {
  const levels = [...roots];
  let current = roots;
  while (current.length > 0) {
    // Relations that lead to one model share its next level, or each fork would double the work.
    const reached = new Map<ParanoidModel, Args[]>();
    for (const level of current) {
      for (const relation of cascadeEdges(level.model)) {
        if (relation.onDelete !== 'cascade') continue;
        const child = relation.source as ParanoidModel;
        const children = childrenOf(level, relation, plan.stamp);
        const where = { AND: [children, plan.where(child)] };
        const { count } = await db.updateMany(child, { where, data: plan.data(child) });
        if (count === 0) continue;
        plan.onWrite?.(child, level.rows ? children : {});
        reached.set(child, [...(reached.get(child) ?? []), children]);
      }
    }
    current = [];
    for (const [model, groups] of reached) {
      if (cascadeEdges(model).length === 0) continue;
      const written = { [model.marker.field]: plan.stamp };
      const parts: Level[] = [];
      for (const group of groups) parts.push(await readLevel(db, model, { ...group, ...written }));
      const rows = parts.flatMap((part) => part.rows ?? []);
      const few = parts.every((part) => part.rows) && rows.length <= levelSize(model);
      current.push({ model, rows: few ? rows : undefined });
    }
    levels.push(...current);
  }
  return levels;
}
