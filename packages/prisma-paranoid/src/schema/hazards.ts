import { logWarnings } from '../errors.ts';
import { cascadeReach } from './graph.ts';
import type { Model, Schema } from './graph.ts';

/** One warning for each model whose real delete the database would carry into paranoid rows. */
export function cascadeHazards(schema: Schema, paranoid: (model: Model) => boolean): string[] {
  return [...schema.values()].flatMap((model) => {
    if (paranoid(model)) return [];
    const reached = cascadeReach(model, () => true);
    const lost = [...reached].filter(paranoid);
    if (lost.length === 0) return [];
    const relations = [...cascadeReach(model, (other) => !paranoid(other))]
      .flatMap(({ dependents }) => dependents)
      .filter(({ source, onDelete }) => onDelete === 'cascade' && paranoid(source))
      .map(({ source, name }) => `${source.name}.${name}`);
    const names = lost.map(({ name }) => name);
    return logWarnings.cascadeHazard(model.name, names, relations);
  });
}
