import { isAbsolute, relative, sep } from 'node:path';
import { DSXError } from '../errors.ts';
import { problems } from '../messages.ts';

/** The package that a module imports to say that it is only for the server. */
export const SERVER_ONLY = 'server-only';

/** True if a path or a module id names a `*.server.*` file. Any query is ignored. */
export function hasServerName(id: string): boolean {
  return /\.server\.[^/\\]+$/i.test(id.split('?')[0]!);
}

interface Graph<Module> {
  importersOf(module: Module): Iterable<Module>;
  nameOf(module: Module): string;
}

/**
 * Returns the error for a server module that client code imports. It lists the shortest chain of
 * imports from an entry.
 */
export function serverModuleError<Module>(
  module: Module,
  graph: Graph<Module>,
  root: string,
): DSXError {
  // A Map's iterator also visits entries added during the loop, so this is a breadth-first search.
  const imports = new Map<Module, Module | undefined>([[module, undefined]]);
  let top = module;
  for (top of imports.keys()) {
    const importers = [...graph.importersOf(top)];
    if (importers.length === 0) break;
    for (const importer of importers) if (!imports.has(importer)) imports.set(importer, top);
  }
  const chain: string[] = [];
  for (let link: Module | undefined = top; link !== undefined; link = imports.get(link)) {
    const name = graph.nameOf(link).split('?')[0]!.replace('\0', '');
    chain.push(isAbsolute(name) ? relative(root, name).replaceAll(sep, '/') : name);
  }
  return new DSXError(...problems.serverModule(chain));
}
