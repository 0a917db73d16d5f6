import { keyWarnings } from '../messages.ts';
import { buildSchema, opposite } from '../schema/graph.ts';
import type { Model } from '../schema/graph.ts';
import { cascadeHazards, orphanHazards } from '../schema/hazards.ts';
import { liveOnlyIndex } from './index-sql.ts';
import type { SourceModel } from './source.ts';

/**
 * Lists the parts of the schema that conflict with soft delete. It assumes that every model with a
 * marker is paranoid.
 */
export function schemaWarnings(
  models: readonly SourceModel[],
  provider: string,
  markerNames: string[],
): string[] {
  const schema = buildSchema(models);
  const paranoid = new Set<string>();
  const warnings: string[] = [];
  for (const model of models) {
    const marker = model.fields.find((field) => markerNames.includes(field.name));
    if (!marker || model.isView) continue;
    paranoid.add(model.name);
    for (const key of uniqueKeys(model)) {
      if (key.includes(marker.name)) continue;
      const name = `${model.name}.${key.length > 1 ? `(${key.join(', ')})` : key[0]}`;
      const need = whyFullyUnique(schema.get(model.name)!, key);
      if (model.partialKeys.includes(key.join())) {
        if (need) warnings.push(keyWarnings.wronglyPartial(name, need));
      } else if (need) warnings.push(keyWarnings.mustStay(name, need));
      else warnings.push(keyWarnings.blocks(name, liveOnlyIndex(provider, model, key, marker)));
    }
  }
  const hasMarker = ({ name }: Model): boolean => paranoid.has(name);
  return [...warnings, ...cascadeHazards(schema, hasMarker), ...orphanHazards(schema, hasMarker)];
}

function uniqueKeys({ fields, uniqueFields, partialKeys }: SourceModel): (readonly string[])[] {
  const single = fields.filter((field) => field.isUnique).map((field) => [field.name]);
  const keys = [...single, ...uniqueFields, ...partialKeys.map((key) => key.split(','))];
  return [...new Map(keys.map((key) => [key.join(), key])).values()];
}

/** Returns the reason why `key` must stay unique among deleted rows too, if there is one. */
function whyFullyUnique(model: Model, key: readonly string[]): string | undefined {
  const isKey = (fields: readonly string[]): boolean =>
    fields.length === key.length && fields.every((field) => key.includes(field));
  for (const relation of model.relations.values()) {
    const other = opposite(relation);
    // Prisma joins on these columns. A second matching row would repeat the parent in results, and
    // make relation filters wrong.
    if (isKey(relation.from) && !other.list) return keyWarnings.oneToOne(relation.name);
    if (isKey(other.to)) return keyWarnings.referenced(`${other.source.name}.${other.name}`);
  }
  return isKey(model.key.fields) ? keyWarnings.identifies : undefined;
}
