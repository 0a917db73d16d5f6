// Report mode logs what the extension would do to a call. Arguments contain users' data, so it logs
// only the names of models and fields.
import { isArgs } from '../args.ts';
import { ParanoidError } from '../errors.ts';
import { report } from '../messages.ts';
import type { Context } from '../rewrite/context.ts';
import { countOrderOf } from '../rewrite/count-order.ts';
import type { Mask } from '../rewrite/mask.ts';
import { planCall } from '../rewrite/plan.ts';
import type { Call, Plan } from '../rewrite/plan.ts';
import { logicalKeys, placeOf } from '../schema/graph.ts';
import type { Schema } from '../schema/graph.ts';
import { chooseMarkerWrite } from '../steps/marker-write.ts';

/** Returns a function that logs how a call would change, if it would. */
export function createReporter(
  schema: Schema,
  context: Context,
  log: (line: string) => void,
): (call: Call) => void {
  const markers = new Set([...schema.values()].flatMap(({ marker }) => marker?.field ?? []));
  return (call) => {
    let changes: string[];
    try {
      changes = changesIn(call, planCall(call, context), markers);
    } catch (error) {
      // Any other error comes from one of the user's callbacks, and its message may contain data.
      const known = error instanceof ParanoidError;
      changes = [report.throws(known ? `${error.code} (${error.message})` : 'from a callback')];
    }
    if (changes.length > 0) log(report.line(`${call.model.name}.${call.operation}`, changes));
  };
}

function changesIn(call: Call, plan: Plan, markers: Set<string>): string[] {
  const { model, operation, args } = call;
  // The rewrite reuses the objects that it does not change. The second search skips those, so it
  // never looks inside a Json value.
  const seen = new Set<object>();
  const given = new Set(markerPaths(args, markers, seen));
  const sent = new Set(markerPaths([plan.args, { data: plan.earlier }], markers, seen));
  const added = [...sent].filter((path) => !given.has(path));
  const parents = operation.startsWith('create') ? [] : model.hiddenBy.map(({ name }) => name);
  // Such a parent is never null in the result, because its child is not found at all.
  const masked = maskPaths(plan.masks).filter((path) => !parents.includes(path));
  const cascading = plan.writes.deletion.models.filter(({ marker }) => marker.cascades);
  const roots = chooseMarkerWrite(call, plan) ? [model, ...cascading] : cascading;
  const order = countOrderOf(model, operation, args);
  const { notFoundAdvice } = plan.writes;
  return [
    ...(plan.operation === operation ? [] : [report.runsAs(plan.operation)]),
    ...(added.length > 0 ? [report.adds(added)] : []),
    ...(parents.length > 0 ? [report.hides(model.name, parents)] : []),
    ...(masked.length > 0 ? [report.masks(masked)] : []),
    ...plan.writes.pending.map(({ relation }) => report.spares(placeOf(relation))),
    ...roots.map(({ name }) => report.cascades(name)),
    ...(notFoundAdvice ? [report.notFound(notFoundAdvice)] : []),
    ...(order ? [report.sorts(placeOf(order.relation))] : []),
  ];
}

/**
 * Returns the paths to the markers in `value`, such as `where.posts.some.deletedAt`. It skips the
 * objects in `seen`.
 */
function markerPaths(
  value: unknown,
  markers: Set<string>,
  seen: Set<object>,
  prefix = '',
): string[] {
  if (Array.isArray(value)) {
    return value.flatMap((item) => markerPaths(item, markers, seen, prefix));
  }
  if (!isArgs(value) || ArrayBuffer.isView(value) || seen.has(value)) return [];
  seen.add(value);
  return Object.entries(value).flatMap(([key, inner]) => {
    if (markers.has(key) && inner !== undefined) return prefix + key;
    return markerPaths(
      inner,
      markers,
      seen,
      logicalKeys.includes(key) ? prefix : `${prefix}${key}.`,
    );
  });
}

function maskPaths(masks: Mask[]): string[] {
  return masks.flatMap(({ field, model, children }) => [
    ...(model ? [field] : []),
    ...maskPaths(children).map((path) => `${field}.${path}`),
  ]);
}
