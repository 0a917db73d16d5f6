import { DSXError, DSXSyntaxError } from '../errors.ts';
import type { Target, TransformOptions } from '../options.ts';

export interface AdapterOptions extends Omit<TransformOptions, 'filename'> {
  /** Whether client code may not import a `*.server.*` module, or one that imports `server-only`. Default: `true`. */
  guardServerModules?: boolean;
}

/** The bundler knows who gets the output, and no option may send server code to a browser. */
export function targetFor(isServer: boolean): (configured: Target) => Target {
  return (configured) => (isServer ? 'node' : configured === 'universal' ? configured : 'browser');
}

/** The kinds of error whose reason can hold phase code, or a value that it had. */
const PRIVATE = new Set(['DSX_PHASE_FAILED', 'DSX_CROSSING', 'DSX_HANDLER']);

/** An error for a dev server to show in the browser: it has the place, but no code frame. */
export function redact(error: unknown): Error {
  let message = 'A DSX file failed to compile.';
  if (error instanceof DSXSyntaxError) {
    const reason = PRIVATE.has(error.code) ? 'Its build-time code failed.' : error.reason;
    message = `${error.filename}:${error.line}:${error.column}: ${reason}`;
  }
  const redacted = new DSXError(
    error instanceof DSXError ? error.code : 'DSX_PHASE_FAILED',
    `${message} (Details are in the terminal.)`,
  );
  return Object.assign(redacted, { stack: '' });
}
