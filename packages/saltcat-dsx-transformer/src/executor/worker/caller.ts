import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isPackageFile } from '../observations.ts';

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));

export function isOwnFile(path: string): boolean {
  return dirname(path) === OWN_FOLDER;
}

/**
 * Returns the file of each function on the stack, innermost first. This package's files are left
 * out.
 */
function callers(): string[] {
  const { stackTraceLimit, prepareStackTrace } = Error;
  Error.stackTraceLimit = 30;
  Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName() ?? '');
  const files = new Error().stack as unknown as string[];
  Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  return files
    .map((file) => (file.startsWith('file:') ? fileURLToPath(file) : file))
    .filter((file) => file !== '' && !isOwnFile(file));
}

export interface Caller {
  /** Whose code led to the call: Node's own module loader, a package, or the project. */
  owner: 'loader' | 'package' | 'project';
  /** True if Node made the call itself, as when `console.log` reads `NO_COLOR`. */
  isIndirect: boolean;
  /** Whether Node is loading a module, which it does only once in a thread. */
  isLoading: boolean;
}

const isLoader = (file: string): boolean => file.startsWith('node:internal/modules/');

/** Finds out who called the intercepted function that is now running. */
export function caller(): Caller {
  const files = callers();
  const file = files.find((each) => isLoader(each) || !each.startsWith('node:')) ?? '';
  return {
    owner: isLoader(file) ? 'loader' : isPackageFile(file) ? 'package' : 'project',
    isIndirect: files[0]?.startsWith('node:') ?? false,
    isLoading: files.some(isLoader),
  };
}
