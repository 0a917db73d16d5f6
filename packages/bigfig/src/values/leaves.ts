import { isPlain } from './kinds.ts';

/** Every value inside nested plain objects and arrays. Any other value is its own only leaf. */
export const leavesOf = (value: unknown): unknown[] =>
  isPlain(value) || Array.isArray(value) ? Object.values(value).flatMap(leavesOf) : [value];
