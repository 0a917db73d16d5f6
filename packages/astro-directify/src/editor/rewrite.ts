import type TypeScript from 'typescript';
import { asOperand } from '../core/expression.ts';
import { generate } from '../core/generate.ts';
import type { Target } from '../core/generate.ts';
import { freshNames, helperPath } from '../core/helper.ts';
import { anchor, append, replace, splice } from '../core/output.ts';
import type { Edit, Output } from '../core/output.ts';
import { inOrder, planAwaits, planChildren } from '../core/plan.ts';
import { TsxSyntax } from './syntax.ts';
import { MISSING } from './values.ts';

type Node = TypeScript.Node;

/**
 * Refers to the helper without an import statement, which editors would offer to sort or remove.
 */
const EACH = `({} as typeof import(${JSON.stringify(helperPath)})).each`;

/**
 * Rewrites the directives in Astro's TSX as plain expressions. Returns undefined if there are none.
 */
export function rewriteTsx(ts: typeof TypeScript, code: string): Output | undefined {
  const syntax = new TsxSyntax(ts, code);
  const isElement = (node: Node): boolean =>
    ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node);
  const rewritten = (node: Node): Output => splice(syntax.spanOf(node), inside(node));

  const target: Target<Node> = {
    element: (node) => (isElement(node) ? rewritten(node) : ['<>', rewritten(node), '</>']),
    unwrap(node, name) {
      if (!ts.isJsxElement(node)) return undefined;
      const { openingElement, closingElement } = node;
      const content = splice(
        { start: openingElement.end, end: closingElement.pos },
        children(node.children),
      );
      return {
        shell: [
          rewritten(openingElement),
          `{${name}}`,
          { start: closingElement.pos, end: node.end },
        ],
        children: ['<>', content, '</>'],
      };
    },
    // Comments stay, since one may be `@ts-expect-error`.
    gap: (gap) =>
      gap.map(({ kind, node }) =>
        kind === 'comment' ? syntax.innerSpan(node) : ts.isJsxText(node) ? node.text : ' ',
      ),
    items: ({ item }) => [`${EACH}(`, item.value.output, ')'],
    awaits: (plan) => planAwaits(plan, (node) => /\bawait\b/.test(node.getText())),
    name: freshNames(code),
    mayRepeat: () => true,
    // The empty anchors make an error about the whole comparison appear on the d:case.
    compare(subject, value) {
      const comparison = [subject, ' === ', asOperand(value)];
      if (value === MISSING) return comparison;
      return [' ', anchor('', value.span.start), comparison, anchor('', value.span.end), ' '];
    },
  };

  function children(nodes: readonly Node[], brackets = '{}'): Edit[] {
    const edits: Edit[] = [];
    const units = planChildren(
      nodes.map((node) => syntax.toChild(node)),
      syntax,
    );
    for (const { node, unit } of inOrder([...nodes], units)) {
      if (!unit) append(edits, inside(node));
      else {
        edits.push(
          replace({ start: node.getStart(), end: unit.last.end }, [
            brackets[0]!,
            generate(unit.plan, target),
            brackets[1]!,
          ]),
        );
      }
    }
    return edits;
  }

  function inside(node: Node): Edit[] {
    if (ts.isJsxFragment(node)) return children(node.children);
    if (ts.isJsxElement(node)) return [...inside(node.openingElement), ...children(node.children)];
    const removed = syntax.directivesOf(node);
    const edits = removed.map((attribute) => replace(syntax.spanOf(attribute), ''));
    const pending = [node];
    for (let next = pending.pop(); next; next = pending.pop()) {
      next.forEachChild((child) => {
        if (isElement(child)) append(edits, children([child], '()'));
        else if (!removed.includes(child as TypeScript.JsxAttribute)) pending.push(child);
      });
    }
    return edits;
  }

  const root = ts.createSourceFile(
    syntax.file.name,
    code,
    ts.ScriptTarget.Latest,
    true,
    ts.ScriptKind.TSX,
  );
  const edits = syntax.file.attempt(() => inside(root)) ?? [];
  return edits.length > 0 ? splice({ start: 0, end: code.length }, edits) : undefined;
}
