import { isArgs } from './args.ts';
import { errors } from './messages.ts';

/** Increase this when a reader of the previous format would misread the new one. */
export const formatVersion = 1;

/**
 * One field of a model, as the generator describes it. The properties have the same names and
 * meanings as in the DMMF, which is Prisma's own description of a schema.
 */
export interface MetadataField {
  /** The field's name in the Prisma schema. */
  readonly name: string;
  /** A scalar type such as `'DateTime'`, or the name of an enum or a model. */
  readonly type: string;
  /** `'scalar'`, `'enum'`, or `'object'` for a relation. */
  readonly kind?: string;
  /** True for a list. Set-up throws if a relation field does not have this property. */
  readonly isList?: boolean;
  /** False for an optional field. */
  readonly isRequired?: boolean;
  /** True if the field has `@id`. */
  readonly isId?: boolean;
  /** True if the field has `@unique`. */
  readonly isUnique?: boolean;
  /** The `@db` type of a date, with its arguments, as in `['Timestamp', ['3']]`. */
  readonly nativeType?: readonly [string, readonly string[]] | null;
  /** The name that both sides of a relation share. */
  readonly relationName?: string | null;
  /** The `fields` of `@relation`, which form the foreign key. */
  readonly relationFromFields?: readonly string[];
  /** The `references` of `@relation`. */
  readonly relationToFields?: readonly string[];
  /** The `onDelete` of `@relation`, if the schema has one. */
  readonly relationOnDelete?: string;
}

interface MetadataKey {
  readonly name?: string | null;
  readonly fields: readonly string[];
}

/**
 * One model or SQL view, as the generator describes it. Except for `isView`, the properties have
 * the same names and meanings as in the DMMF, which is Prisma's own description of a schema.
 */
export interface MetadataModel {
  /** The model's name in the Prisma schema. */
  readonly name: string;
  /** True for an SQL view, which is a `view` block in the schema. */
  readonly isView?: boolean;
  /** Its scalar and relation fields. */
  readonly fields: readonly MetadataField[];
  /** Its `@@id`, if it has one. */
  readonly primaryKey?: MetadataKey | null;
  /** Its `@@unique` keys. */
  readonly uniqueIndexes?: readonly MetadataKey[];
}

/**
 * The description of your schema that `prisma-metadata-generator` writes. Import the default export
 * of the generated file, and pass it as the `metadata` option.
 */
export interface Metadata {
  /** The version of the file's format. The default is 1. */
  readonly version?: number;
  /** Every model and SQL view in the schema. */
  readonly models: readonly MetadataModel[];
}

export function readMetadata(metadata: unknown): readonly MetadataModel[] {
  if (!isArgs(metadata)) throw errors.noMetadata();
  const { version = 1, models } = metadata;
  if (version !== formatVersion) throw errors.metadataVersion(version, formatVersion);
  if (!Array.isArray(models)) throw errors.noMetadata();
  models.forEach((model: unknown, index) => {
    if (!isArgs(model) || typeof model.name !== 'string') {
      throw errors.brokenMetadata(`models[${index}]`, 'name');
    }
    if (!Array.isArray(model.fields)) throw errors.brokenMetadata(model.name, 'fields');
    model.fields.forEach((field: unknown, position) => {
      if (!isArgs(field) || typeof field.name !== 'string' || typeof field.type !== 'string') {
        throw errors.brokenMetadata(`${model.name}.fields[${position}]`, 'name or type');
      }
    });
  });
  return models;
}
