import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import { buildSchema, cascadeEdges, cascadeReach, isParanoid, placeOf } from './graph.ts';
import type { Model, ParanoidModel, Schema } from './graph.ts';
import { createMarker } from './marker.ts';
import type { Marker } from './marker.ts';
import { readMetadata } from '../metadata.ts';
import { checkOptions } from '../options.ts';
import type { ParanoidOptions } from '../options.ts';
import { applyRules, toOneRelations } from './relations.ts';

/** Builds the graph of models, and applies the options to it. Throws if an option is wrong. */
export function configure(options: ParanoidOptions): Schema {
  const schema = buildSchema(readMetadata(options?.metadata));
  checkOptions(options, [...schema.keys()], toOneRelations(schema).map(placeOf));
  for (const model of schema.values()) model.marker = markerOf(model, schema, options);
  const paranoid = [...schema.values()].filter(isParanoid);
  if (paranoid.length === 0) {
    throw errors.nothingParanoid(options.defaultConfig?.field?.name ?? 'deletedAt');
  }
  applyRules(schema, options);
  for (const model of paranoid) {
    const cascade = options.models?.[model.name]?.cascade ?? options.defaultConfig?.cascade;
    if (cascade && cascadeEdges(model).length > 0) enableCascade(model);
  }
  checkPrecision(schema);
  return schema;
}

function markerOf(model: Model, schema: Schema, options: ParanoidOptions): Marker | undefined {
  const shared = options.defaultConfig ?? {};
  const own = options.models?.[model.name];
  const name = own?.field?.name ?? shared.field?.name ?? 'deletedAt';
  const field = model.fields.get(name);
  if (!(own ? (own.paranoid ?? true) : options.auto && field)) return undefined;
  if (!field) throw errors.missingField(model.name, name);

  const sharedType = shared.field?.type ?? 'date';
  const type = own?.field?.type ?? sharedType;
  // The default `valueOnDelete` and `valueOnFilter` only suit a marker of the default type.
  const inherited = type === sharedType ? shared : {};

  const columns = (hook: 'dataOnDelete' | 'dataOnRestore') => (): Args => {
    const data: Args = {};
    for (const config of [shared, own]) {
      const place = `the result of ${hook} for ${model.name}`;
      const given = config?.[hook]?.({ model: model.name }) ?? {};
      if (!isArgs(given) || typeof given.then === 'function') {
        throw errors.badOption(place, 'an object of columns, and not a promise');
      }
      for (const [column, value] of Object.entries(given)) {
        if (value === undefined) continue;
        if (hasColumn(model, column)) data[column] = value;
        // A hook in `defaultConfig` may return columns that only some models have.
        else if (config === own || ![...schema.values()].some((m) => hasColumn(m, column))) {
          throw errors.unknownColumn(hook, model.name, column);
        }
      }
    }
    return data;
  };

  return createMarker(model.name, field, {
    type,
    valueOnDelete: own?.valueOnDelete ?? inherited.valueOnDelete,
    valueOnFilter: own?.valueOnFilter ?? inherited.valueOnFilter,
    deleteColumns: columns('dataOnDelete'),
    restoreColumns: columns('dataOnRestore'),
  });
}

function hasColumn(model: Model, name: string): boolean {
  return model.fields.has(name) && !model.relations.has(name);
}

function enableCascade(root: ParanoidModel): void {
  root.marker.cascades = true;
  for (const { marker } of cascadeReach(root, isParanoid) as Set<ParanoidModel>) {
    if (marker.type === 'date') marker.stamped = true;
  }
}

/** Throws if a cascade uses a marker whose declared type drops milliseconds on this database. */
export function checkPrecision(schema: Schema, provider?: string): void {
  for (const root of schema.values()) {
    if (!root.marker?.cascades) continue;
    for (const model of cascadeReach(root, isParanoid) as Set<ParanoidModel>) {
      if (model.marker.stamped && !keepsMilliseconds(model, provider)) {
        throw errors.cannotCascade(root.name, `${model.name}.${model.marker.field}`);
      }
    }
  }
}

function keepsMilliseconds({ fields, marker }: ParanoidModel, provider?: string): boolean {
  const { nativeType } = fields.get(marker.field)!;
  if (!nativeType) return true;
  const [type, [digits]] = nativeType;
  if (['Date', 'Time', 'Timetz', 'SmallDateTime'].includes(type)) return false;
  // If the type has no precision argument, MySQL stores whole seconds and PostgreSQL stores
  // microseconds.
  return digits === undefined ? provider !== 'mysql' : Number(digits) >= 3;
}
