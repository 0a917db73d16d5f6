import { and, givenKeys, isArgs, mapArgs, toList } from '../args.ts';
import type { Args } from '../args.ts';
import { advice, errors, logWarnings } from '../messages.ts';
import { canBeAbsent, isParanoid, placeOf } from '../schema/graph.ts';
import type { Model, Relation } from '../schema/graph.ts';
import type { Context } from './context.ts';
import type { Deletion } from './deletion.ts';
import { excludesLive, writtenTo } from './handwritten.ts';
import { linkedTo, plainWhere } from './keys.ts';
import { inOrder } from './order.ts';
import type { Write } from './order.ts';
import { notHidden } from './presence.ts';
import { mayMatchSeveral } from './reusable.ts';
import { liveRelations, liveScalars, liveWhere, scopeOf } from './where.ts';

/** A filter for the rows being written. Few calls need it, so it is built on demand. */
type Locate = () => Args;

/** Some rows of one model, described by a filter. */
interface Rows {
  model: Model;
  where: Locate;
}

/**
 * A nested write that would change deleted or hidden rows, and that has no argument to prevent it.
 * steps/links.ts looks those rows up first, and then adjusts the write.
 */
export interface Pending {
  key: 'set' | 'upsert' | 'updateMany' | 'deleteMany';
  relation: Relation;
  /** The object in the rewritten arguments that contains the write. It is changed in place. */
  writes: Args;
  /** A filter for the rows that are linked now. */
  linked: Args;
  /** The deletes that come before it in the same call. */
  removals: Rows[];
}

/** The state that one call's nested writes share, and the work that they leave for steps/. */
export interface Writes {
  context: Context;
  hideDeleted: boolean;
  deletion: Deletion;
  /** The rows that the call soft-deletes. */
  removals: Rows[];
  /**
   * Unique filters that can also match deleted rows. Each must be checked to match only one row.
   */
  reusable: Rows[];
  pending: Pending[];
  /** Whether any nested write so far was something other than a delete. */
  changed?: boolean;
  /** Advice to add to Prisma's error if the call finds no row. */
  notFoundAdvice?: string;
}

/**
 * Rewrites `data` so that its nested writes ignore deleted rows and its nested deletes are soft. If
 * `earlier` is passed, writes that cannot share one call are moved there, to be run first.
 */
export function rewriteData(
  model: Model,
  data: unknown,
  writes: Writes,
  locate?: Locate,
  earlier?: Args[],
): unknown {
  if (!isArgs(data)) return data;
  let result = data;
  for (const key in data) {
    const relation = model.relations.get(key);
    if (!relation || !isArgs(data[key])) continue;
    const steps = rewriteRelation(relation, data[key], writes, locate, earlier !== undefined);
    result = { ...result, [key]: steps.pop() };
    earlier?.push(...steps.map((step) => ({ [key]: step })));
  }
  return result;
}

function rewriteRelation(
  relation: Relation,
  given: Args,
  writes: Writes,
  locate: Locate | undefined,
  canSplit: boolean,
): Args[] {
  const nested: Write[] = [];
  const pending = new Map<string, Omit<Pending, 'writes'>>();
  for (const key of givenKeys(given)) {
    if (key === 'delete' && given[key] === false) continue;
    const sent = key === 'deleteMany' && isParanoid(relation.target) ? 'updateMany' : key;
    if (locate && writes.hideDeleted && needsLookup(relation, sent, given[key])) {
      const linked = linkedTo(relation, locate());
      pending.set(sent, { key: sent, relation, linked, removals: [...writes.removals] });
    }
    nested.push(rewriteWrite(relation, key, given[key], writes, locate));
    writes.changed ||= !key.startsWith('delete');
  }
  const steps = inOrder(relation, nested, canSplit);
  for (const write of pending.values()) {
    for (const step of steps) {
      if (write.key in step) writes.pending.push({ ...write, writes: step });
    }
  }
  return steps;
}

function needsLookup(relation: Relation, key: string, value: unknown): key is Pending['key'] {
  const { target, from } = relation;
  if (key === 'set') return canBeAbsent(target) && (isArgs(value) || Array.isArray(value));
  // Prisma 5.22 to 7.10 reject a relation in the filter of a nested `updateMany`, as in
  // `{ where: { author: { id: 1 } } }`, and `deleteMany` has the same kind of filter. So they
  // cannot check a parent. This look-up can be removed once Prisma accepts relations there.
  if (key === 'updateMany' || key === 'deleteMany') return target.hiddenBy.length > 0;
  return (
    key === 'upsert' &&
    from.length > 0 &&
    isArgs(value) &&
    scopeOf(target, value.where) !== undefined
  );
}

