import { errors } from '../messages.ts';
import type { RelationRule } from '../options.ts';
import type { Marker } from './marker.ts';
import type { MetadataField, MetadataModel } from '../metadata.ts';

export interface Model {
  name: string;
  /** The model's property name on the client, such as `post`. */
  delegate: string;
  fields: Map<string, MetadataField>;
  relations: Map<string, Relation>;
  /** The unique key that identifies a row. It has no fields for an SQL view without a key. */
  key: { name: string; fields: readonly string[] };
  /** Whether `key` is a primary key. Any other unique index may be partial. */
  hasPrimaryKey: boolean;
  /** True for an SQL view. It has no foreign keys, even if it declares relations. */
  isView: boolean;
  /** The relations whose foreign keys refer to this model. */
  dependents: Relation[];
  /** The `'hide'` relations. A row is hidden while one of these parents is deleted or hidden. */
  hiddenBy: Relation[];
  /** Only paranoid models have a marker. */
  marker?: Marker;
}

export type ParanoidModel = Model & { marker: Marker };

export interface Relation {
  name: string;
  source: Model;
  target: Model;
  list: boolean;
  optional: boolean;
  /** The fields of the foreign key. It is empty if the other side has the foreign key. */
  from: readonly string[];
  /** The fields of the target that the foreign key refers to. */
  to: readonly string[];
  /** What a real delete of the target does. `'keep'` means `SetNull` or `SetDefault`. */
  onDelete: 'cascade' | 'restrict' | 'keep';
  rule: RelationRule;
}

export type Schema = Map<string, Model>;

export function isParanoid(model: Model): model is ParanoidModel {
  return model.marker !== undefined;
}

/** Whether some of its rows may be deleted or hidden. */
export function canBeAbsent(model: Model): boolean {
  return model.marker !== undefined || model.hiddenBy.length > 0;
}

/** A relation's name in options and messages, such as `Post.author`. */
export function placeOf({ source, name }: Relation): string {
  return `${source.name}.${name}`;
}

export const logicalKeys: readonly string[] = ['AND', 'OR', 'NOT'];

/**
 * Whether a key of a filter is the name of a compound key, such as `userId_club`. Prisma 7.10
 * leaves `@@unique([a, b], where: ...)` out of its DMMF, so the metadata cannot list every such
 * name. Any name that is not a field or a logical operator counts. Prisma rejects unknown names.
 */
export function isCompoundKey(model: Model, name: string): boolean {
  return !model.fields.has(name) && !logicalKeys.includes(name);
}

export function buildSchema(models: readonly MetadataModel[]): Schema {
  const schema: Schema = new Map(models.map((model) => [model.name, buildModel(model)]));
  for (const source of schema.values()) {
    for (const field of source.fields.values()) {
      const target = schema.get(field.type);
      if (!target) continue;
      if (field.isList === undefined) {
        throw errors.brokenMetadata(`${source.name}.${field.name}`, 'isList');
      }
      const relation: Relation = {
        name: field.name,
        source,
        target,
        list: field.isList,
        optional: field.isRequired === false,
        from: field.relationFromFields ?? [],
        to: field.relationToFields ?? [],
        onDelete: deleteRule(field),
        rule: 'null',
      };
      source.relations.set(field.name, relation);
      const holdsKey = relation.from.length > 0 && !relation.list && !source.isView;
      if (holdsKey) target.dependents.push(relation);
    }
  }
  return schema;
}

function buildModel(model: MetadataModel): Model {
  const { name, fields, primaryKey, uniqueIndexes = [] } = model;
  const byName = new Map(fields.map((field) => [field.name, field]));
  const declared = [...(primaryKey ? [primaryKey] : []), ...uniqueIndexes].map((key) => ({
    name: (key.fields.length > 1 && key.name) || key.fields.join('_'),
    fields: key.fields,
  }));
  const single = (field: MetadataField): Model['key'] => ({
    name: field.name,
    fields: [field.name],
  });
  const keys = [
    ...fields.filter((field) => field.isId).map(single),
    ...declared,
    ...fields.filter((field) => field.isUnique).map(single),
  ];
  const key = keys.find((key) => key.fields.every((f) => byName.get(f)?.isRequired !== false));
  return {
    name,
    delegate: name[0]!.toLowerCase() + name.slice(1),
    fields: byName,
    relations: new Map(),
    key: key ?? { name: '', fields: [] },
    hasPrimaryKey: Boolean(primaryKey) || fields.some((field) => field.isId),
    // Older metadata has no `isView`. There, a model without a unique key must be an SQL view.
    isView: model.isView ?? (!key && fields.every((field) => field.isId === false)),
    dependents: [],
    hiddenBy: [],
  };
}

function deleteRule(field: MetadataField): Relation['onDelete'] {
  // The DMMF has no `relationOnDelete` if the schema has no `onDelete`. These are Prisma's
  // defaults.
  const rule = field.relationOnDelete ?? (field.isRequired ? 'Restrict' : 'SetNull');
  if (rule === 'Cascade') return 'cascade';
  return rule === 'Restrict' || rule === 'NoAction' ? 'restrict' : 'keep';
}

/** The other side of a relation. */
export function opposite(relation: Relation): Relation {
  const label = (side: Relation): unknown => side.source.fields.get(side.name)!.relationName;
  for (const other of relation.target.relations.values()) {
    if (other !== relation && other.target === relation.source) {
      if (label(other) === label(relation)) return other;
    }
  }
  throw errors.brokenMetadata(placeOf(relation), 'opposite field');
}

/**
 * Returns `root` and the models that its delete reaches through `onDelete: Cascade`. The search
 * only enters the models that `through` accepts.
 */
export function cascadeReach(root: Model, through: (model: Model) => boolean): Set<Model> {
  const reached = new Set([root]);
  for (const model of reached) {
    for (const { source, onDelete } of model.dependents) {
      if (onDelete === 'cascade' && through(source)) reached.add(source);
    }
  }
  return reached;
}

/**
 * Returns the relations that a soft cascade must follow (Cascade) or check (Restrict). A Restrict
 * relation with the rule `'hide'` or `'keep'` is left out, because that rule already says what
 * happens to the children.
 */
export function cascadeEdges(model: Model): Relation[] {
  return model.dependents.filter(
    ({ source, onDelete, rule }) =>
      (onDelete === 'restrict' && rule === 'null') || (onDelete === 'cascade' && source.marker),
  );
}
