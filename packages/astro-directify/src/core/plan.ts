// Groups sibling elements into plans: trees of conditions, switches and loops. A chain is a d:if
// with its d:elseif and d:else siblings. `N` is the type of a node, which differs between Astro,
// compiled MDX, MDX source and the editor's TSX.
import { problems } from '../messages.ts';
import type { Directives } from './directives.ts';
import type { Binding, Expression } from './expression.ts';
import type { SourceFile } from './source-file.ts';

/** Each branch adds a level of nesting to the result, and deep nesting overflows compilers. */
const MAX_BRANCHES = 500;

/** Elements whose content is not parsed as ordinary markup, or keeps its white space. */
export const VERBATIM = /^(iframe|math|pre|script|style|textarea|title)$/;

export interface Child<N> {
  /**
   * `blank` is white space. White space and comments are allowed between the branches of a chain.
   */
  kind: 'blank' | 'comment' | 'content';
  node: N;
  directives: Directives;
}

export interface Branch<N> {
  /**
   * The condition of a branch, or the values of a case. Empty for d:else, d:default and d:empty.
   */
  tests: Expression[];
  body: Plan<N>;
  /** The white space and comments before the branch. */
  gap: Child<N>[];
}

/** What to render, as a tree in which every directive has been resolved. */
export type Plan<N> =
  | { type: 'element'; node: N }
  | { type: 'wrap'; node: N; test: Expression }
  | { type: 'let'; bindings: Binding[]; body: Plan<N> }
  /** Only the first branch can use the variables in `bindings`. */
  | { type: 'chain'; bindings: Binding[]; branches: Branch<N>[] }
  | { type: 'switch'; container: N; subject: Expression; branches: Branch<N>[]; gap: Child<N>[] }
  | { type: 'loop'; item: Binding; offset: number; body: Plan<N>; empty?: Branch<N> | undefined };

export type PlanOf<N, Type> = Extract<Plan<N>, { type: Type }>;

/** A plan, with the first and last of the siblings that it replaces. */
export interface Unit<N> {
  plan: Plan<N>;
  first: N;
  last: N;
}

export interface Syntax<N> {
  file: SourceFile;
  childrenOf(element: N): Child<N>[];
  /** Returns a node's offset in the user's file, if that is known. */
  offsetOf(node: N): number | undefined;
  tagOf(element: N): string | undefined;
  /** Returns the names of an element's attributes, other than directives. */
  attributesOf(element: N): string[];
  /** True if any child of the element goes to a named slot. */
  hasSlottedChild(element: N): boolean;
}

const ORPHANS = {
  elseif: 'follows no d:if',
  else: 'follows no d:if',
  empty: 'follows no d:for',
  case: 'is not directly inside a d:switch',
  default: 'is not directly inside a d:switch',
};

/** A cursor over a list of siblings. */
class Siblings<N> {
  readonly #children: Child<N>[];
  #index = 0;
  last: N | undefined;

  constructor(children: Child<N>[]) {
    this.#children = children;
  }

