import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));

export function isOwnFile(path: string): boolean {
  return dirname(path) === OWN_FOLDER;
}

export function isPackageFile(path: string): boolean {
  return /[/\\]node_modules[/\\]/.test(path);
}

/** The files of the functions on the stack, innermost first, without this package's. */
function callers(): string[] {
  const { stackTraceLimit, prepareStackTrace } = Error;
  Error.stackTraceLimit = 20;
  Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName() ?? '');
  const files = new Error().stack as unknown as string[];
  Object.assign(Error, { stackTraceLimit, prepareStackTrace });
  return files
    .map((file) => (file.startsWith('file:') ? fileURLToPath(file) : file))
    .filter((file) => file !== '' && !isOwnFile(file));
}

/** The file of the innermost function that is not this package's. */
export function directCaller(): string {
  return callers()[0] ?? '';
}

/** Whose code led to the call in hand: Node's own module loader, a package, or the project. */
export function caller(): 'loader' | 'package' | 'project' {
  for (const file of callers()) {
    if (file.startsWith('node:internal/modules/')) return 'loader';
    if (!file.startsWith('node:')) return isPackageFile(file) ? 'package' : 'project';
  }
  return 'project';
}
