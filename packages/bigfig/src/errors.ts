/** The kinds of `BigfigError`. docs/errors.md lists the causes of each. */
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

/**
 * The error for an invalid source, option, context or file. Test its `code`, because the wording of
 * its message may change.
 */
export class BigfigError extends Error {
  /** Always `'BigfigError'`. */
  override name = 'BigfigError';
  /** The kind of error. */
  declare readonly code: BigfigErrorCode;
  /** The keys that lead to the problem. */
  declare readonly path: string[];
  /** If the source has several layers, the index of the layer that contains the problem. */
  declare readonly layer?: number;
  /** The file that contains the problem. Only errors from loading a file have it. */
  declare readonly file?: string;
  /** The line in `file`, counted from 1. */
  declare readonly line?: number;
  /** The column in `file`, counted from 1. */
  declare readonly column?: number;
  /** When several problems are reported at once, one error for each. */
  declare readonly errors?: BigfigError[];

  /** The message is `problem`, after the path. */
  constructor(code: BigfigErrorCode, problem: string, path: readonly string[]) {
    super(`At ${path.join('.') || 'the root'}: ${problem}`);
    this.code = code;
    this.path = [...path];
  }
}
