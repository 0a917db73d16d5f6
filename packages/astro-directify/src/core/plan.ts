import type { Node } from './ast.ts';
import type { Directives } from './directives.ts';
import type { Expression, Loop } from './expression.ts';
import type { SourceFile } from './source-file.ts';

/** Each branch nests one level deeper in the result, and compilers recurse on that. */
const MAX_BRANCHES = 500;

export interface Child {
  /** Blanks and comments may stand between the branches of a chain. */
  kind: 'blank' | 'comment' | 'content';
  node: Node;
  directives: Directives;
}

export interface Branch {
  /** None for d:else and d:default. */
  test?: Expression | undefined;
  body: Plan;
  /** The blanks and comments before it. */
  gap: Child[];
}

/** What to render, with no directive left to interpret. */
export type Plan =
  | { type: 'element'; node: Node }
  | { type: 'chain'; branches: Branch[] }
  | { type: 'switch'; container: Node; subject: Expression; branches: Branch[]; gap: Child[] }
  | { type: 'loop'; loop: Loop; offset: number; body: Plan; empty?: Branch };

/** A plan, and the run of siblings that it replaces. */
export interface Unit {
  plan: Plan;
  first: Node;
  last: Node;
}

export interface Syntax {
  file: SourceFile;
  childrenOf(element: Node): Child[];
  /** Where a node stands in the user's file, if the syntax can tell. */
  offsetOf(node: Node): number | undefined;
  /** The names of the attributes that would be lost with a d:switch container. */
  attributesOf(element: Node): string[];
}

const ORPHANS: Record<string, string> = {
  elseif: 'follows no d:if',
  else: 'follows no d:if',
  empty: 'follows no d:for',
  case: 'is not directly inside a d:switch',
  default: 'is not directly inside a d:switch',
};

/** Reads through a list of siblings. */
class Siblings {
  readonly #children: Child[];
  #index = 0;
  last: Node | undefined;

  constructor(children: Child[]) {
    this.#children = children;
  }

  /** Takes the next content, and the gap before it, if its directives pass the test. */
  take(test: (directives: Directives) => unknown = () => true): [Child, gap: Child[]] | undefined {
    let next = this.#index;
    while (this.#children[next] && this.#children[next]!.kind !== 'content') next++;
    const child = this.#children[next];
    if (!child || !test(child.directives)) return undefined;
    const gap = this.#children.slice(this.#index, next);
    this.#index = next + 1;
    this.last = child.node;
    return [child, gap];
  }

  rest(): Child[] {
    return this.#children.slice(this.#index);
  }
}

function addBranch(branches: Branch[], branch: Branch, offset: number, file: SourceFile): void {
  if (branches.push(branch) > MAX_BRANCHES) {
    file.fail(
      'LIMIT',
      `more than ${MAX_BRANCHES} branches. Look the value up in an object instead.`,
      offset,
    );
  }
}

function planSwitch(
  container: Node,
  subject: NonNullable<Directives['switch']>,
  syntax: Syntax,
): Plan {
  const { file } = syntax;
  const lost = syntax.attributesOf(container);
  if (lost.length > 0) {
    file.warn(
      'SWITCH_ATTRIBUTES',
      `a d:switch element is not rendered, so ${lost.join(', ')} will be lost.`,
      subject.offset,
    );
  }

  const siblings = new Siblings(syntax.childrenOf(container));
  const branches: Branch[] = [];
  let fallback: Branch | undefined;
  for (let taken; (taken = siblings.take());) {
    const [child, gap] = taken;
    const { case: test, default: isDefault } = child.directives;
    if (!test && !isDefault) {
      const offset = syntax.offsetOf(child.node) ?? subject.offset;
      file.fail(
        'SWITCH_CONTENT',
        'only elements with d:case or d:default may stand directly inside a d:switch.',
        offset,
      );
    }
    if (isDefault && fallback)
      file.fail(
        'CONFLICTING_DIRECTIVES',
        'this d:switch has a d:default already.',
        isDefault.offset,
      );
    const branch = { test, body: planBody(child, siblings, syntax), gap };
    if (test) addBranch(branches, branch, test.offset, file);
    else fallback = branch;
  }
  if (fallback) branches.push(fallback);
  return { type: 'switch', container, subject, branches, gap: siblings.rest() };
}

/** An element once its role is settled: its loop, the loop's filter, and its switch. */
function planBody({ node, directives }: Child, siblings: Siblings, syntax: Syntax): Plan {
  let body: Plan = directives.switch
    ? planSwitch(node, directives.switch, syntax)
    : { type: 'element', node };
  if (!directives.for) return body;
  if (directives.if) body = { type: 'chain', branches: [{ test: directives.if, body, gap: [] }] };
  const taken = siblings.take((next) => next.empty);
  const empty = taken && { body: planBody(taken[0], siblings, syntax), gap: taken[1] };
  return { type: 'loop', loop: directives.for, offset: directives.for.offset, body, empty };
}

/** Groups the siblings that have directives into units. */
export function planChildren(children: Child[], syntax: Syntax): Unit[] {
  const siblings = new Siblings(children);
  const units: Unit[] = [];
  for (let taken; (taken = siblings.take());) {
    const [child] = taken;
    const { directives } = child;
    if (Object.keys(directives).length === 0) continue;
    for (const name in directives) {
      const problem = ORPHANS[name];
      if (problem)
        syntax.file.warn(
          'ORPHAN_DIRECTIVE',
          `d:${name} ${problem}, so its element always renders.`,
          directives[name as keyof Directives]!.offset,
        );
    }

    let plan = planBody(child, siblings, syntax);
    if (directives.if && !directives.for) {
      const branches: Branch[] = [{ test: directives.if, body: plan, gap: [] }];
      for (
        let next;
        branches.at(-1)!.test && (next = siblings.take((each) => each.elseif ?? each.else));
      ) {
        const [member, gap] = next;
        const branch = {
          test: member.directives.elseif,
          body: planBody(member, siblings, syntax),
          gap,
        };
        addBranch(branches, branch, directives.if.offset, syntax.file);
      }
      plan = { type: 'chain', branches };
    }
    units.push({ plan, first: child.node, last: siblings.last! });
  }
  return units;
}

/** The plans directly below one. */
export function partsOf(plan: Plan): Plan[] {
  if (plan.type === 'element') return [];
  if (plan.type === 'loop') return plan.empty ? [plan.body, plan.empty.body] : [plan.body];
  return plan.branches.map(({ body }) => body);
}
