export { check } from './check.ts';
export type { CheckOptions, CheckResult } from './check.ts';
export type { DeadValue } from './dead.ts';
export { diff } from './diff.ts';
export type { Change } from './diff.ts';
export type { Issue } from './issues.ts';
export type { Schema } from './schema.ts';
export type { SpaceOptions } from './space.ts';
