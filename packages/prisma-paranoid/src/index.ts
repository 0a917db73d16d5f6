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
  ParanoidViews,
} from './client/types.ts';
export type { Metadata, MetadataField, MetadataModel } from './schema/metadata.ts';
export type {
  LogLevel,
  ModelConfig,
  ParanoidOptions,
  SoftDeleteDefaultConfig,
} from './schema/options.ts';
