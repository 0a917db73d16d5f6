import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../errors.ts';
import type { Deletion } from '../rewrite/deletion.ts';
import { selectFields } from '../rewrite/keys.ts';
import type { Call } from '../rewrite/plan.ts';
import { cascadeEdges } from '../schema/graph.ts';
import type { Model, ParanoidModel } from '../schema/graph.ts';
import type { Database } from './database.ts';
import { childrenOf, readLevel, walk } from './walk.ts';
import type { Level } from './walk.ts';

/** Deletes what hangs from the rows that `call` has just marked in `roots`. */
export async function cascadeDelete(
  db: Database,
  call: Call,
  roots: ParanoidModel[],
  deletion: Deletion,
): Promise<void> {
  const stamp = deletion.stamp!;
  const direct = call.operation === 'delete' || call.operation === 'deleteMany';
  const top: Level[] = [];
  for (const model of roots) {
    const near = direct ? lastingConditions(model, call.args.where, deletion.data(model)) : {};
    const where = { ...near, [model.marker.field]: stamp };
    const level = await readLevel(db, model, where);
    if (level.rows?.length !== 0) top.push(level);
    // Where Prisma reads before it updates, it does not notice that another delete came between.
    else if (call.operation === 'delete') await db.findFirstOrThrow(model, { where });
  }

  const levels = await walk(db, top, {
    stamp,
    where: (model) => model.marker.live(),
    data: (model) => deletion.data(model),
  });

  // Checked last, so that a child that went by another path does not stand in the way.
  for (const level of levels) {
    for (const relation of cascadeEdges(level.model)) {
      if (relation.onDelete !== 'restrict') continue;
      const { source, name, from } = relation;
      const where = { AND: [childrenOf(level, relation, stamp), source.marker?.live() ?? {}] };
      const found = await db.findMany(source, { where, select: selectFields(from), take: 1 });
      if (found.length > 0) throw errors.restricted(level.model.name, `${source.name}.${name}`);
    }
  }
}

/** The caller's conditions that still hold after the delete. They let an index find the rows. */
function lastingConditions(model: Model, where: unknown, written: Args): Args {
  if (!isArgs(where)) return {};
  const conditions = Object.entries(where).flatMap(([key, value]): [string, unknown][] =>
    model.compoundKeys.has(key) && isArgs(value) ? Object.entries(value) : [[key, value]],
  );
  // Of the other columns, @updatedAt or a trigger may have changed any.
  const isKey = (name: string): boolean =>
    model.key.fields.includes(name) ||
    model.fields.get(name)?.isUnique === true ||
    [...model.relations.values()].some(({ from }) => from.includes(name));
  return Object.fromEntries(conditions.filter(([name]) => isKey(name) && !(name in written)));
}
