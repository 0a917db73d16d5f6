import type { Analysis } from '../phases/3-analyze/model.ts';
import type { DSXNode } from '../syntax/ast.ts';
import { field } from '../syntax/nodes.ts';

export function isTypeDeclaration({ type }: DSXNode): boolean {
  return type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration';
}

/** Returns the type names that a statement may declare. */
function typeNames(statement: DSXNode): string[] {
  if (statement.type === 'ImportDeclaration') {
    return statement.specifiers.map(({ local }) => local.name);
  }
  const node = field(statement, 'declaration') ?? statement;
  const id = field<{ name: string } | undefined>(node, 'id');
  return id && node.type !== 'FunctionDeclaration' ? [id.name] : [];
}

export function declaresProps(statement: DSXNode): boolean {
  return typeNames(statement).includes('Props');
}

/**
 * Returns the types in top-level blocks that can move to module level without changing their
 * meaning. Later code can see them there.
 */
export function movableTypes({ program, source }: Analysis): Set<DSXNode> {
  const inBlocks = program.body.flatMap((node): DSXNode[] =>
    node.type === 'PhaseBlock' ? node.body : [],
  );
  const counts = new Map<string, number>();
  for (const name of [...program.body, ...inBlocks].flatMap(typeNames)) {
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const isMovable = (statement: DSXNode): boolean =>
    isTypeDeclaration(statement) &&
    counts.get(typeNames(statement)[0]!) === 1 &&
    !/\btypeof\b/.test(source.text.slice(statement.start, statement.end));
  return new Set(inBlocks.filter(isMovable));
}
