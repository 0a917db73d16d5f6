import { walk } from './ast.ts';
import type { Node } from './ast.ts';

type Identifier = Extract<Node, { type: 'Identifier' }>;

/** Returns the variables that a parameter or a destructuring pattern declares. */
export function boundNames(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    case 'Property':
      return boundNames(pattern.value);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundNames);
    default:
      return [];
  }
}

/** Returns every variable that is declared anywhere in the code. */
export function innerNames(root: Node): Set<string> {
  const patterns: (Node | null)[] = [];
  walk(root, (node) => {
    if ('params' in node && node.type.includes('Function')) patterns.push(...node.params);
    if ('id' in node) patterns.push(node.id ?? null);
    if (node.type === 'CatchClause') patterns.push(node.param);
  });
  return new Set(patterns.flatMap(boundNames));
}

/**
 * Returns the identifiers that refer to variables outside the code. This ignores scopes, so a name
 * that is declared anywhere in the code is left out.
 */
export function freeIdentifiers(root: Node): Identifier[] {
  const bound = innerNames(root);
  const keys = new Set<Node>();
  const found: Identifier[] = [];
  walk(root, (node) => {
    if (node.type === 'MetaProperty') return false;
    if (node.type === 'MemberExpression' && !node.computed) keys.add(node.property);
    if ('key' in node && !('computed' in node && node.computed)) keys.add(node.key);
    if (node.type === 'TSQualifiedName') keys.add(node.right);
    if (node.type === 'Identifier' && !keys.has(node) && !bound.has(node.name)) found.push(node);
    return true;
  });
  return found;
}

/** The names that some code assigns to, as in `a = 1`, `[a] = b` and `a++`. */
export function assignedNames(root: Node): Set<string> {
  const targets: Node[] = [];
  walk(root, (node) => {
    if (node.type === 'AssignmentExpression') targets.push(node.left);
    if (node.type === 'UpdateExpression') targets.push(node.argument);
  });
  return new Set(targets.flatMap(boundNames));
}
