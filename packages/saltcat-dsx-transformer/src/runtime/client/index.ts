export { configureClient } from './configure.ts';
export type { ClientOptions } from './configure.ts';
export { refresh } from './mounted.ts';
export type { Action, ActionIssue, ActionResult } from '../shared/action-types.ts';