function rewriteWrite(
  relation: Relation,
  name: string,
  value: unknown,
  writes: Writes,
  locate: Locate | undefined,
): Write {
  const { target, list } = relation;
  const holdsKey = relation.from.length > 0;
  const scope = (where: unknown, live = liveWhere): unknown =>
    writes.hideDeleted ? live(target, where) : where;
  const scoped = (args: Args, live?: typeof liveWhere): Args => {
    const where = scope(args.where, live);
    return where === args.where ? args : { ...args, where };
  };
  const child = (where: unknown): Locate | undefined =>
    locate && (() => ({ ...linkedTo(relation, locate()), ...plainWhere(target, where) }));
  const create = (data: unknown): unknown => rewriteData(target, data, writes);
  const update = (data: unknown, where: unknown): unknown => {
    warnOfMarker(relation, data, writes);
    return rewriteData(target, data, writes, child(where));
  };
  const each = (map: (args: Args) => unknown): Write => [name, mapArgs(value, map)];

  for (const where of uniqueFilters(name, value)) {
    if (!mayMatchSeveral(target, where, !writes.hideDeleted)) continue;
    const linked = ['update', 'upsert', 'disconnect'].includes(name);
    const rows = linked ? child(where) : () => plainWhere(target, where);
    if (rows) writes.reusable.push({ model: target, where: rows });
  }

  switch (name) {
    case 'create':
      return each(create);
    case 'connect':
    case 'set':
      return each(scope);
    case 'connectOrCreate':
      return each((args) => ({ ...scoped(args), create: create(args.create) }));
    case 'updateMany':
      return each((args) => {
        warnOfMarker(relation, args.data, writes);
        return scoped(args, liveScalars);
      });
    case 'update':
      return each((given) => {
        const args = list || hasEnvelope(target, given) ? given : { data: given };
        return { ...scoped(args), data: update(args.data, args.where) };
      });
    case 'upsert':
      return each((args) => ({
        // Prisma 5.22 to 7.10 apply the filter to the wrong table if this side has the foreign key.
        // On a post, `author: { upsert: { where: { deletedAt: null }, ... } }` fails with "no such
        // column". Until that is fixed, steps/links.ts looks the parent up instead.
        ...scoped(args, holdsKey ? liveRelations : liveWhere),
        create: create(args.create),
        update: update(args.update, args.where),
      }));
    case 'disconnect':
      // If the updated row has the foreign key, a disconnect changes only that row. So it needs no
      // filter, even if the related row is deleted.
      if (value !== true || list || holdsKey) return each(scope);
      return [name, scope(undefined) ?? true];
    case 'delete':
    case 'deleteMany': {
      if (!isParanoid(target)) {
        if (name === 'deleteMany') return [name, value];
        return value === true && !list ? [name, scope(undefined) ?? true] : each(scope);
      }
      const soft = (filter: Args): Args => {
        const { cascades, stamped } = target.marker;
        if (cascades && !stamped && writes.changed) throw errors.deleteComesLate(target.name);
        if (excludesLive(target.marker, filter)) {
          if (name === 'deleteMany') throw errors.deletesNothing(target.name);
          writes.notFoundAdvice = advice.deletesNothing(target.name);
        }
        const live = and(scope(filter, liveRelations), target.marker.live());
        const mayHide = name === 'delete' && writes.hideDeleted && target.hiddenBy.length > 0;
        const where = mayHide ? and(live, notHidden(target)) : live;
        const rows = child(where);
        if (rows) writes.removals.push({ model: target, where: rows });
        return { where, data: writes.deletion.data(target) };
      };
      const filters = value === true && !list ? {} : value;
      return [name === 'delete' ? 'update' : 'updateMany', mapArgs(filters, soft)];
    }
    default:
      return [name, value];
  }
}

/** A nested write of the marker cannot cascade, because Prisma does not report its rows. */
function warnOfMarker(relation: Relation, data: unknown, { context }: Writes): void {
  const { name, marker } = relation.target;
  if (!marker?.cascades || writtenTo(marker.field, data) === undefined) return;
  context.warn(logWarnings.nestedMarker(placeOf(relation), `${name}.${marker.field}`));
}

function uniqueFilters(name: string, value: unknown): unknown[] {
  const entries = toList(value).filter(isArgs);
  if (['connect', 'set', 'disconnect'].includes(name)) return entries;
  const wrapped = ['update', 'upsert', 'connectOrCreate'].includes(name);
  return wrapped ? entries.map(({ where }) => where) : [];
}

/**
 * Whether a to-one update has the form `{ where, data }`. It can also be the data itself, and the
 * two forms look alike if the model has a field named `data`.
 */
function hasEnvelope(model: Model, args: Args): boolean {
  const { data } = args;
  const keys = givenKeys(args);
  if (!isArgs(data) || keys.some((key) => key !== 'data' && key !== 'where')) return false;
  if (keys.some((key) => !model.fields.has(key))) return true;
  return givenKeys(data).every((key) => model.fields.has(key));
}
