export { prismaParanoid as default, prismaParanoid, withParanoid } from './client/extension.ts';
export { ParanoidError } from './errors.ts';
export type { ParanoidErrorCode } from './errors.ts';
export type {
  ParanoidArgs,
  ParanoidClient,
  ParanoidTypeMap,
  ParanoidTypes,
} from './client/client-types.ts';
export type {
  ParanoidManyMethod,
  ParanoidMethods,
  ParanoidPruneMethod,
  ParanoidRowMethod,
  ParanoidTransaction,
  ParanoidViews,
} from './client/types.ts';
export type { Metadata, MetadataField, MetadataModel } from './metadata.ts';
export type {
  LogLevel,
  ModelConfig,
  ParanoidOptions,
  RelationRule,
  SoftDeleteDefaultConfig,
} from './options.ts';
