import type { Args } from '../args.ts';
import { cascadeReach, isParanoid, opposite } from '../schema/graph.ts';
import type { Model, ParanoidModel } from '../schema/graph.ts';

// How far the filter looks down, and how large it may grow. Past that, any child keeps a row.
const maxDepth = 5;
export const maxConditions = 60;

/**
 * A filter for the rows deleted before a date whose real delete the database would neither refuse
 * nor carry into a row that is not due itself.
 */
export function prunable(root: ParanoidModel, before: Date): Args {
  let size = 0;

  const harmless = (model: Model, depth: number): Args[] =>
    model.dependents.flatMap((relation): Args[] => {
      const { source: child, onDelete } = relation;
      if (onDelete === 'keep' || (onDelete === 'cascade' && !matters(child))) return [];
      size += 1;
      const { name, list } = opposite(relation);
      const undated = child.marker && child.marker.type !== 'date';
      if (
        onDelete === 'restrict' ||
        undated ||
        child === root ||
        depth === 0 ||
        size > maxConditions
      ) {
        return [{ [name]: list ? { none: {} } : null }];
      }
      const own = isParanoid(child) ? [isDue(child, before)] : [];
      const fit = { AND: [...own, ...harmless(child, depth - 1)] };
      return [{ [name]: list ? { every: fit } : { isNot: { NOT: fit } } }];
    });

  for (let depth = maxDepth; ; depth--) {
    size = 0;
    const conditions = harmless(root, depth);
    if (size <= maxConditions || depth === 1) return { AND: [isDue(root, before), ...conditions] };
  }
}

/** Never NULL in SQL, so that it can be negated. */
export function isDue({ marker, fields }: ParanoidModel, before: Date): Args {
  const present = !fields.get(marker.field)!.isRequired && { not: null };
  return { AND: [marker.deleted(), { [marker.field]: { lt: before, ...present } }] };
}

/** Whether destroying a row of this model could destroy a paranoid row, or be refused. */
function matters(model: Model): boolean {
  return [...cascadeReach(model, () => true)].some(
    ({ marker, dependents }) => marker || dependents.some((edge) => edge.onDelete === 'restrict'),
  );
}
