import { compiler } from '../compiler.ts';
import { DSXError } from '../errors.ts';

/** The config's `serverEnabled`. A broken config is for the build to report, and must not stop an editor. */
export function isServerEnabled(filename: string): boolean {
  try {
    return compiler.isServerEnabled(filename);
  } catch (error) {
    if (error instanceof DSXError) return true;
    throw error;
  }
}
