export { bigfig as default } from './bigfig.ts';
export { Config } from './config.ts';
export { BigfigError } from './errors.ts';
export type { BigfigErrorCode } from './errors.ts';
export { cloner, matcher, merger } from './hooks.ts';
export type { DeepReadonly, Resolved } from './infer.ts';
export type {
  CallOptions,
  Cloner,
  ConfigOptions,
  Context,
  DimensionDeclaration,
  DimensionMatcher,
  Explanation,
  Matcher,
  Merger,
  SectionContext,
  SectionInfo,
} from './types.ts';
