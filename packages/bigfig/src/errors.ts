export type BigfigErrorCode =
  | 'INVALID_SOURCE'
  | 'INVALID_OPTION'
  | 'INVALID_CONTEXT'
  | 'UNKNOWN_NAME'
  | 'LIMIT'
  | 'YCB_UNSUPPORTED'
  | 'FILE'
  | 'SYNTAX'
  | 'VARIABLE'
  | 'SCHEMA';

export class BigfigError extends Error {
  override name = 'BigfigError';
  declare readonly code: BigfigErrorCode;
  /** The keys that lead to the fault. */
  declare readonly path: string[];
  /** In a source of several layers, the one that holds the fault, counted from 0. */
  declare readonly layer?: number;
  /** From `load`, the place of the fault. Lines and columns count from 1. */
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;
  /** From `fromYcb` and a failed schema: one error for each fault. */
  declare readonly errors?: BigfigError[];

  constructor(code: BigfigErrorCode, problem: string, path: readonly string[]) {
    super(`At ${path.join('.') || 'the root'}: ${problem}`);
    this.code = code;
    this.path = [...path];
  }
}
