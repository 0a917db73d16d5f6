// `N` is the node type of a syntax: Astro's, compiled MDX's, MDX source's or the editor's TSX.
import { problems } from '../messages.ts';
import type { Directives } from './directives.ts';
import type { Binding, Expression } from './expression.ts';
import type { SourceFile } from './source-file.ts';

/** Each branch nests one level deeper in the result, and compilers recurse on that. */
const MAX_BRANCHES = 500;

/** Elements whose content is not read as other markup is. */
export const VERBATIM = /^(iframe|math|pre|script|style|textarea|title)$/;

export interface Child<N> {
  /** Blanks and comments may stand between the branches of a chain. */
  kind: 'blank' | 'comment' | 'content';
  node: N;
  directives: Directives;
}

export interface Branch<N> {
  /** A chain's one test, or a case's values. None for d:else, d:default and d:empty. */
  tests: Expression[];
  body: Plan<N>;
  /** The blanks and comments before it. */
  gap: Child<N>[];
}

/** What to render, with no directive left to interpret. */
export type Plan<N> =
  | { type: 'element'; node: N }
  | { type: 'wrap'; node: N; test: Expression }
  | { type: 'let'; bindings: Binding[]; body: Plan<N> }
  /** Only the first branch sees the bindings. */
  | { type: 'chain'; bindings: Binding[]; branches: Branch<N>[] }
  | { type: 'switch'; container: N; subject: Expression; branches: Branch<N>[]; gap: Child<N>[] }
  | { type: 'loop'; item: Binding; offset: number; body: Plan<N>; empty?: Branch<N> | undefined };

export type PlanOf<N, Type> = Extract<Plan<N>, { type: Type }>;

/** A plan, and the run of siblings that it replaces. */
export interface Unit<N> {
  plan: Plan<N>;
  first: N;
  last: N;
}

export interface Syntax<N> {
  file: SourceFile;
  childrenOf(element: N): Child<N>[];
  /** Where a node stands in the user's file, if the syntax can tell. */
  offsetOf(node: N): number | undefined;
  tagOf(element: N): string | undefined;
  /** The names of its attributes, other than directives. */
  attributesOf(element: N): string[];
  /** Whether any of its children goes to a named slot. */
  hasSlottedChild(element: N): boolean;
}

const ORPHANS = {
  elseif: 'follows no d:if',
  else: 'follows no d:if',
  empty: 'follows no d:for',
  case: 'is not directly inside a d:switch',
  default: 'is not directly inside a d:switch',
};

/** Reads through a list of siblings. */
class Siblings<N> {
  readonly #children: Child<N>[];
  #index = 0;
  last: N | undefined;

  constructor(children: Child<N>[]) {
    this.#children = children;
  }

  /** Takes the next content, and the gap before it, if its directives pass the test. */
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

/** What an element renders once all of its conditions hold. */
function planContent<N>({ node, directives }: Child<N>, syntax: Syntax<N>): Plan<N> {
  if (directives.switch) return planSwitch(node, directives.switch, syntax);
  const test = directives.wrap;
  if (!test) return { type: 'element', node };
  const tag = syntax.tagOf(node) ?? '';
  if (VERBATIM.test(tag)) syntax.file.fail(problems.wrapsVerbatim(tag), test.offset);
  if (syntax.hasSlottedChild(node)) syntax.file.fail(problems.wrapsSlot, test.offset);
  return { type: 'wrap', node, test };
}

/** An element's d:let, d:if and content. */
function planItem<N>(child: Child<N>, syntax: Syntax<N>): Plan<N> {
  const body = planContent(child, syntax);
  const { if: test, let: { bindings = [] } = {} } = child.directives;
  if (test) return { type: 'chain', bindings, branches: [{ tests: [test], body, gap: [] }] };
  return bindings.length > 0 ? { type: 'let', bindings, body } : body;
}

/** An element once its role is settled: its loop, with the d:empty after it, and the rest. */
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

/** Each unit once, and each node that is in none, in the order of the source. */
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

/** The plans directly below one. */
export function partsOf<N>(plan: Plan<N>): Plan<N>[] {
  if ('branches' in plan) return plan.branches.map(({ body }) => body);
  if (plan.type === 'loop' && plan.empty) return [plan.body, plan.empty.body];
  return 'body' in plan ? [plan.body] : [];
}

/** The element that a plan renders, or that holds its switch. */
export function ownNode<N>(plan: Plan<N>): N | undefined {
  if ('node' in plan) return plan.node;
  return plan.type === 'switch' ? plan.container : undefined;
}

/** The names that a plan declares for its first part. */
export function declaredNames<N>(plan: Plan<N>): string[] {
  if (plan.type === 'loop') return plan.item.names;
  return 'bindings' in plan ? plan.bindings.flatMap(({ names }) => names) : [];
}

/** The code that a plan itself evaluates, first to last. */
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
