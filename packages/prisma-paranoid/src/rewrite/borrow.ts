// Checking or sorting a result can need a field that the caller did not select. Such a field is
// "borrowed": it is added to the query, and removed from the result afterwards.
import { givenKeys, isArgs, isGiven } from '../args.ts';
import type { Args } from '../args.ts';
import type { Model, Relation } from '../schema/graph.ts';
import type { Context } from './context.ts';
import { selectFields } from './keys.ts';

export interface Borrowed {
  field: string;
  /** True if a computed field may still read the value. Prisma computes those fields later. */
  needed?: boolean;
}

/**
 * Whether a value in `select` or `include` asks for the relation. Prisma 5.22 to 7.10 return the
 * relation even for `include: { author: 0 }`, so a test for a truthy value would leak it.
 */
export function isSelected(value: unknown): boolean {
  return typeof value === 'object' ? isArgs(value) : value !== false && value !== undefined;
}

/** Returns `args`, changed if necessary so that the result contains this scalar field. */
export function borrowField(
  model: Model,
  args: Args,
  field: string,
  borrowed: Borrowed[],
  context: Context,
): Args {
  const { select } = args;
  if (isArgs(select)) {
    if (select[field] === true) return args;
    const needed = givenKeys(select).some((key) => key !== '_count' && !model.fields.has(key));
    borrowed.push({ field, needed });
    return { ...args, select: { ...select, [field]: true } };
  }
  const omit = isArgs(args.omit) ? args.omit : {};
  const omitted = field in omit ? isGiven(omit[field]) && omit[field] : context.omits(model, field);
  if (!omitted) return args;
  borrowed.push({ field });
  return { ...args, omit: { ...omit, [field]: false } };
}

/** Returns `args`, changed if necessary so that the result contains this parent. */
export function borrowParent({ name, to }: Relation, args: Args, borrowed: Borrowed[]): Args {
  const kind = isArgs(args.select) ? 'select' : 'include';
  const selection = isArgs(args[kind]) ? args[kind] : {};
  if (isSelected(selection[name])) return args;
  borrowed.push({ field: name });
  return { ...args, [kind]: { ...selection, [name]: { select: selectFields(to) } } };
}

export function removeBorrowed(row: Args, borrowed: Borrowed[]): void {
  for (const { field, needed } of borrowed) {
    if (needed) Object.defineProperty(row, field, { enumerable: false });
    else delete row[field];
  }
}
