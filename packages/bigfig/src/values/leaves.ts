import { isPlain } from './kinds.ts';

/**
 * Returns every value inside nested plain objects and arrays. For any other value, it returns a
 * list of that value alone.
 */
export const leavesOf = (value: unknown): unknown[] =>
  isPlain(value) || Array.isArray(value) ? Object.values(value).flatMap(leavesOf) : [value];
