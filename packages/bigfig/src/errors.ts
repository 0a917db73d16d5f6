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

/** Every error that this package throws. `code` says which kind it is. */
export class BigfigError extends Error {
  override name = 'BigfigError';
  declare readonly code: BigfigErrorCode;
  /** The keys that lead to the problem. */
  declare readonly path: string[];
  /** In a source of several layers, the one that holds the problem, counted from 0. */
  declare readonly layer?: number;
  /** From `load`, the place of the problem. Lines and columns count from 1. */
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;
  /** When several problems are reported at once, one error for each. */
  declare readonly errors?: BigfigError[];

  constructor(code: BigfigErrorCode, problem: string, path: readonly string[]) {
    super(`At ${path.join('.') || 'the root'}: ${problem}`);
    this.code = code;
    this.path = [...path];
  }
}
