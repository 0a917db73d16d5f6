import type { Span } from './output.ts';

/** An ESTree node, with Astro's and JSX's additions. Only the fields that are read here are named. */
export interface Node extends Span {
  type: string;
  name: Node & string;
  value: Node | string | boolean | null;
  operator: string;
  computed: boolean;
  regex?: { pattern: string; flags: string };
  left: Node;
  right: Node;
  key: Node;
  object: Node;
  property: Node;
  callee: Node;
  expression: Node;
  body: Node & Node[];
  params: Node[];
  arguments: Node[];
  elements: Node[];
  properties: Node[];
  attributes: Node[];
  children: Node[];
  openingElement: Node;
  openingFragment: Node;
  frontmatter: Node;
  program: Node;
}

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

/** Calls `visit` on a node and those below it, except below one for which it gives false. */
export function walk(root: Node, visit: (node: Node) => boolean | void): void {
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop()!;
    if (visit(node) === false) continue;
    const fields = Object.values(node);
    for (let at = fields.length; at-- > 0;) {
      const field: unknown = fields[at];
      if (typeof field !== 'object') continue;
      if (Array.isArray(field)) {
        for (let index = field.length; index-- > 0;)
          if (isNode(field[index])) pending.push(field[index]);
      } else if (isNode(field)) pending.push(field);
    }
  }
}

/** Whether it awaits, other than inside a function of its own. */
export function awaits(root: Node): boolean {
  let found = false;
  walk(root, (node) => {
    const isQuotedDirective = node.type === 'JSXAttribute' && node.name.name.startsWith('d:');
    const quoted = isQuotedDirective && (node.value as Node | null)?.value;
    found ||=
      node.type === 'AwaitExpression' || (typeof quoted === 'string' && /\bawait\b/.test(quoted));
    return !found && !node.type.includes('Function') && node.type !== 'AstroScript';
  });
  return found;
}

/** Whether it is like `a.b.c`, with no getter on the way that the file's own text shows. */
export function isPlainPath(node: Node, source: string): boolean {
  if (/^(Chain|TSNonNull)Expression$/.test(node.type)) return isPlainPath(node.expression, source);
  if (node.type !== 'MemberExpression') return node.type === 'Identifier';
  const { computed, property, object } = node;
  const isPlain = computed
    ? property.type === 'Literal'
    : !source.includes(`get ${property.name}(`);
  return isPlain && isPlainPath(object, source);
}
