import type { Program } from '../../syntax/ast.ts';
import { join } from '../../text/code.ts';
import type { Code, Editor } from '../../text/code.ts';
import { requiredBy } from '../3-analyze/analyze.ts';
import { isAsset } from '../3-analyze/assets.ts';
import type { Analysis } from '../3-analyze/model.ts';
import { importAs } from '../shared/names.ts';
import { isBareImport } from '../shared/phase-writer.ts';

/** Returns the function names in the file's `@jsx` and `@jsxFrag` comments. */
export function commentedPragmas({ comments }: Program): string[] {
  return comments.flatMap(({ value }) =>
    [...value.matchAll(/@jsx(?:Frag)?\s+(\S+)/g)].map((match) => match[1]!),
  );
}

/** Drops from the client each imported name that client code does not use. */
export function pruneImports(
  { program, moduleScope, prefix }: Analysis,
  editor: Editor,
  pragmas: string[],
): void {
  const implied = new Set(['React', ...pragmas].map((name) => name.split('.')[0]));

  for (const node of program.body) {
    if (node.type !== 'ImportDeclaration' || node.specifiers.length === 0) continue;
    const kept = node.specifiers.filter(({ local }) => {
      const binding = moduleScope.bindings?.get(local.name);
      // An imported type may share its name with a value of the file.
      if (binding?.node !== local) return false;
      return implied.has(local.name) || binding.references.some(({ stage }) => stage === 'client');
    });
    if (kept.length === node.specifiers.length) continue;
    const named = kept.filter(({ type }) => type === 'ImportSpecifier');
    const clauses: Code[] = kept.filter(({ type }) => type !== 'ImportSpecifier');
    if (named.length > 0) clauses.push(['{ ', join(named, ', '), ' }']);
    const rest = { start: node.source.start, end: node.end };
    editor.replace(node, () =>
      kept.length > 0 ? ['import ', join(clauses, ', '), ' from ', rest] : gap(prefix),
    );
  }
}

/**
 * Returns a placeholder for a removed statement. It separates its neighbours when they have no
 * semicolons. Unlike an empty statement, it is erased with the types.
 */
export function gap(prefix: string): string {
  return `\ninterface ${prefix} {}\n`;
}

/** Imports the styles and assets that server code loads, since the page will refer to them. */
export function serverAssets({ bindings, references, sites, prefix }: Analysis): {
  imports: string[];
  names: string[];
} {
  const named = bindings.flatMap(({ imported, references: uses }) =>
    imported && uses.some(({ stage }) => stage === 'server')
      ? { specifier: String(imported.from.source.value), name: imported.name }
      : [],
  );
  const required = references.flatMap((reference) => {
    const specifier = reference.stage === 'server' ? requiredBy(reference) : undefined;
    return specifier === undefined ? [] : { specifier, name: '*' };
  });
  const assets = [...named, ...required].filter(({ specifier }) => isAsset(specifier));
  const names = assets.map((_, index) => `${prefix}Asset${index}`);
  const bare = sites
    .flatMap(({ node, phase }) =>
      phase === 'server' && isBareImport(node) ? String(node.source.value) : [],
    )
    .filter(isAsset);
  const imports = [
    ...assets.map(({ specifier, name }, index) => importAs(name, names[index]!, specifier)),
    ...bare.map((specifier) => `import ${JSON.stringify(specifier)};\n`),
  ];
  return { imports, names };
}
