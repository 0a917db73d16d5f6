import { problems } from '../../messages.ts';
import type { DSXNode } from '../../syntax/ast.ts';
import { staticKey, withoutTypes } from '../../syntax/nodes.ts';
import type { Analysis, Reference } from './model.ts';

const SERVER_ENTRY = 'saltcat-dsx-transformer/server';

function namesAction({ binding, parent, node }: Reference): boolean {
  if (binding?.imported?.from.source.value !== SERVER_ENTRY) return false;
  const { name } = binding.imported;
  if (name !== '*' || parent.type !== 'MemberExpression') return name === 'action';
  return parent.object === node && staticKey(parent.property, parent.computed) === 'action';
}

function isCallee({ parent, node }: Reference): boolean {
  return parent.type === 'CallExpression' && parent.callee === node;
}

/**
 * Returns `name` if this call is in `const name = action(…)` at the top level of a server block.
 */
function declaredName({ unit, stage, parent: call }: Reference): string | undefined {
  if (stage !== 'server' || unit?.node.type !== 'PhaseBlock') return undefined;
  for (const statement of unit.node.body as DSXNode[]) {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') continue;
    for (const { id, init } of statement.declarations) {
      if (id.type === 'Identifier' && init && withoutTypes(init) === call) return id.name;
    }
  }
  return undefined;
}

/**
 * Records the action that a reference to `action` declares. Throws if an action is not allowed
 * there.
 */
export function noteAction(reference: Reference, analysis: Analysis, serverEnabled: boolean): void {
  if (!namesAction(reference)) return;
  const { source, actions } = analysis;
  const { node, parent, unit } = reference;
  const name = isCallee(reference) ? declaredName(reference) : undefined;
  if (name === undefined) throw source.error(problems.actionMisplaced(), node.start);
  if (!serverEnabled) throw source.error(problems.actionWithoutServer(), node.start);
  actions.push({ call: parent, binding: unit!.bindings.find((each) => each.name === name)! });
}

/**
 * Throws if server code calls an action, because on the server an action is not a function. Call
 * this once every reference is resolved.
 */
export function checkActionCalls({ source, actions }: Analysis): void {
  for (const { binding } of actions) {
    const call = binding.references.find((each) => each.stage === 'server' && isCallee(each));
    if (call) throw source.error(problems.actionCalled(binding.name), call.node.start);
  }
}
