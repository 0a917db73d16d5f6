import { DSXError, DSXSyntaxError } from '../errors.ts';
import type { Target, TransformOptions } from '../options.ts';

export interface AdapterOptions extends Omit<TransformOptions, 'filename'> {
  /**
   * Fails the build if client code imports a `*.server.*` module, or a module that imports
   * `server-only`. Default: `true`.
   */
  guardServerModules?: boolean;
}

/**
 * Chooses the target from the bundler's environment. It overrides the `target` option, so that no
 * option can send server code to a browser.
 */
export function targetFor(isServer: boolean): (configured: Target) => Target {
  return (configured) => (isServer ? 'node' : configured === 'universal' ? configured : 'browser');
}

/** The codes of errors whose reason may contain phase code, or a value from that code. */
const PRIVATE = new Set(['DSX_PHASE_FAILED', 'DSX_CROSSING', 'DSX_HANDLER']);

/**
 * Returns a copy of the error that is safe to show in the browser. It has the position, but no code
 * frame.
 */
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
