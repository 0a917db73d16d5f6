import { compiler } from '../compiler.ts';
import { DSXError } from '../errors.ts';

/**
 * Returns the config's `serverEnabled`, or true if the config is broken. The build reports a broken
 * config, and it must not stop an editor.
 */
export function isServerEnabled(filename: string): boolean {
  try {
    return compiler.isServerEnabled(filename);
  } catch (error) {
    if (error instanceof DSXError) return true;
    throw error;
  }
}