  /**
   * Skips white space and comments, and consumes the next child if its directives pass the test.
   */
  take(
    test: (directives: Directives) => unknown = () => true,
  ): { child: Child<N>; gap: Child<N>[] } | undefined {
    let next = this.#index;
    while (this.#children[next] && this.#children[next]!.kind !== 'content') next++;
    const child = this.#children[next];
    if (!child || !test(child.directives)) return undefined;
    const gap = this.#children.slice(this.#index, next);
    this.#index = next + 1;
    this.last = child.node;
    return { child, gap };
  }

  rest(): Child<N>[] {
    return this.#children.slice(this.#index);
  }
}

function planSwitch<N>(
  container: N,
  subject: NonNullable<Directives['switch']>,
  syntax: Syntax<N>,
): Plan<N> {
  const { file } = syntax;
  const lost = syntax.attributesOf(container).filter((name) => name !== 'slot');
  if (lost.length > 0) file.warn(problems.switchAttributes(lost), subject.offset);

  const siblings = new Siblings(syntax.childrenOf(container));
  const branches: Branch<N>[] = [];
  let fallback: Branch<N> | undefined;
  for (let taken = siblings.take(); taken; taken = siblings.take()) {
    const { child, gap } = taken;
    const { case: test, default: isDefault } = child.directives;
    if (!test && !isDefault) {
      file.fail(problems.switchContent, syntax.offsetOf(child.node) ?? subject.offset);
    }
    if (isDefault && fallback) file.fail(problems.secondDefault, isDefault.offset);
    const branch = { tests: test?.values ?? [], body: planMember(child, siblings, syntax), gap };
    if (test) branches.push(branch);
    else fallback = branch;
    if (branches.length > MAX_BRANCHES) {
      file.fail(problems.tooManyBranches(MAX_BRANCHES), test!.offset);
    }
  }
  if (fallback) branches.push(fallback);
  return { type: 'switch', container, subject, branches, gap: siblings.rest() };
}

/** Plans an element's d:switch or d:wrap, which apply after all its other directives. */
function planContent<N>({ node, directives }: Child<N>, syntax: Syntax<N>): Plan<N> {
  if (directives.switch) return planSwitch(node, directives.switch, syntax);
  const test = directives.wrap;
  if (!test) return { type: 'element', node };
  const tag = syntax.tagOf(node) ?? '';
  if (VERBATIM.test(tag)) syntax.file.fail(problems.wrapsVerbatim(tag), test.offset);
  if (syntax.hasSlottedChild(node)) syntax.file.fail(problems.wrapsSlot, test.offset);
  return { type: 'wrap', node, test };
}

/** Plans an element's d:let and d:if, around its content. */
function planItem<N>(child: Child<N>, syntax: Syntax<N>): Plan<N> {
  const body = planContent(child, syntax);
  const { if: test, let: { bindings = [] } = {} } = child.directives;
  if (test) return { type: 'chain', bindings, branches: [{ tests: [test], body, gap: [] }] };
  return bindings.length > 0 ? { type: 'let', bindings, body } : body;
}

/** Plans an element's d:for around its other directives, and consumes a d:empty that follows it. */
function planMember<N>(child: Child<N>, siblings: Siblings<N>, syntax: Syntax<N>): Plan<N> {
  const body = planItem(child, syntax);
  const item = child.directives.for;
  if (!item) return body;
  const taken = siblings.take((next) => next.empty);
  const empty = taken && {
    tests: [],
    body: planMember(taken.child, siblings, syntax),
    gap: taken.gap,
  };
  return { type: 'loop', item, offset: item.offset, body, empty };
}

/** Adds the d:elseif and d:else siblings that follow a d:if. */
function extendChain<N>(branches: Branch<N>[], siblings: Siblings<N>, syntax: Syntax<N>): void {
  while (branches.at(-1)!.tests.length > 0) {
    const taken = siblings.take((next) => next.elseif ?? next.else);
    if (!taken) return;
    const { child, gap } = taken;
    const { elseif: test } = child.directives;
    const { offset } = (test ?? child.directives.else)!;
    if (!test && syntax.attributesOf(child.node).includes('if')) {
      syntax.file.warn(problems.elseIfApart, offset);
    }
    branches.push({ tests: test ? [test] : [], body: planMember(child, siblings, syntax), gap });
    if (branches.length > MAX_BRANCHES) {
      syntax.file.fail(problems.tooManyBranches(MAX_BRANCHES), offset);
    }
  }
}

/** Groups the siblings that have directives into units. */
export function planChildren<N>(children: Child<N>[], syntax: Syntax<N>): Unit<N>[] {
  const siblings = new Siblings(children);
  const units: Unit<N>[] = [];
  let previous: Child<N> | undefined;
  for (let taken = siblings.take(); taken; taken = siblings.take()) {
    const { child } = taken;
    const followsLoop = !!previous?.directives.for;
    previous = child;
    if (Object.keys(child.directives).length === 0) continue;
    for (const [name, needs] of Object.entries(ORPHANS)) {
      const orphan = child.directives[name as keyof typeof ORPHANS];
      if (!orphan) continue;
      const meantEmpty = followsLoop && name.startsWith('else');
      const problem = meantEmpty ? problems.elseAfterLoop(name) : problems.orphan(name, needs);
      syntax.file.warn(problem, orphan.offset);
    }
    const plan = planMember(child, siblings, syntax);
    if (plan.type === 'chain') extendChain(plan.branches, siblings, syntax);
    units.push({ plan, first: child.node, last: siblings.last! });
  }
  return units;
}

/** Yields each unit, and each node that belongs to no unit, in source order. */
export function* inOrder<N>(
  nodes: N[],
  units: Unit<N>[],
): Generator<{ index: number; node: N; unit?: Unit<N> }> {
  let next = 0;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index]!;
    const unit = units[next];
    if (node !== unit?.first) {
      yield { index, node };
      continue;
    }
    yield { index, node, unit };
    index = nodes.indexOf(unit.last, index);
    next++;
  }
}

/** Returns the direct children of a plan. */
export function partsOf<N>(plan: Plan<N>): Plan<N>[] {
  if ('branches' in plan) return plan.branches.map(({ body }) => body);
  if (plan.type === 'loop' && plan.empty) return [plan.body, plan.empty.body];
  return 'body' in plan ? [plan.body] : [];
}

/** Returns the element that a plan renders, or the element that has its d:switch. */
export function ownNode<N>(plan: Plan<N>): N | undefined {
  if ('node' in plan) return plan.node;
  return plan.type === 'switch' ? plan.container : undefined;
}

/** Returns the variables that a plan declares. Only its first child can use them. */
export function declaredNames<N>(plan: Plan<N>): string[] {
  if (plan.type === 'loop') return plan.item.names;
  return 'bindings' in plan ? plan.bindings.flatMap(({ names }) => names) : [];
}

/** Returns the expressions that a plan evaluates, in order, without those of its children. */
export function expressionsOf<N>(plan: Plan<N>): Expression[] {
  const tests = 'branches' in plan ? plan.branches.flatMap((branch) => branch.tests) : [];
  if ('bindings' in plan) return [...plan.bindings.map(({ value }) => value), ...tests];
  if (plan.type === 'switch') return [plan.subject, ...tests];
  if (plan.type === 'loop') return [plan.item.value];
  return plan.type === 'wrap' ? [plan.test] : [];
}

export function planAwaits<N>(plan: Plan<N>, elementAwaits: (node: N) => boolean): boolean {
  return (
    expressionsOf(plan).some(({ awaits }) => awaits) ||
    ('node' in plan && elementAwaits(plan.node)) ||
    partsOf(plan).some((part) => planAwaits(part, elementAwaits))
  );
}
