import { and, copy, isArgs, isGiven } from '../args.ts';
import type { Args } from '../args.ts';
import { advice, errors, logWarnings } from '../messages.ts';
import { canBeAbsent, isParanoid, placeOf } from '../schema/graph.ts';
import type { Model } from '../schema/graph.ts';
import { destructiveRelations } from '../schema/hazards.ts';
import type { Context } from './context.ts';
import { countOrderOf, warnOfCounts } from './count-order.ts';
import { pageWhere } from './cursor.ts';
import { rewriteData } from './data.ts';
import type { Pending, Writes } from './data.ts';
import { Deletion } from './deletion.ts';
import { excludesLive, onlyClears } from './handwritten.ts';
import { plainWhere } from './keys.ts';
import type { Mask } from './mask.ts';
import { hidden, notHidden } from './presence.ts';
import { liveSelection } from './selection.ts';
import { liveRelations, needsMarker } from './where.ts';

/** Which of `$withDeleted()` and `$onlyDeleted()` a call was made through. */
export type Visibility = 'withDeleted' | 'onlyDeleted';
/** Which added method made a call: `forceDelete` or `restore`, or their forms for many rows. */
export type Intent = 'force' | 'restore';

export interface Call {
  model: Model;
  operation: string;
  args: Args;
  visibility?: Visibility;
  intent?: Intent;
  /** The `before` date of `prune`, if this call is the real delete that `prune` makes. */
  pruneBefore?: Date;
}

/** The query to send in place of a call, and what must be done around it. */
export interface Plan {
  operation: string;
  args: Args;
  masks: Mask[];
  writes: Writes;
  /** Data for updates of the same row that must run before the query. */
  earlier: Args[];
  /** True if the database must do an order by count itself, although it counts deleted rows. */
  keepsOrder?: boolean;
}

export const reads: ReadonlySet<string> = new Set([
  'findUnique',
  'findUniqueOrThrow',
  'findFirst',
  'findFirstOrThrow',
  'findMany',
  'count',
  'aggregate',
  'groupBy',
]);
const creates = ['create', 'createMany', 'createManyAndReturn'];
export const updates: ReadonlySet<string> = new Set([
  'update',
  'updateMany',
  'updateManyAndReturn',
  'upsert',
]);
const changes = [...updates, 'delete', 'deleteMany'];

/** The operations that are rewritten. Only MongoDB's raw ones are not. */
export const operations: ReadonlySet<string> = new Set([...reads, ...creates, ...changes]);

export function planCall(call: Call, context: Context): Plan {
  const { model, operation, visibility, intent } = call;
  const masks: Mask[] = [];
  const args = copy(visibility ? call.args : liveSelection(model, call.args, masks, context));
  const removes = operation === 'delete' || operation === 'deleteMany';
  const locate = (): Args => plainWhere(model, args.where);
  const writes = noWrites(visibility, context);
  const plan: Plan = { operation, args, masks, writes, earlier: [] };

  checkCanChange(call, removes, writes);
  warnOfLiveChildren(call, context);
  if (!visibility && isGiven(args.orderBy)) {
    warnOfCounts(model, countOrderOf(model, operation, args)?.rest ?? args.orderBy, context);
  }

  if (!creates.includes(operation)) {
    const where = rootWhere(call, removes);
    // With the strictUndefinedChecks preview feature, Prisma rejects `where: undefined`. Keep an
    // `undefined` in the filter, so that it still does.
    const unset = 'where' in args && args.where === undefined;
    if (where !== args.where) args.where = unset ? { AND: undefined, ...(where as Args) } : where;
  }

  if (removes && !model.marker && visibility === 'onlyDeleted') throw errors.noTrash(model.name);
  if (removes && intent !== 'force' && isParanoid(model)) {
    if (isGiven(args.data)) {
      throw errors.unwantedData(`${model.delegate}.${operation}`, 'dataOnDelete');
    }
    plan.operation = operation === 'delete' ? 'update' : 'updateMany';
    args.data = writes.deletion.data(model);
    writes.removals.push({ model, where: locate });
  } else if (intent === 'restore' && model.marker) {
    args.data = { ...(isArgs(args.data) && args.data), ...model.marker.restoreData() };
  } else if (operation === 'create') {
    args.data = rewriteData(model, args.data, writes);
  } else if (operation === 'update' || operation === 'upsert') {
    const key = operation === 'update' ? 'data' : 'update';
    args[key] = rewriteData(model, args[key], writes, locate, plan.earlier);
    if (operation === 'upsert') args.create = rewriteData(model, args.create, writes);
  }
  return plan;
}

/**
 * Detects a handwritten purge or restore that the filter for live rows would defeat. A call for
 * many rows would silently count 0, so it throws. A call for one row is still sent, because callers
 * catch the P2025 that Prisma rejects it with. The advice is added to that error.
 */
