import { awaits } from './ast.ts';
import type { Node } from './ast.ts';
import { asArgument, asOperand, asTest } from './expression.ts';
import { anchor } from './output.ts';
import type { Output } from './output.ts';
import { partsOf } from './plan.ts';
import type { Branch, Child, Plan } from './plan.ts';

type Switch = Extract<Plan, { type: 'switch' }>;

/** What generating an expression needs from the syntax around it. */
export interface Target {
  /** An element without its directives. */
  element(node: Node): Output;
  /** Blanks and comments, as JavaScript's own. */
  gap(children: Child[]): Output;
  /** The start of a call to the loop helper, and the text of its `place` argument, if any. */
  helper(offset: number): { name: string; place?: string | undefined };
  /** False if the source has no `await`, which spares searching its tree for one. */
  mayAwait: boolean;
  /** A variable's name that hides none of the user's. */
  valueName(): string;
  /** Whether a switch may name its subject in each comparison, which lets TypeScript narrow it. */
  mayRepeat(subject: Node): boolean;
  /** Lets a syntax put more around what a plan gives. */
  wrap?(plan: Plan, generate: () => Output): Output;
}

export function planAwaits(plan: Plan): boolean {
  if (plan.type === 'element') return awaits(plan.node);
  const own =
    plan.type === 'loop'
      ? [plan.loop.source]
      : [
          ...plan.branches.map(({ test }) => test),
          plan.type === 'switch' ? plan.subject : undefined,
        ];
  return (
    own.some((expression) => expression && awaits(expression.node)) ||
    partsOf(plan).some(planAwaits)
  );
}

function arrow(params: Output, plan: Plan, body: Output, { mayAwait }: Target): Output {
  return [mayAwait && planAwaits(plan) ? 'async (' : '(', params, ') => ', body];
}

const gapBefore = ({ gap }: Branch, target: Target): Output =>
  gap.length > 0 ? target.gap(gap) : ' ';

/** `a ? x : b ? y : otherwise`, laid out as the source's branches were. */
export function ternary(
  branches: Branch[],
  target: Target,
  test: (branch: Branch, index: number) => Output,
  body: (plan: Plan) => Output,
  otherwise: Output = 'null',
): Output {
  const parts = branches.map((branch, index): Output => {
    const lead = index === 0 ? target.gap(branch.gap) : [gapBefore(branch, target), ': '];
    return branch.test
      ? [lead, test(branch, index), ' ? ', body(branch.body)]
      : [lead, body(branch.body)];
  });
  if (branches.length === 0) return otherwise;
  return branches.at(-1)!.test ? [parts, ' : ', otherwise] : parts;
}

export const compareTo =
  (subject: Output) =>
  ({ test }: Branch): Output => [subject, ' === ', asOperand(test!)];

function generateSwitch(plan: Switch, target: Target): Output {
  const { subject, branches } = plan;
  const cases = (value: Output): Output =>
    ternary(branches, target, compareTo(value), (body) => generate(body, target));
  if (branches[0]?.test && target.mayRepeat(subject.node))
    return [cases(subject.output), target.gap(plan.gap)];
  const name = target.valueName();
  return [
    '(',
    arrow(name, { type: 'chain', branches }, cases(name), target),
    target.gap(plan.gap),
    ')(',
    asArgument(subject),
    ')',
  ];
}

/** A plan as one JavaScript expression. */
export function generate(plan: Plan, target: Target): Output {
  return target.wrap?.(plan, () => generateBare(plan, target)) ?? generateBare(plan, target);
}

function generateBare(plan: Plan, target: Target): Output {
  switch (plan.type) {
    case 'element':
      return target.element(plan.node);
    case 'chain':
      return ternary(
        plan.branches,
        target,
        ({ test }) => asTest(test!),
        (body) => generate(body, target),
      );
    case 'switch':
      return generateSwitch(plan, target);
    case 'loop': {
      const { loop, body, empty, offset } = plan;
      const { name, place } = target.helper(offset);
      return [
        anchor(`${name}(`, offset),
        asArgument(loop.source),
        anchor(`${place ? `, ${JSON.stringify(place)}` : ''}).map(`, offset),
        arrow(loop.params, body, generate(body, target), target),
        empty
          ? [
              ',',
              gapBefore(empty, target),
              arrow('', empty.body, generate(empty.body, target), target),
            ]
          : '',
        ')',
      ];
    }
  }
}
