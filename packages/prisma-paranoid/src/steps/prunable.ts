// Finds the deleted rows that are safe to remove permanently. A row is "due" if it was deleted
// before the cut-off date.
//
// Each query follows only one relation. One filter over all relations would be simpler. But for a
// model with many relations, PostgreSQL's JIT compiler spends seconds on such a filter (last seen
// in PostgreSQL 15). The queries can be merged if JIT is no longer on by default.
import { and } from '../args.ts';
import type { Args } from '../args.ts';
import { among, inChunks, selectFields } from '../rewrite/keys.ts';
import { cascadeReach, isParanoid, opposite } from '../schema/graph.ts';
import type { Model, ParanoidModel, Relation } from '../schema/graph.ts';
import type { Database, Send } from './database.ts';
import { RowSet } from './row-set.ts';
import { unindexed } from './walk.ts';

/**
 * Returns a filter for the rows that were deleted before a date, or for all deleted rows if there
 * is no date. The condition is never NULL in SQL, so it is safe to negate.
 */
export function isDue({ marker, fields }: ParanoidModel, before: Date | undefined): Args {
  if (!before) return marker.deleted();
  const present = !fields.get(marker.field)!.isRequired && { not: null };
  return { AND: [marker.deleted(), { [marker.field]: { lt: before, ...present } }] };
}

/**
 * Checks the date of a row that matched `isDue`, as Prisma reads it. SQLite has no date type, and
 * compares the stored values. There, an integer such as 1797744078528 is less than every date that
 * is stored as text, so `isDue` also matches recent rows (last seen in Prisma 7.10). This check can
 * be removed once Prisma converts the column before it compares.
 */
export function isReallyDue(
  { marker }: ParanoidModel,
  row: Args,
  before: Date | undefined,
): boolean {
  return !before || (row[marker.field] as Date) < before;
}

/**
 * Whether the database would reject a delete of the parent, or would destroy a child that is meant
 * to outlive it.
 */
function protects({ source, onDelete, rule }: Relation): boolean {
  return onDelete === 'restrict' || (onDelete === 'cascade' && rule === 'keep' && !source.marker);
}

/**
 * The relations through which a real delete could be rejected, or could destroy a paranoid or kept
 * row.
 */
export function guardedRelations(model: Model): Relation[] {
  const matters = ({ marker, dependents }: Model): boolean =>
    marker !== undefined || dependents.some(protects);
  return model.dependents.filter(
    (relation) =>
      protects(relation) ||
      (relation.onDelete === 'cascade' &&
        [...cascadeReach(relation.source, () => true)].some(matters)),
  );
}

/**
 * Whether a row of this model can block the delete of another row of it, as a reply blocks its
 * comment. If so, several passes are needed, because each pass unblocks the level above.
 */
export function nests(model: Model): boolean {
  return [...cascadeReach(model, () => true)].some(({ dependents }) =>
    dependents.some(({ source, onDelete }) => source === model && onDelete !== 'keep'),
  );
}

/**
 * Sends a real `deleteMany`. It leaves out each row whose delete the database would reject, or
 * would cascade into a row that is not due itself.
 */
export async function deletePrunable(
  db: Database,
  root: ParanoidModel,
  before: Date | undefined,
  args: Args,
  send: Send,
): Promise<unknown> {
  const matches = await read(db, root, args.where);
  const candidates = matches.filter((row) => isReallyDue(root, row, before));
  const reached = new RowSet();
  const kept = new RowSet();

  // First go down. Collect the rows that the database's cascade would reach, and note each row that
  // must be kept because of a child.
  const down: Group[] = [[root, reached.add(root, candidates)]];
  const up: Group[] = [];
  for (const [model, rows] of down) {
    for (const relation of rows.length > 0 ? guardedRelations(model) : []) {
      const child = relation.source;
      const always = anyChildBlocks(relation, root);
      if (always || isParanoid(child)) {
        const blocking = always ? {} : { NOT: isDue(child as ParanoidModel, before) };
        up.push([model, kept.add(model, await parentsOf(db, relation, rows, blocking))]);
      }
      if (always) continue;
      const dated = before !== undefined && isParanoid(child);
      const hasChildren = guardedRelations(child).length > 0;
      if (!dated && !hasChildren) continue;
      const due = dated ? unindexed(db, child, isDue(child, before)) : {};
      const children = await readLinked(db, rows, relation.to, child, relation.from, due);
      if (dated) up.push([child, children.filter((row) => !isReallyDue(child, row, before))]);
      if (hasChildren) down.push([child, reached.add(child, children)]);
    }
  }

  // Then go up. If a row must be kept, so must each ancestor whose delete would cascade to it.
  for (const [model, rows] of up) {
    for (const { from, to, target, onDelete } of model.relations.values()) {
      if (from.length === 0 || onDelete !== 'cascade' || !reached.hasAny(target)) continue;
      const parents = await readLinked(db, rows, from, target, to);
      const inReach = parents.filter((row) => reached.has(target, row));
      if (inReach.length > 0) up.push([target, kept.add(target, inReach)]);
    }
  }

  // Delete only the rows that were checked, and only if they are still due.
  const free = candidates.filter((row) => !kept.has(root, row));
  return send({ ...args, where: and(isDue(root, before), among(free, root.key.fields)) });
}

type Group = [model: Model, rows: Args[]];

/**
 * Whether any child at all blocks its parent's delete. A child of the pruned model is deleted
 * first, in a separate pass.
 */
function anyChildBlocks(relation: Relation, root: Model): boolean {
  const { source } = relation;
  const undated = source.marker !== undefined && source.marker.type !== 'date';
  return protects(relation) || undated || source === root;
}

/** Reads the marker, and the columns that identify rows and link them to others. */
function read(db: Database, model: Model, where: unknown): Promise<Args[]> {
  const select = selectFields([
    ...model.key.fields,
    ...(model.marker ? [model.marker.field] : []),
    ...model.dependents.flatMap(({ to }) => to),
    ...[...model.relations.values()].flatMap(({ from }) => from),
  ]);
  return db.findMany(model, { where, select });
}

/** Reads the rows of `model` whose `columns` equal the `fields` of one of `rows`. */
async function readLinked(
  db: Database,
  rows: Args[],
  fields: readonly string[],
  model: Model,
  columns: readonly string[],
  condition: Args = {},
): Promise<Args[]> {
  const found: Args[][] = [];
  for (const chunk of inChunks(rows, fields.length)) {
    found.push(await read(db, model, { AND: [among(chunk, fields, columns), condition] }));
  }
  return found.flat();
}

/** Returns the members of `rows` that have a child that matches `where`. */
function parentsOf(db: Database, relation: Relation, rows: Args[], where: Args): Promise<Args[]> {
  const { target } = relation;
  const { name, list } = opposite(relation);
  const anyChild = Object.keys(where).length === 0;
  const single = anyChild ? { isNot: null } : { is: where };
  const { fields } = target.key;
  return readLinked(db, rows, fields, target, fields, { [name]: list ? { some: where } : single });
}
