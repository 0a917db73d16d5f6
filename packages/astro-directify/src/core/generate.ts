import { asArgument, asOperand, asTest } from './expression.ts';
import type { Binding, Expression } from './expression.ts';
import { freeIdentifiers } from './names.ts';
import type { Output } from './output.ts';
import type { Branch, Child, Plan, PlanOf } from './plan.ts';

/** The parts of code generation that differ between Astro, MDX and the editor's TSX. */
export interface Target<N> {
  /** Returns an element without its directives. */
  element(node: N): Output;
  /**
   * Splits an element for d:wrap, or returns undefined if it has no children. `shell` is the
   * element with the variable `name` as its only child. `children` is the real children as one
   * value. `bare` is the code that renders them without the element, and defaults to `name`.
   */
  unwrap(node: N, name: string): { shell: Output; children: Output; bare?: string } | undefined;
  /**
   * Converts the white space and comments between branches to JavaScript. `before` precedes them.
   */
  gap(children: Child<N>[], before?: Plan<N>): Output;
  /** Returns the value that a loop calls `.map` on. */
  items(loop: PlanOf<N, 'loop'>): Output;
  /** True if a function that contains the plan must be async. */
  awaits(plan: Plan<N>): boolean;
  /** Returns a variable name that shadows none of the user's. */
  name(wanted: string): string;
  /** True if a switch may evaluate its value again for each case. TypeScript can then narrow it. */
  mayRepeat(subject: Expression): boolean;
  /** Overrides the default, `subject === value`. */
  compare?(subject: Output, value: Expression): Output;
  /** Overrides the default, `(callback)(argument)`. */
  call?(callback: Output, argument: Output): Output;
  /** The result when no branch is taken. The default is `null`. */
  nothing?: Output;
  /** Replaces or wraps the code for a plan. `write` returns the default code. */
  decorate?(plan: Plan<N>, write: () => Output): Output;
}

const arrow = (params: Output, body: Output, isAsync: boolean): Output => [
  isAsync ? 'async (' : '(',
  params,
  ') => ',
  body,
];

function call<N>(callback: Output, argument: Output, target: Target<N>): Output {
  return target.call?.(callback, argument) ?? ['(', callback, ')(', argument, ')'];
}

const gapBefore = <N>({ gap }: Branch<N>, before: Plan<N>, target: Target<N>): Output =>
  gap.length > 0 ? target.gap(gap, before) : ' ';

/** Generates `a ? x : b ? y : otherwise`, and keeps the line breaks between the branches. */
function ternary<N>(
  branches: Branch<N>[],
  test: (tests: Expression[]) => Output,
  target: Target<N>,
  otherwise: Output = target.nothing ?? 'null',
): Output {
  if (branches.length === 0) return otherwise;
  const parts = branches.map((branch, index): Output => {
    const previous = branches[index - 1];
    const lead = previous
      ? [gapBefore(branch, previous.body, target), ': ']
      : target.gap(branch.gap);
    const condition = branch.tests.length > 0 ? [test(branch.tests), ' ? '] : '';
    return [lead, condition, generate(branch.body, target)];
  });
  return branches.at(-1)!.tests.length > 0 ? [parts, ' : ', otherwise] : parts;
}

/** Generates `((a) => ((b) => body)(2))(1)`, so that each value can use the earlier variables. */
function bindAll<N>(
  bindings: Binding[],
  body: Output,
  isAsync: boolean,
  target: Target<N>,
): Output {
  return bindings.reduceRight(
    (inner, { params, value }) => call(arrow(params, inner, isAsync), asArgument(value), target),
    body,
  );
}

function generateChain<N>(plan: PlanOf<N, 'chain'>, target: Target<N>): Output {
  const { bindings, branches } = plan;
  const test = ([only]: Expression[]): Output => asTest(only!);
  if (bindings.length === 0) return ternary(branches, test, target);
  const isAsync = target.awaits(plan);
  if (branches.length === 1) {
    return bindAll(bindings, ternary(branches, test, target), isAsync, target);
  }

  // Later branches must not see the d:let's variables, so they go in a function outside its scope.
  const name = target.name('otherwise');
  const first = bindAll(
    bindings,
    ternary(branches.slice(0, 1), test, target, `${name}()`),
    isAsync,
    target,
  );
  const rest = arrow('', ternary(branches.slice(1), test, target), isAsync);
  return call(arrow(name, first, isAsync), rest, target);
}

