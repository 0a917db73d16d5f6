// Markdown plugins collect a page's headings and footnotes before any directive runs. So a `##
// Secret` inside `<div d:if={false}>` would still be listed in `headings`. We remove headings and
// footnotes from the source if they are certain to be hidden, and warn if they may be.
//
// Last seen in @astrojs/mdx 8.1.6. This can go only if Astro collects them while it renders.
import type { Binding } from '../core/expression.ts';
import { replace } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import { inOrder, planChildren } from '../core/plan.ts';
import type { Branch, Plan } from '../core/plan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { messages, problems } from '../messages.ts';
import { UNKNOWN, evaluate, readConstants } from './constants.ts';
import type { Constants } from './constants.ts';
import { sourceSyntax } from './source-syntax.ts';
import { parseMdx, spanOf } from './tree.ts';
import type { MdxNode } from './tree.ts';

/** Whether something renders. Undefined means that this is known only at run time. */
type Shown = boolean | undefined;

interface Scope {
  shown: Shown;
  constants: Constants;
  /** Set inside a heading. It says whether the heading itself renders. */
  heading?: { shown: Shown };
}

const PLACEHOLDER = `{(() => { throw new Error(${JSON.stringify(messages.hiddenAfterAll)}) })()}`;

const and = (a: Shown, b: Shown): Shown => (a === false || b === false ? false : a && b);
const not = (a: Shown): Shown => (a === undefined ? undefined : !a);
const narrowed = (scope: Scope, condition: Shown): Scope => ({
  ...scope,
  shown: and(scope.shown, condition),
});

function declaring(scope: Scope, bindings: Binding[]): Scope {
  const unknown = bindings.flatMap(({ names }) => names.map((name) => [name, UNKNOWN] as const));
  return unknown.length > 0
    ? { ...scope, constants: new Map([...scope.constants, ...unknown]) }
    : scope;
}

function hasItems(source: unknown): Shown {
  if (source === UNKNOWN) return undefined;
  return typeof source === 'number' ? source > 0 : Object.keys(source ?? {}).length > 0;
}

/** Checks an MDX file's directives, and returns edits that remove hidden headings and footnotes. */
export function findHidden(file: SourceFile): Edit[] {
  const root = parseMdx(file, 'markdown');
  const syntax = sourceSyntax(file);
  const edits: Edit[] = [];

  function visitNode(node: MdxNode, scope: Scope): void {
    const span = spanOf(node, file);
    const isHeading = node.type === 'heading';
    const isFootnote = node.type === 'footnoteReference' || node.type === 'footnoteDefinition';
    const isPartOfHeading = scope.heading && scope.shown !== scope.heading.shown;
    if ((isHeading || isFootnote || isPartOfHeading) && scope.shown !== true) {
      if (scope.shown === undefined) {
        file.warn(isFootnote ? problems.hiddenFootnote : problems.hiddenHeading, span.start);
      } else if (!isPartOfHeading) edits.push(replace(span, PLACEHOLDER));
      else for (const child of node.children ?? []) edits.push(replace(spanOf(child, file), ''));
      return;
    }
    const inner = isHeading ? { ...scope, heading: { shown: scope.shown } } : scope;
    const units = planChildren(syntax.childrenOf(node), syntax);
    for (const { node: child, unit } of inOrder(node.children ?? [], units)) {
      if (unit) visitPlan(unit.plan, inner);
      else visitNode(child, inner);
    }
  }

  /** `matches` returns whether a value selects its branch. `first` is the first branch's scope. */
  function visitBranches(
    branches: Branch<MdxNode>[],
    scope: Scope,
    first: Scope,
    matches: (value: unknown) => Shown,
  ): void {
    let isReached: Shown = true;
    for (const [index, { tests, body }] of branches.entries()) {
      const own = index === 0 ? first : scope;
      const values = tests.map(({ node }) => evaluate(node, own.constants));
      const misses = values.reduce<Shown>(
        (all, value) => and(all, value === UNKNOWN ? undefined : not(matches(value))),
        tests.length > 0,
      );
      visitPlan(body, narrowed(own, and(isReached, not(misses))));
      isReached = and(isReached, misses);
    }
  }

  function visitPlan(plan: Plan<MdxNode>, scope: Scope): void {
    if ('node' in plan) {
      visitNode(plan.node, scope);
    } else if (plan.type === 'let') {
      visitPlan(plan.body, declaring(scope, plan.bindings));
    } else if (plan.type === 'chain') {
      visitBranches(plan.branches, scope, declaring(scope, plan.bindings), Boolean);
    } else if (plan.type === 'switch') {
      const subject = evaluate(plan.subject.node, scope.constants);
      visitBranches(plan.branches, scope, scope, (value) =>
        subject === UNKNOWN ? undefined : value === subject,
      );
    } else {
      const loops = hasItems(evaluate(plan.item.value.node, scope.constants));
      visitPlan(plan.body, narrowed(declaring(scope, [plan.item]), loops));
      const mayRenderNothing = loops && plan.body.type !== 'element';
      if (plan.empty) {
        visitPlan(plan.empty.body, narrowed(scope, mayRenderNothing ? undefined : not(loops)));
      }
    }
  }

  visitNode(root, { shown: true, constants: readConstants(root) });
  return edits;
}
