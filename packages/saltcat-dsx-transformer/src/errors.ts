/** The possible values of an error's `code`. */
export type DSXErrorCode =
  | 'DSX_SYNTAX'
  | 'DSX_LIMIT'
  | 'DSX_ROOTS'
  | 'DSX_PLACEMENT'
  | 'DSX_SCOPE'
  | 'DSX_PROPS'
  | 'DSX_CROSSING'
  | 'DSX_PHASE_FAILED'
  | 'DSX_TIMEOUT'
  | 'DSX_ASYNC'
  | 'DSX_HANDLER'
  | 'DSX_OPTIONS'
  | 'DSX_CONFIG'
  | 'DSX_SOURCE_REQUEST'
  | 'DSX_SERVER_MODULE'
  | 'DSX_RENDER'
  | 'DSX_FETCH';

/** The base class of this package's errors. `code` identifies the kind of error. */
export class DSXError extends Error {
  override name = 'DSXError';
  /** The kind of error. docs/errors.md explains each code. */
  readonly code: DSXErrorCode;
  /**
   * True on a `DSX_FETCH` error if the server does not know the component's id. The page is then
   * usually from an older build, so reload it.
   */
  declare outdated?: boolean;

  constructor(code: DSXErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** A position in a file. */
export interface Place {
  /** The file's name, as it was passed to the compiler. */
  filename: string;
  /** The line number, counted from 1. */
  line: number;
  /** The column, counted from 1 in UTF-16 code units. */
  column: number;
  /** The surrounding lines of code, with a caret under the position. */
  frame: string;
}

/** An error at a known position in a DSX file. `code` identifies the kind of error. */
export class DSXSyntaxError extends DSXError implements Place {
  override name = 'DSXSyntaxError';
  /** The message without the position and the code frame. */
  readonly reason: string;
  readonly filename: string;
  readonly line: number;
  readonly column: number;
  readonly frame: string;

  constructor(code: DSXErrorCode, reason: string, place: Place, options?: ErrorOptions) {
    const { filename, line, column, frame } = place;
    super(code, `${filename}:${line}:${column}: ${reason}\n\n${frame}`, options);
    this.reason = reason;
    this.filename = filename;
    this.line = line;
    this.column = column;
    this.frame = frame;
  }
}

export type Problem = readonly [code: DSXErrorCode, reason: string];

export function describeThrown(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
