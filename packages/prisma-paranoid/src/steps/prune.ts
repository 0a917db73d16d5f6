import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import { among, maxParameters, selectFields } from '../rewrite/keys.ts';
import type { ParanoidModel } from '../schema/graph.ts';
import { isDue, isReallyDue, nests } from './prunable.ts';

/** Queries on all rows of the model, including the deleted ones. */
interface Table {
  findMany(args: Args): PromiseLike<Args[]>;
  /** Permanently deletes the matching rows, except those that a child blocks. */
  destroy(args: Args, before: Date): PromiseLike<{ count: number }>;
}

/** Destroys the rows deleted before a date, a batch at a time. */
export async function prune(
  model: ParanoidModel,
  table: Table,
  args: unknown,
): Promise<{ count: number }> {
  const { before, batchSize } = readArgs(model, args);
  let total = 0;
  for (;;) {
    const count = await prunePass(model, table, before, batchSize);
    total += count;
    if (count === 0 || !nests(model)) return { count: total };
  }
}

async function prunePass(
  model: ParanoidModel,
  table: Table,
  before: Date,
  batchSize: number,
): Promise<number> {
  const { fields } = model.key;
  const due = isDue(model, before);
  const take = Math.min(batchSize, Math.floor(maxParameters / fields.length));
  const orderBy = fields.map((field) => ({ [field]: 'asc' }));
  const page = { select: selectFields([...fields, model.marker.field]), orderBy, take };
  // Each batch starts after the last key of the previous batch. That needs a single key column that
  // supports `gt`. For any other key, a batch uses `skip` to pass the rows that were kept.
  const [id = ''] = fields;
  const ordered =
    fields.length === 1 && ['Int', 'BigInt', 'String'].includes(model.fields.get(id)!.type);
  let after: Args = {};
  let skip = 0;
  let total = 0;
  for (;;) {
    const rows = await table.findMany({ ...page, where: { ...due, ...after }, skip });
    if (rows.length === 0) return total;
    const batch = rows.filter((row) => isReallyDue(model, row, before));
    // The delete repeats the filter, so that a row restored meanwhile survives.
    const { count } = await table.destroy({ where: { ...due, ...among(batch, fields) } }, before);
    total += count;
    if (rows.length < take) return total;
    if (ordered) after = { [id]: { gt: rows.at(-1)![id] } };
    else skip += rows.length - count;
  }
}

function readArgs(model: ParanoidModel, args: unknown): { before: Date; batchSize: number } {
  const place = `${model.delegate}.prune`;
  if (model.marker.type !== 'date') {
    throw errors.badArgument(
      `to use ${place}, ${model.name}.${model.marker.field}`,
      "a 'date' marker",
    );
  }
  if (model.key.fields.length === 0) {
    throw errors.badArgument(`to use ${place}, ${model.name}`, 'a model with a unique key');
  }
  const { before, batchSize = 500, ...rest } = isArgs(args) ? args : {};
  const [unknown] = Object.keys(rest);
  if (unknown) throw errors.unknownPruneArgument(place, unknown);
  if (!(before instanceof Date) || Number.isNaN(+before)) {
    throw errors.wrongArgument(`\`before\` in ${place}`, 'a valid Date', before);
  }
  if (typeof batchSize !== 'number' || !Number.isInteger(batchSize) || batchSize < 1) {
    throw errors.wrongArgument(`\`batchSize\` in ${place}`, 'a positive integer', batchSize);
  }
  return { before, batchSize };
}
