import type { DSXSyntaxError } from '../../errors.ts';
import { problems } from '../../messages.ts';
import { describeUnsendable } from '../../runtime/shared/crossing.ts';
import type { DSXNode } from '../../syntax/ast.ts';
import { isFunction, withoutTypes } from '../../syntax/nodes.ts';
import { crosses } from './model.ts';
import type { Analysis, Binding, Stage } from './model.ts';

/** An expression whose value a later phase receives. */
export interface Crossing {
  node: DSXNode;
  name: string;
  to: Stage;
  binding: Binding | undefined;
  /** Where an error points. */
  offset: number;
  isHole?: boolean;
}

export function crossingsOf({ source, references, units, quotes }: Analysis): Crossing[] {
  const bindings = new Map(references.map(({ node, binding }) => [node, binding]));
  const sent = (expression: DSXNode, to: Stage, offset: number): Crossing => {
    const node = withoutTypes(expression);
    const text = source.text
      .slice(node.start, Math.min(node.end, node.start + 40))
      .replace(/\s+/g, ' ');
    const name = node.end - node.start > 40 ? `${text}…` : text;
    return { node, name, to, offset, binding: bindings.get(node) };
  };
  return [
    ...references
      .filter((each) => each.isCaptured || crosses(each))
      .map(({ node, name, stage, binding }) => ({
        node,
        name,
        to: stage,
        binding,
        offset: node.start,
      })),
    ...units.flatMap(({ node, phase, host }) =>
      node.type === 'PhaseExpression' && host !== phase
        ? sent(node.expression, host, node.start)
        : [],
    ),
    ...quotes.flatMap(({ holes }) =>
      holes.flatMap(({ value, isTest }) =>
        typeof value === 'string' || isTest
          ? []
          : { ...sent(value, 'client', value.start), isHole: true },
      ),
    ),
  ];
}

export function functionCrosses(
  { source }: Analysis,
  { name, to, binding, offset, isHole }: Crossing,
  path = '',
): DSXSyntaxError {
  const reason = describeUnsendable(name, { what: 'a function', path }, to);
  const line = binding && source.line(binding.node.start);
  return source.error(
    isHole ? problems.holeCannotCross(reason) : problems.cannotCross(reason, line),
    offset,
  );
}

/**
 * Throws if a function would be sent to a later phase. For server code, that error would otherwise
 * appear only in production.
 */
export function checkFunctions(analysis: Analysis): void {
  if (analysis.units.length === 0) return;
  const isConstant = (binding: Binding | undefined): boolean =>
    binding?.isFunction === true && binding.references.every(({ form }) => form !== 'write');
  const crossing = crossingsOf(analysis).find(
    ({ node, binding }) => isFunction(node) || isConstant(binding),
  );
  if (crossing) throw functionCrosses(analysis, crossing);
}
