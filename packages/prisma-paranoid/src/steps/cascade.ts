import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import type { Writes } from '../rewrite/data.ts';
import type { Deletion } from '../rewrite/deletion.ts';
import { among, selectFields } from '../rewrite/keys.ts';
import type { Call } from '../rewrite/plan.ts';
import { notHidden } from '../rewrite/presence.ts';
import { cascadeEdges, isCompoundKey, isParanoid, placeOf } from '../schema/graph.ts';
import type { Model, ParanoidModel } from '../schema/graph.ts';
import type { Database } from './database.ts';
import { childPages, linkFields, readAgain, unindexed, walk } from './walk.ts';
import type { Level } from './walk.ts';

/** Takes the result of a call, and finds the rows that the call marked as deleted. */
type Marked = (result: unknown) => Promise<Level[]>;

/**
 * Prepares the cascade from the rows that `call` is about to mark in `roots`. The function that it
 * returns takes the call's result, and deletes the descendants of those rows.
 */
export async function prepareCascade(
  db: Database,
  call: Call,
  roots: ParanoidModel[],
  writes: Writes,
): Promise<(result: unknown) => Promise<void>> {
  const finders: Marked[] = [];
  for (const model of roots) {
    const find = model.marker.stamped ? byTimestamp : byKey;
    finders.push(await find(db, call, model, writes));
  }
  return async (result) => {
    const top: Level[][] = [];
    for (const find of finders) top.push(await find(result));
    await deleteBelow(db, top.flat(), writes.deletion);
  };
}

/** Finds the rows of a delete by the timestamp that it wrote. */
async function byTimestamp(
  db: Database,
  call: Call,
  model: ParanoidModel,
  writes: Writes,
): Promise<Marked> {
  const { field } = model.marker;
  const written = writes.deletion.data(model);
  const stamped = { [field]: written[field] };
  const direct = call.operation.startsWith('delete');
  const near = direct ? lastingConditions(model, call.args.where, written) : {};
  // A nested delete returns no count. So remember one of its rows, and check that row afterwards.
  const sample = direct ? near : await sampleOf(db, model, writes);

  return async (result) => {
    const rows = await db.findMany(model, {
      where: { ...near, ...stamped },
      select: linkFields(model),
    });
    if (rows.length > 0) return [{ model, rows }];

    const lost =
      call.operation === 'deleteMany'
        ? (result as { count: number }).count > 0
        : await hasRoundedStamp(db, model, sample, written[field] as Date);
    if (lost) throw errors.coarseColumn(`${model.name}.${field}`);
    // On MariaDB, Prisma 7.10 reads the row and then updates it. If a concurrent delete comes
    // between the two, Prisma still reports success. This query rejects with P2025 instead.
    if (call.operation === 'delete') {
      await db.findFirstOrThrow(model, { where: { ...near, ...stamped } });
    }
    return [];
  };
}

/** A filter for one of the rows that nested deletes are about to mark, if there is any. */
async function sampleOf(db: Database, model: ParanoidModel, { removals }: Writes): Promise<Args> {
  const { fields } = model.key;
  for (const removal of removals) {
    if (removal.model !== model) continue;
    const query = { where: removal.where(), select: selectFields(fields), take: 1 };
    const rows = await db.findMany(model, query);
    if (rows.length > 0) return among(rows, fields);
  }
  return among([], fields);
}

/**
 * The rounding units, in milliseconds, of columns with two, one or no decimals, and of a date
 * column.
 */
const coarseUnits = [10, 100, 1000, 86_400_000];

/** Whether the marker of one of `rows` equals `stamp` after rounding to a lower precision. */
async function hasRoundedStamp(
  db: Database,
  model: ParanoidModel,
  rows: Args,
  stamp: Date,
): Promise<boolean> {
  const { field } = model.marker;
  const rounded = coarseUnits.flatMap((unit) =>
    [Math.floor, Math.ceil].map((round) => new Date(round(+stamp / unit) * unit)),
  );
  const where = { AND: [rows, { [field]: { in: rounded } }] };
  return (await db.findMany(model, { where, select: { [field]: true }, take: 1 })).length > 0;
}

/**
 * Finds the rows of a delete by reading their keys first. This is for markers that are not dates,
 * because every delete writes the same value to those.
 */
async function byKey(
  db: Database,
  call: Call,
  model: ParanoidModel,
  { removals }: Writes,
): Promise<Marked> {
  const { fields } = model.key;
  const found: Args[][] = [];
  for (const removal of removals) {
    if (removal.model !== model) continue;
    found.push(await db.findMany(model, { where: removal.where(), select: selectFields(fields) }));
  }
  return async (result) => {
    // `limit`, or a later extension, may have left some of them out.
    const rows = await readAgain(db, model, found.flat(), model.marker.deleted());
    const count = call.operation === 'deleteMany' ? (result as { count: number }).count : 1;
    if (call.operation.startsWith('delete') && count > rows.length) {
      throw errors.rowsChanged(model.name);
    }
    return [{ model, rows }];
  };
}

/** Deletes the descendants of rows that have just been marked. */
export async function deleteBelow(db: Database, top: Level[], deletion: Deletion): Promise<void> {
  const levels = await walk(db, top, {
    enters: () => true,
    where: (model) => model.marker.live(),
    data: (model) => deletion.data(model),
  });

  // Restrict relations are checked last. A child that this cascade deleted through another relation
  // must not block the delete.
  for (const { model, rows } of levels) {
    for (const relation of cascadeEdges(model)) {
      if (relation.onDelete !== 'restrict') continue;
      const { source } = relation;
      const live = isParanoid(source) ? unindexed(db, source, source.marker.live()) : {};
      for (const children of childPages(rows, relation)) {
        const count = await db.count(source, {
          where: { AND: [children, live, notHidden(source)] },
        });
        if (count > 0) throw errors.restricted(model.name, placeOf(relation));
      }
    }
  }
}

/**
 * Returns the caller's conditions on keys that the delete does not change. They let the database
 * use an index to find the rows again.
 */
function lastingConditions(model: Model, where: unknown, written: Args): Args {
  if (!isArgs(where)) return {};
  const conditions = Object.entries(where).flatMap(([key, value]): [string, unknown][] =>
    isCompoundKey(model, key) && isArgs(value) ? Object.entries(value) : [[key, value]],
  );
  // @updatedAt or a trigger may have changed any other column.
  const isKey = (name: string): boolean =>
    model.key.fields.includes(name) ||
    model.fields.get(name)?.isUnique === true ||
    [...model.relations.values()].some(({ from }) => from.includes(name));
  return Object.fromEntries(conditions.filter(([name]) => isKey(name) && !(name in written)));
}
