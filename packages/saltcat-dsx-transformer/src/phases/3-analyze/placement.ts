import type { DSXNode, Program } from '../../syntax/ast.ts';
import {
  field,
  forEachChild,
  isFunction,
  isMarker,
  isMarkup,
  staticKey,
} from '../../syntax/nodes.ts';

/** True if a statement contains a `return` with a value, outside any inner function or marker. */
export function returnsValue(node: DSXNode): boolean {
  if (node.type === 'ReturnStatement') return node.argument != null;
  let found = false;
  forEachChild(node, (child) => {
    if (/Statement$|^SwitchCase$|^CatchClause$/.test(child.type)) found ||= returnsValue(child);
  });
  return found;
}

export function isRoot(statement: DSXNode): boolean {
  if (statement.type === 'PhaseBlock') return returnsValue(statement);
  if (statement.type !== 'ExpressionStatement') return false;
  return isMarkup(statement.expression) || isMarker(statement.expression);
}

export function findDefaultExport(program: Program): DSXNode | undefined {
  return program.body.find((statement) => {
    if (statement.type === 'ExportDefaultDeclaration') return true;
    if (statement.type === 'ExportAllDeclaration') {
      return statement.exported != null && staticKey(statement.exported) === 'default';
    }
    if (statement.type !== 'ExportNamedDeclaration') return false;
    return statement.specifiers.some(({ exported }) => staticKey(exported) === 'default');
  });
}

/** Returns the function of `export default function`, which a file can have instead of roots. */
export function defaultFunction(statement: DSXNode | undefined): DSXNode | undefined {
  if (statement?.type !== 'ExportDefaultDeclaration') return undefined;
  const declaration = statement.declaration as DSXNode;
  return isFunction(declaration) ? declaration : undefined;
}

/** Whether `child` is evaluated exactly once whenever `parent` is. */
export function isUnconditional(child: DSXNode, parent: DSXNode): boolean {
  switch (parent.type) {
    case 'LogicalExpression':
      return child === parent.left;
    case 'ConditionalExpression':
      return child === parent.test;
    case 'AssignmentExpression':
      return (
        !['&&=', '||=', '??='].includes(parent.operator) && !parent.left.type.endsWith('Pattern')
      );
    case 'MemberExpression':
      return child === parent.object || !mayShortCircuit(parent);
    case 'CallExpression':
      return child === parent.callee || !mayShortCircuit(parent);
    default:
      return !/Function|Class/.test(parent.type);
  }
}

function mayShortCircuit(chain: DSXNode): boolean {
  for (let link: DSXNode | undefined = chain; link && link.type !== 'ChainExpression';) {
    if (field(link, 'optional')) return true;
    link = field(link, 'object') ?? field(link, 'callee') ?? field(link, 'expression');
  }
  return false;
}
