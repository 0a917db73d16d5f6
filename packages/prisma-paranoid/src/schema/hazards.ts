import { logWarnings } from '../messages.ts';
import { cascadeReach, placeOf } from './graph.ts';
import type { Model, Relation, Schema } from './graph.ts';
import { belowParanoid, leavesOrphans, toOneRelations } from './relations.ts';

/** Returns a warning for each model whose real delete cascades into a paranoid model. */
export function cascadeHazards(schema: Schema, paranoid: (model: Model) => boolean): string[] {
  return [...schema.values()].flatMap((model) => {
    if (paranoid(model)) return [];
    const reached = cascadeReach(model, () => true);
    const lost = [...reached].filter(paranoid);
    if (lost.length === 0) return [];
    const relations = [...cascadeReach(model, (other) => !paranoid(other))]
      .flatMap(({ dependents }) => dependents)
      .filter(({ source, onDelete }) => onDelete === 'cascade' && paranoid(source))
      .map(placeOf);
    const names = lost.map(({ name }) => name);
    return logWarnings.cascadeHazard(model.name, names, relations);
  });
}

/**
 * The relations through which a real delete from `root` can destroy a row of a paranoid model, or a
 * child with the rule `'keep'`.
 */
export function destructiveRelations(root: Model): Relation[] {
  return [...cascadeReach(root, () => true)]
    .flatMap(({ dependents }) => dependents)
    .filter(
      ({ source, onDelete, rule }) => onDelete === 'cascade' && (source.marker || rule === 'keep'),
    );
}

/** Returns a warning that lists the relations that `hideOrphans` would change, if any exist. */
export function orphanHazards(schema: Schema, paranoid: (model: Model) => boolean): string[] {
  const candidates = toOneRelations(schema).filter((relation) => leavesOrphans(relation, paranoid));
  const exposed = belowParanoid(candidates, paranoid).filter(({ rule }) => rule === 'null');
  return exposed.length > 0 ? [logWarnings.orphans(exposed.map(placeOf))] : [];
}
