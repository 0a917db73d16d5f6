export { bigfig as default } from './bigfig.ts';
export { Config } from './config.ts';
export { BigfigError } from './errors.ts';
export type { BigfigErrorCode } from './errors.ts';
export { layer } from './layer.ts';
export { cloner, matcher, merger } from './read/hooks.ts';
export type { AnyConfig } from './read/inspect.ts';
export type { DeepReadonly, Layered, Resolved } from './infer.ts';
export type {
  CallOptions,
  Cloner,
  ConfigOptions,
  Context,
  DimensionDeclaration,
  DimensionMatcher,
  Explanation,
  Hooks,
  Matcher,
  Merger,
  SectionContext,
  SectionInfo,
  SpecializeOptions,
  Tree,
} from './types.ts';
