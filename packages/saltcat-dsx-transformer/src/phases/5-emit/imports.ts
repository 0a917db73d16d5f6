import type { Program } from '../../syntax/ast.ts';
import { join } from '../../text/code.ts';
import type { Code, Editor } from '../../text/code.ts';
import type { Analysis } from '../3-analyze/model.ts';

/** The factories that `@jsx` and `@jsxFrag` comments name. */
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
    const kept = node.specifiers.filter(({ local: { name } }) => {
      const binding = moduleScope.bindings?.get(name);
      const isUsed = binding?.references.some(({ stage }) => stage === 'client');
      return binding !== undefined && (isUsed || implied.has(name));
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
 * Stands for a removed statement. It keeps its neighbours apart when they have no semicolons, and
 * unlike an empty statement it is erased with the types.
 */
export function gap(prefix: string): string {
  return `\ninterface ${prefix} {}\n`;
}
