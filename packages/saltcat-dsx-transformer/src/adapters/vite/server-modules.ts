import { existsSync, readFileSync } from 'node:fs';
import type { DevEnvironment, EnvironmentModuleNode, Plugin, Rollup } from 'vite';
import type { DSXError } from '../../errors.ts';
import { isPackageFile } from '../../executor/observations.ts';
import { SERVER_ONLY, hasServerName, serverModuleError } from '../server-modules.ts';
import { realPath } from './real-paths.ts';

/** An empty module. The real package throws when it is loaded, and need not be installed. */
export const SERVER_ONLY_ID: string = `\0${SERVER_ONLY}`;

const IMPORTS_SERVER_ONLY = /(^|;|\*\/)[^\S\n]*(import\s*|require\s*\(\s*)['"]server-only['"]/m;

/** Throws if a client build has a server module in it, even one that tree shaking would drop. */
export function checkBuild(context: Rollup.PluginContext, root: string): void {
  const leak = [...context.getModuleIds()].find((id) => id === SERVER_ONLY_ID || hasServerName(id));
  if (leak === undefined) return;
  const importersOf = (id: string): string[] => {
    const info = context.getModuleInfo(id);
    return info ? [...info.importers, ...info.dynamicImporters] : [];
  };
  throw serverModuleError(leak, { importersOf, nameOf: (id) => id }, root);
}

/**
 * Vite builds each web worker separately, with its own plugins, so workers need their own guard.
 */
export function workerGuard(): Plugin {
  let root = '';
  return {
    name: 'dsx:server-modules',
    enforce: 'pre',
    configResolved(config) {
      root = config.root;
    },
    resolveId: (source) => (source === SERVER_ONLY ? SERVER_ONLY_ID : null),
    load: (id) => (id === SERVER_ONLY_ID ? '' : null),
    buildEnd() {
      checkBuild(this, root);
    },
  };
}

/**
 * Searches the file's text for the import. The dev server must decide before it sends the file,
 * when none of the file's imports has been resolved yet.
 */
function importsServerOnly(file: string): boolean {
  if (!/\.([cm]?[jt]s|[jt]sx)$/i.test(file) || isPackageFile(file)) return false;
  try {
    return IMPORTS_SERVER_ONLY.test(readFileSync(file, 'utf8'));
  } catch {
    return false;
  }
}

/**
 * Returns the error to report if a browser requests a server module, or undefined for any other
 * file.
 */
export function checkRequest(client: DevEnvironment, requested: string): DSXError | undefined {
  const file = realPath(requested);
  if (!(hasServerName(file) && existsSync(file)) && !importsServerOnly(file)) return undefined;
  const nodesOf = (path: string): EnvironmentModuleNode[] => [
    ...(client.moduleGraph.getModulesByFile(path) ?? []),
  ];
  const importersOf = (path: string): string[] =>
    nodesOf(path).flatMap(({ importers }) => [...importers].flatMap((each) => each.file ?? []));
  return serverModuleError(file, { importersOf, nameOf: (path) => path }, client.config.root);
}
