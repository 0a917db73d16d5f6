import { isArgs } from './args.ts';
import { errors } from './messages.ts';

/** Increase this when a reader of the previous format would misread the new one. */
export const formatVersion = 1;

/** The part of a field in Prisma's DMMF that soft delete needs. */
export interface MetadataField {
  readonly name: string;
  readonly type: string;
  readonly kind?: string;
  readonly isList?: boolean;
  readonly isRequired?: boolean;
  readonly isId?: boolean;
  readonly isUnique?: boolean;
  readonly nativeType?: readonly [string, readonly string[]] | null;
  readonly relationName?: string | null;
  readonly relationFromFields?: readonly string[];
  readonly relationToFields?: readonly string[];
  readonly relationOnDelete?: string;
}

interface MetadataKey {
  readonly name?: string | null;
  readonly fields: readonly string[];
}

/** The part of a model in Prisma's DMMF that soft delete needs. */
export interface MetadataModel {
  readonly name: string;
  /** Set on a `view` block. The DMMF does not have it. */
  readonly isView?: boolean;
  readonly fields: readonly MetadataField[];
  readonly primaryKey?: MetadataKey | null;
  readonly uniqueIndexes?: readonly MetadataKey[];
}

/** The description of the schema that the generator writes. */
export interface Metadata {
  /** The format's version. Without one, it is read as 1. */
  readonly version?: number;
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