/** Generates `a === 1 || a === 2 ? x : y`, inside a function if `a` must be evaluated only once. */
function generateSwitch<N>(plan: PlanOf<N, 'switch'>, target: Target<N>): Output {
  const { subject, branches } = plan;
  function cases(known: Output): Output {
    const compare = (value: Expression): Output =>
      target.compare?.(known, value) ?? [known, ' === ', asOperand(value)];
    const test = (values: Expression[]): Output =>
      values.map((value, index) => [index > 0 ? ' || ' : '', compare(value)]);
    return [ternary(branches, test, target), target.gap(plan.gap)];
  }
  if (repeatsSubject(plan, target)) return cases(asOperand(subject));
  const name = target.name('value');
  const isAsync = target.awaits({ type: 'chain', bindings: [], branches });
  return call(arrow(name, cases(name), isAsync), asArgument(subject), target);
}

export const repeatsSubject = <N>(
  { branches, subject }: PlanOf<N, 'switch'>,
  target: Target<N>,
): boolean => branches.some(({ tests }) => tests.length > 0) && target.mayRepeat(subject);

/**
 * True if a loop's d:let can be written as `const` statements in the callback. That changes the
 * meaning if a name is declared twice, or is used before its declaration.
 */
function mayBeConstants(item: Binding, bindings: Binding[]): boolean {
  const declared = [item, ...bindings].flatMap(({ names }) => names);
  if (new Set(declared).size < declared.length) return false;
  return bindings.every(({ value, patterns }, index) => {
    if (!value.node || !patterns) return false;
    const later = bindings.slice(index).flatMap(({ names }) => names);
    const hasDefault = patterns.some((pattern) =>
      freeIdentifiers(pattern).some(({ name }) => !bindings[index]!.names.includes(name)),
    );
    return !hasDefault && !freeIdentifiers(value.node).some(({ name }) => later.includes(name));
  });
}

/** Generates a loop's body. Where possible, a d:let becomes `{ const a = 1; return body; }`. */
function loopBody<N>({ item, body }: PlanOf<N, 'loop'>, target: Target<N>): Output {
  const bindings = 'bindings' in body ? body.bindings : [];
  if (bindings.length === 0 || !mayBeConstants(item, bindings)) return generate(body, target);
  const rest = body.type === 'let' ? body.body : { ...body, bindings: [] };
  const constants = bindings.map(({ params, value }) => [
    'const ',
    params,
    ' = ',
    asArgument(value),
    '; ',
  ]);
  return ['{ ', constants, 'return ', generate(rest, target), '; }'];
}

/** `each(items).map((item) => body, () => empty)` */
function generateLoop<N>(plan: PlanOf<N, 'loop'>, target: Target<N>): Output {
  const { item, body, empty } = plan;
  return [
    target.items(plan),
    '.map(',
    arrow(item.params, loopBody(plan, target), target.awaits(body)),
    empty
      ? [
          ',',
          gapBefore(empty, body, target),
          arrow('', generate(empty.body, target), target.awaits(empty.body)),
        ]
      : '',
    ')',
  ];
}

/** `((children) => test ? <a>{children}</a> : children)(<>...</>)` */
function generateWrap<N>(plan: PlanOf<N, 'wrap'>, target: Target<N>): Output {
  const name = target.name('children');
  const parts = target.unwrap(plan.node, name);
  if (!parts) return [asTest(plan.test), ' ? ', target.element(plan.node), ' : null'];
  const choice = [asTest(plan.test), ' ? ', parts.shell, ' : ', parts.bare ?? name];
  return call(arrow(name, choice, target.awaits(plan)), parts.children, target);
}

function generateBare<N>(plan: Plan<N>, target: Target<N>): Output {
  switch (plan.type) {
    case 'element':
      return target.element(plan.node);
    case 'wrap':
      return generateWrap(plan, target);
    case 'let':
      return bindAll(plan.bindings, generate(plan.body, target), target.awaits(plan), target);
    case 'chain':
      return generateChain(plan, target);
    case 'switch':
      return generateSwitch(plan, target);
    case 'loop':
      return generateLoop(plan, target);
  }
}

/** Generates one JavaScript expression for a plan. */
export function generate<N>(plan: Plan<N>, target: Target<N>): Output {
  const write = (): Output => generateBare(plan, target);
  return target.decorate ? target.decorate(plan, write) : write();
}
