import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { TEMPLATE, findFiles, isOutsideSource } from './files.ts';

interface Manifest {
  name?: string;
  keywords?: string[];
  dependencies?: object;
  devDependencies?: object;
  peerDependencies?: object;
}

const IMPORT = /\b(?:from|import|layout:)\s*\(?\s*['"]?([\w@.][^\s'"`]*)/g;

/** In tsconfig.json, a path alias that leads out of the project, such as "../shared/*". */
const OUTWARD_ALIAS = /"(\.\.\/[^"*]*)\*"/g;

const readText = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');

const readManifest = (folder: string): Manifest =>
  JSON.parse(readText(join(folder, 'package.json')).replace(/^\ufeff/, '') || '{}') as Manifest;

function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return realpathSync(folder);
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

const isMadeForAstro = ({ keywords, dependencies, peerDependencies }: Manifest): boolean =>
  'astro' in { ...dependencies, ...peerDependencies } || /astro/.test(String(keywords));

/**
 * Returns the real path of every template that a build may compile. That includes templates in
 * dependencies, and those reached through symbolic links, imports and path aliases.
 */
export function findTemplates(root: string): string[] {
  const templates = new Set(findFiles(root, TEMPLATE, isOutsideSource));
  const searched = new Set([root]);

  function addFolder(folder: string): void {
    for (const path of findFiles(folder, TEMPLATE, (name) => name.startsWith('.'))) {
      templates.add(path);
    }
  }

  function addPackage(name: string, from: string): void {
    const folder = /^astro(-directify)?$/.test(name) ? undefined : findPackage(name, from);
    if (!folder || searched.has(folder)) return;
    searched.add(folder);
    addFolder(folder);
    const manifest = readManifest(folder);
    if (!isMadeForAstro(manifest)) return;
    for (const dependency of Object.keys(manifest.dependencies ?? {})) {
      const inner = findPackage(dependency, folder);
      if (inner && isMadeForAstro(readManifest(inner))) addPackage(dependency, folder);
    }
  }

  const { dependencies, devDependencies } = readManifest(root);
  for (const name of Object.keys({ ...dependencies, ...devDependencies })) addPackage(name, root);
  for (const [, alias] of readText(join(root, 'tsconfig.json')).matchAll(OUTWARD_ALIAS)) {
    if (existsSync(join(root, alias!))) addFolder(join(root, alias!));
  }
  for (const template of templates) {
    for (const [, specifier = ''] of readText(template).matchAll(IMPORT)) {
      if (!TEMPLATE.test(specifier)) continue;
      const path = resolve(dirname(template), specifier);
      if (!specifier.startsWith('.')) {
        addPackage(/^(@[^/]*\/)?[^/]*/.exec(specifier)![0], dirname(template));
      } else if (statSync(path, { throwIfNoEntry: false })?.isFile()) {
        templates.add(realpathSync(path));
      }
    }
  }
  return [...templates].sort();
}
