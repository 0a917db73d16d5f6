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

/** A warning or an error, with its place in a file. */
export interface Diagnostic {
  code: DiagnosticCode;
  /** Starts with `file:line:column`. */
  message: string;
  file: string;
  /** Lines and columns count from 1. */
  line: number;
  column: number;
  /** The lines around the place, with a mark under it. */
  frame: string;
}

/** Thrown for a mistake in a template. Its message ends with the lines around the mistake. */
export class DirectifyError extends Error implements Diagnostic {
  override name = 'DirectifyError';
  readonly code: DiagnosticCode;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly frame: string;
  /** The place again, as Vite and Astro's overlay read it. */
  readonly loc: { file: string; line: number; column: number };

  constructor({ code, message, file, line, column, frame }: Diagnostic) {
    // Astro's build prints only the message.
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
