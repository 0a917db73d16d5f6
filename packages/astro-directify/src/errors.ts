/** The kind of an error or a warning. Each code is explained in `docs/errors.md`. */
export type DiagnosticCode =
  | 'SYNTAX'
  | 'UNKNOWN_DIRECTIVE'
  | 'MALFORMED_DIRECTIVE'
  | 'MISPLACED_DIRECTIVE'
  | 'CONFLICTING_DIRECTIVES'
  | 'SWITCH_CONTENT'
  | 'SWITCH_ATTRIBUTES'
  | 'ORPHAN_DIRECTIVE'
  | 'UNMATCHABLE_CASE'
  | 'STRAY_ATTRIBUTE'
  | 'CANNOT_WRAP'
  | 'MIXED_SLOTS'
  | 'LOCAL_SLOT_NAME'
  | 'CONDITIONAL_STYLE'
  | 'CONDITIONAL_SCRIPT'
  | 'LIMIT'
  | 'HIDDEN_CONTENT'
  | 'UNSUPPORTED_FILE'
  | 'EMPTY_SLOT'
  | 'CANNOT_EJECT';

/** A warning or an error, with its position in a file. */
export interface Diagnostic {
  /** The kind of problem. Match on this, because the wording of a message may change. */
  code: DiagnosticCode;
  /** The problem in words. It starts with `file:line:column`. */
  message: string;
  /** The file's name. For `transform`, this is the `filename` option. */
  file: string;
  /** The line, counted from 1. */
  line: number;
  /** The column, counted from 1. */
  column: number;
  /** The source lines around the problem, with a `^` under its column. */
  frame: string;
}

/**
 * The error for a mistake in a template. Its message ends with the lines around the mistake.
 *
 * @example
 * ```js
 * import { DirectifyError } from 'astro-directify';
 * import { transform } from 'astro-directify/transform';
 *
 * try {
 *   transform('<p d:iff={ok} />');
 * } catch (error) {
 *   if (!(error instanceof DirectifyError)) throw error;
 *   console.log(error.code, error.line, error.column);
 *   // UNKNOWN_DIRECTIVE 1 4
 * }
 * ```
 */
export class DirectifyError extends Error implements Diagnostic {
  override name = 'DirectifyError';
  readonly code: DiagnosticCode;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly frame: string;
  /** The same position, in the form that Vite and Astro's error overlay read. */
  readonly loc: { file: string; line: number; column: number };

  constructor({ code, message, file, line, column, frame }: Diagnostic) {
    // The frame is part of the message, because Astro's build prints only the message.
    super(`${message}\n\n${frame}`);
    this.code = code;
    this.file = file;
    this.line = line;
    this.column = column;
    this.frame = frame;
    this.loc = { file, line, column };
  }
}

/** A mistake in how the command was called. It is printed without a stack trace. */
export class UsageError extends Error {}

export const invalidOption = (message: string): TypeError =>
  Object.assign(new TypeError(`astro-directify: ${message}`), { code: 'INVALID_OPTION' });