function checkCanChange(call: Call, removes: boolean, writes: Writes): void {
  const { model, operation, args, visibility, intent } = call;
  const { marker } = model;
  if (!marker || intent) return;
  const many = operation.includes('Many');
  if (removes && (visibility === 'onlyDeleted' || excludesLive(marker, args.where))) {
    if (many) throw errors.deletesNothing(model.name);
    writes.notFoundAdvice = advice.deletesNothing(model.name);
  }
  const clears = operation.startsWith('update') && onlyClears(marker, args.data);
  if (clears && !visibility && needsMarker(model, args.where)) {
    const name = `${model.delegate}.${operation}`;
    if (many) throw errors.restoresNothing(name, marker.field);
    writes.notFoundAdvice = advice.restoresNothing(name, marker.field);
  }
}

/**
 * `$onlyDeleted().model.forceDelete` matches no live row, but the database's cascade can still
 * reach one. Apps erase an account this way on purpose, so the call warns and does not throw.
 */
function warnOfLiveChildren(
  { model, operation, visibility, intent }: Call,
  context: Context,
): void {
  if (visibility !== 'onlyDeleted' || intent !== 'force' || operation !== 'delete') return;
  const relations = destructiveRelations(model).map(placeOf);
  if (relations.length > 0) context.warn(logWarnings.destroysChildren(model.delegate, relations));
}

/**
 * Plans a call again, after later extensions have changed the arguments of `first` into `given`.
 * The parts that were already rewritten have a condition on the marker, so they are not filtered
 * twice.
 */
export function planAdditions(call: Call, first: Plan, given: Args): Plan {
  // Do not warn again. The first plan's soft deletes would now look like handwritten ones.
  const context = { ...first.writes.context, warn() {} };
  const sent = first.args;
  const { model, operation, visibility, intent } = call;
  const removes = operation.startsWith('delete');
  const masks: Mask[] = [];
  const args = copy(visibility ? given : liveSelection(model, given, masks, context));
  const lostMarker = !needsMarker(model, sent.where) && needsMarker(model, args.where);
  const alwaysScoped = visibility === 'onlyDeleted' || model.hiddenBy.length > 0;
  if (!creates.includes(operation) && (lostMarker || alwaysScoped)) {
    args.where = rootWhere({ ...call, args }, removes);
  } else if (!visibility && isArgs(args.where)) args.where = liveRelations(model, args.where);

  // Another extension's hook on `delete` does not expect `data`, and may have dropped it.
  if ((removes || intent === 'restore') && isArgs(sent.data)) {
    args.data = { ...sent.data, ...(isArgs(args.data) && args.data) };
  }
  const writes = noWrites(visibility, context);
  for (const key of ['data', 'create', 'update']) {
    const creating = key === 'create' || operation === 'create';
    const locate = creating ? undefined : (): Args => plainWhere(model, args.where);
    if (key in args) args[key] = rewriteData(model, args[key], writes, locate);
  }
  const cascading = writes.deletion.models.find(({ marker }) => marker.cascades);
  if (cascading) throw errors.lateCascade(cascading.name);
  const pending = pendingIn(writes.pending, first);
  return { ...first, args, masks, writes: { ...first.writes, pending } };
}

/**
 * Combines the pending writes of both plans. Prisma clones the arguments for each extension, so the
 * look-ups must change the objects in `found`, which belong to the last clone. But only the first
 * plan knows which deletes come before each write.
 */
function pendingIn(found: Pending[], first: Plan): Pending[] {
  const known = [...first.writes.pending];
  const pending = found.map((write) => {
    const index = known.findIndex(
      ({ relation, key }) => relation === write.relation && key === write.key,
    );
    return index < 0 ? write : { ...write, removals: known.splice(index, 1)[0]!.removals };
  });
  // The earlier updates are not part of the arguments, so they were never cloned.
  return first.earlier.length > 0 ? [...first.writes.pending, ...pending] : pending;
}

function noWrites(visibility: Visibility | undefined, context: Context): Writes {
  return {
    context,
    hideDeleted: !visibility,
    deletion: new Deletion(),
    removals: [],
    reusable: [],
    pending: [],
  };
}

function rootWhere(
  { model, operation, args, visibility, intent }: Call,
  removes: boolean,
): unknown {
  if (!visibility && operation.startsWith('find')) return pageWhere(model, args);
  let where = visibility ? args.where : liveRelations(model, args.where);
  const { marker } = model;
  if (visibility === 'onlyDeleted' && canBeAbsent(model)) {
    where = and(where, marker?.deleted() ?? hidden(model));
  }
  if (!visibility && !intent && model.hiddenBy.length > 0) where = and(where, notHidden(model));
  if (!marker || intent === 'force') return where;
  if (intent === 'restore') return and(where, marker.deleted());
  // A delete always gets the live filter, so it never overwrites the marker of an earlier delete.
  if (removes || (!visibility && needsMarker(model, args.where))) return and(where, marker.live());
  return where;
}
