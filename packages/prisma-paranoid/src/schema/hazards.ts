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
    return (
      `${model.name} is not paranoid, so deleting from it cascades in the database and destroys ` +
      `rows of ${lost.map(({ name }) => name).join(', ')}. Make ${model.name} paranoid, or use ` +
      `onDelete: Restrict on ${relations.join(', ')}.`
    );
  });
}
