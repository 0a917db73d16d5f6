import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../errors.ts';
import { among, maxParameters, selectFields } from '../rewrite/keys.ts';
import { cascadeReach, opposite } from '../schema/graph.ts';
import type { Model, ParanoidModel } from '../schema/graph.ts';

/** The model's rows, deleted ones included. */
export interface Table {
  findMany(args: Args): PromiseLike<Args[]>;
  forceDeleteMany(args: Args): PromiseLike<{ count: number }>;
}

/** Past this many relations, any child at all keeps a row, as the filter would grow too large. */
const maxDepth = 4;

/** Destroys the rows deleted before a date, a batch at a time. */
export async function prune(
  model: ParanoidModel,
  table: Table,
  args: unknown,
): Promise<{ count: number }> {
  const { before, batchSize } = readArgs(model, args);
  const { fields } = model.key;
  const due = { AND: [isDue(model, before), ...harmless(model, before, [model])] };
  const take = Math.min(batchSize, Math.floor((maxParameters - 100) / fields.length));
  const select = selectFields(fields);
  const [id = ''] = fields;
  const ordered = ['Int', 'BigInt', 'String'].includes(model.fields.get(id)!.type);
  const nests = model.dependents.some(({ source }) => cascadeReach(source, () => true).has(model));

  const pass = async (): Promise<number> => {
    let total = 0;
    // Each batch starts where the last one ended, so that kept rows are scanned once.
    for (let from: Args = {}; ;) {
      const order = ordered && { orderBy: { [id]: 'asc' } };
      const rows = await table.findMany({ where: { ...due, ...from }, select, take, ...order });
      if (rows.length === 0) return total;
      // The filter is repeated, so that a row restored meanwhile survives.
      const { count } = await table.forceDeleteMany({ where: { ...due, ...among(rows, fields) } });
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

/** Never NULL in SQL, so that it can be negated. */
function isDue({ marker, fields }: ParanoidModel, before: Date): Args {
  const present = fields.get(marker.field)!.isRequired ? {} : { not: null };
  const old = { [marker.field]: { lt: before, ...present } };
  return { AND: [marker.deleted(), old] };
}

/** Conditions under which the database neither refuses a real delete nor takes rows not yet due. */
function harmless(model: Model, before: Date, path: Model[]): Args[] {
  return model.dependents.flatMap((relation): Args[] => {
    const { source: child, onDelete } = relation;
    if (onDelete === 'keep') return [];
    const { name, list } = opposite(relation);
    const childless = [{ [name]: list ? { none: {} } : null }];
    if (onDelete === 'restrict' || (child.marker && child.marker.type !== 'date')) return childless;
    if (!matters(child)) return [];
    if (path.includes(child) || path.length > maxDepth) return childless;
    const own = child.marker ? [isDue(child as ParanoidModel, before)] : [];
    const fit = { AND: [...own, ...harmless(child, before, [...path, child])] };
    return [{ [name]: list ? { every: fit } : { isNot: { NOT: fit } } }];
  });
}

/** Whether destroying a row of this model could destroy a paranoid row, or be refused. */
function matters(model: Model): boolean {
  return [...cascadeReach(model, () => true)].some(
    ({ marker, dependents }) => marker || dependents.some((edge) => edge.onDelete === 'restrict'),
  );
}
