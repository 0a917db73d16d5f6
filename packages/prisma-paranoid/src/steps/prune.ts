import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../errors.ts';
import { among, maxParameters, selectFields } from '../rewrite/keys.ts';
import { isDue, maxConditions, prunable } from '../rewrite/prunable.ts';
import { cascadeReach } from '../schema/graph.ts';
import type { ParanoidModel } from '../schema/graph.ts';
import type { Database } from './database.ts';

/** The model's rows, deleted ones included. */
interface Table extends Pick<Database, 'refusesSelfFilter'> {
  findMany(args: Args): PromiseLike<Args[]>;
  forceDeleteMany(args: Args): PromiseLike<{ count: number }>;
}

/** Destroys the rows deleted before a date, a batch at a time. */
export async function prune(
  model: ParanoidModel,
  table: Table,
  args: unknown,
): Promise<{ count: number }> {
  const { before, batchSize } = readArgs(model, args);
  const { fields } = model.key;
  const due = prunable(model, before);
  const take = Math.min(batchSize, Math.floor((maxParameters - 3 * maxConditions) / fields.length));
  const select = selectFields(fields);
  const [id = ''] = fields;
  const ordered = ['Int', 'BigInt', 'String'].includes(model.fields.get(id)!.type);
  const nests = [...cascadeReach(model, () => true)].some(({ dependents }) =>
    dependents.some(({ source, onDelete }) => source === model && onDelete !== 'keep'),
  );

  // The delete repeats the filter, so that a row restored meanwhile survives.
  const stillDue = nests && table.refusesSelfFilter ? isDue(model, before) : due;

  const pass = async (): Promise<number> => {
    let total = 0;
    // Each batch starts where the last one ended, so that kept rows are scanned once.
    for (let from: Args = {}; ;) {
      const order = ordered && { orderBy: { [id]: 'asc' } };
      const rows = await table.findMany({ where: { ...due, ...from }, select, take, ...order });
      if (rows.length === 0) return total;

      const { count } = await table.forceDeleteMany({
        where: { ...stillDue, ...among(rows, fields) },
      });
      total += count;
      if (count === 0 || rows.length < take) return total;
      if (ordered) from = { [id]: { gte: rows.at(-1)![id] } };
    }
  };

  // Where rows hang from rows of their own model, each pass frees the level above it.
  for (let total = 0; ;) {
    const count = await pass();
    total += count;
    if (count === 0 || !nests) return { count: total };
  }
}

function readArgs(model: ParanoidModel, args: unknown): { before: Date; batchSize: number } {
  const place = `${model.delegate}.prune`;
  if (model.marker.type !== 'date') {
    throw errors.badArgument(
      `for ${place}, ${model.name}.${model.marker.field}`,
      "a 'date' marker",
    );
  }
  const { before, batchSize = 500, ...rest } = isArgs(args) ? args : {};
  const [unknown] = Object.keys(rest);
  if (unknown) throw errors.badArgument(`"${unknown}" in ${place}`, 'before or batchSize');
  if (!(before instanceof Date) || Number.isNaN(+before)) {
    throw errors.badArgument(`\`before\` in ${place}`, 'a valid Date');
  }
  if (typeof batchSize !== 'number' || !Number.isInteger(batchSize) || batchSize < 1) {
    throw errors.badArgument(`\`batchSize\` in ${place}`, 'a positive integer');
  }
  return { before, batchSize };
}
