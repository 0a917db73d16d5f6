// Parses a handwritten expression into a `Shape`: a tree of conditions, loops and elements.
import { isElement, withoutBrackets } from '../core/ast.ts';
import type { CallExpression, Element, Node } from '../core/ast.ts';
import { outerElements } from '../astro/elements.ts';
import { reasons } from '../messages.ts';

export interface Test {
  node: Node;
  isNegated: boolean;
}

export type Shape =
  | { type: 'element'; node: Element }
  /** Only the last branch may have no test. */
  | { type: 'chain'; branches: { test?: Test; body: Shape }[] }
  | { type: 'loop'; params: Node[]; source: Node; body: Shape };

/** Thrown for an expression that cannot be converted. The message says why. */
export class CannotAdopt extends Error {}

export function leave(reason: string): never {
  throw new CannotAdopt(reason);
}

function rendersNothing(written: Node): boolean {
  const node = withoutBrackets(written);
  if (node.type === 'Identifier') return node.name === 'undefined';
  return node.type === 'Literal' && ['null', 'false', "''", '""'].includes(node.raw!);
}

/** Checks that code can move into a directive's value, which cannot contain markup. */
const asValue = (node: Node): Node =>
  outerElements(node).length > 0 ? leave(reasons.markupInValue) : node;

function chain(test: Node, isNegated: boolean, body: Node, otherwise?: Node): Shape {
  const first = {
    test: { node: asValue(withoutBrackets(test)), isNegated },
    body: readShape(body),
  };
  if (!otherwise || rendersNothing(otherwise)) return { type: 'chain', branches: [first] };
  const rest = readShape(otherwise);
  const later = rest.type === 'chain' ? rest.branches : [{ body: rest }];
  return { type: 'chain', branches: [first, ...later] };
}

/** `.map` skips the holes of `Array(3)` and `[a, , b]`, and d:for does not. */
function hasHoles(node: Node): boolean {
  if (node.type === 'ArrayExpression') return node.elements.includes(null);
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression';
  return isCall && node.callee.type === 'Identifier' && node.callee.name === 'Array';
}

function returnedBy(body: Node): Node {
  if (body.type !== 'BlockStatement') return body;
  const [statement, extra] = body.body;
  const returned = !extra && statement?.type === 'ReturnStatement' && statement.argument;
  return returned || leave(reasons.statements);
}

function loop({ callee, arguments: [argument, extra] }: CallExpression): Shape {
  if (callee.type !== 'MemberExpression' || callee.computed || callee.property.name !== 'map') {
    return leave(reasons.otherCode);
  }
  const callback = argument && withoutBrackets(argument);
  if (extra || callback?.type !== 'ArrowFunctionExpression') return leave(reasons.callback);
  const { params, body, typeParameters } = callback;
  if (typeParameters || params.length > 2 || params.some(({ type }) => type === 'RestElement')) {
    return leave(reasons.callback);
  }
  if (hasHoles(withoutBrackets(callee.object))) return leave(reasons.holes);
  const source = asValue(callee.object);
  return { type: 'loop', params: params.map(asValue), source, body: readShape(returnedBy(body)) };
}

export function readShape(written: Node): Shape {
  const node = withoutBrackets(written);
  if (isElement(node)) return { type: 'element', node };
  if (node.type === 'ChainExpression') return readShape(node.expression);
  if (node.type === 'LogicalExpression' && node.operator === '&&') {
    return chain(node.left, false, node.right);
  }
  if (node.type === 'ConditionalExpression') {
    const { test, consequent, alternate } = node;
    return rendersNothing(consequent)
      ? chain(test, true, alternate)
      : chain(test, false, consequent, alternate);
  }
  if (outerElements(node).length === 0) return leave(reasons.textBranch);
  return node.type === 'CallExpression' ? loop(node) : leave(reasons.otherCode);
}

/** Returns the direct children of a shape. */
const partsOf = (shape: Shape): Shape[] =>
  shape.type === 'chain'
    ? shape.branches.map(({ body }) => body)
    : shape.type === 'loop'
      ? [shape.body]
      : [];

export const elementsOf = (shape: Shape): Element[] =>
  shape.type === 'element' ? [shape.node] : partsOf(shape).flatMap(elementsOf);

/** Returns the nodes that are copied into the converted text. The rest is discarded. */
export function keptBy(shape: Shape): Node[] {
  if (shape.type === 'element') return [shape.node];
  const own =
    shape.type === 'loop'
      ? [...shape.params, shape.source]
      : shape.branches.flatMap(({ test }) => test?.node ?? []);
  return [...own, ...partsOf(shape).flatMap(keptBy)];
}
