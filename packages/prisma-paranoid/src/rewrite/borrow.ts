// Some results can only be checked or sorted by a field that the caller did not ask for.
// Such a field is added to the query, and taken out of the result afterwards.
import { givenKeys, isArgs, isGiven } from '../args.ts';
import type { Args } from '../args.ts';
import type { Model, Relation } from '../schema/graph.ts';
import type { Context } from './context.ts';
import { selectFields } from './keys.ts';

export interface Borrowed {
  field: string;
  /** Set where a computed field, which Prisma works out later, may still need the value. */
  needed?: boolean;
}

/** Prisma's serializer takes any other value, even 1 or 0, as a request for the relation. */
export function isSelected(value: unknown): boolean {
  return typeof value === 'object' ? isArgs(value) : value !== false && value !== undefined;
}

/** `args` with a scalar field in its result. */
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

/** `args` with a parent in its result. */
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
