import { existsSync, realpathSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { phaseErrors } from '../../messages.ts';
import { MISSING, ancestors, isPackageFile } from '../observations.ts';
import { EXTENSIONS, EXTENSION_ALIASES, resolveBare } from '../resolve-module.ts';
import { isOwnFile } from './caller.ts';
import { unobserved } from './recorder.ts';
import type { Recorder } from './recorder.ts';

export type Mode = 'import' | 'require';

/**
 * Finds a module's file. It also records each path that it tried first, because a new file there
 * would change the result.
 */
export function locate(specifier: string, from: string, mode: Mode, recorder: Recorder): string {
  const request = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
  const isPath = /^\.\.?(\/|$)/.test(request) || isAbsolute(request);
  const path = isPath ? locatePath(resolve(dirname(from), request), recorder) : undefined;
  const found = path ?? locateBare(request, from, mode, recorder);
  if (found) return found;
  const error = new Error(phaseErrors.noModule(specifier, from));
  throw Object.assign(error, {
    code: mode === 'import' ? 'ERR_MODULE_NOT_FOUND' : 'MODULE_NOT_FOUND',
  });
}

function locatePath(path: string, recorder: Recorder): string | undefined {
  const extension = extname(path);
  const stem = path.slice(0, path.length - extension.length);
  const isFile = (candidate: string): boolean =>
    recorder.observe('kind', candidate).digest === 'file';
  const candidates = EXTENSION_ALIASES[extension]?.map((each) => stem + each) ?? [path];
  let found = candidates.find(isFile) ?? EXTENSIONS.map((each) => path + each).find(isFile);
  if (!found && !isFile(join(path, 'package.json'))) {
    found = EXTENSIONS.map((each) => join(path, `index${each}`)).find(isFile);
  }
  if (!found) return undefined;
  const real = unobserved(() => realpathSync.native(found));
  return real === found ? found : recorder.observe('realpath', found).digest;
}

function locateBare(
  specifier: string,
  from: string,
  mode: Mode,
  recorder: Recorder,
): string | undefined {
  const path = unobserved(() => resolveBare(specifier, from, mode));
  recorder.add({ aspect: 'resolution', path: from, specifier, mode, digest: path ?? MISSING });
  if (path && (isPackageFile(path) || isOwnFile(path))) return path;
  // The `resolution` observation detects any change. But a watcher needs real files, so also record
  // those that can define an alias.
  for (const name of ['tsconfig.json', 'package.json']) {
    for (const folder of ancestors(dirname(from))) {
      if (unobserved(() => existsSync(join(folder, name)))) {
        recorder.observe('content', join(folder, name));
        break;
      }
    }
  }
  return path;
}
