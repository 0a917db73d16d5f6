// We rewrite MDX after it has been compiled to `_jsx(tag, props)` calls. By then, the project's own
// plugins have processed the Markdown. Children are ordinary arguments, so a ternary can skip
// evaluating them.
import { awaits, walk } from '../core/ast.ts';
import type { Node } from '../core/ast.ts';
import { asArgument } from '../core/expression.ts';
import { generate } from '../core/generate.ts';
import type { Target } from '../core/generate.ts';
import { declareHelper, freshName, freshNames } from '../core/helper.ts';
import { append, replace, splice } from '../core/output.ts';
import type { Edit, Output } from '../core/output.ts';
import { inOrder, planAwaits, planChildren } from '../core/plan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { childrenOf, findProperty, isComponentCall, isJsxCall, propertiesOf } from './calls.ts';
import { loopSlots, ownSlot, toSlot, withoutAbsent } from './slots.ts';
import { compiledSyntax } from './syntax.ts';

/** Rewrites the JavaScript that an MDX file compiled to. `file` is the MDX itself. */
export function rewriteCompiledMdx(
  code: string,
  program: Node,
  file: SourceFile,
  helperFrom: string,
  label: string,
): Output | undefined {
  const syntax = compiledSyntax(code, program, file);
  if (syntax.directives.length === 0) return undefined;
  const removed = new Set<Node>(syntax.directives);
  const each = freshName(code, 'each');
  const runtime = freshName(code, 'runtime');
  const mayAwait = code.includes('await');
  const fragment = (props: Output): Output => [
    `${runtime}.jsx(${runtime}.Fragment, { `,
    props,
    ' })',
  ];

  const target: Target<Node> = {
    element: (call) => splice(call, inside(call)),
    unwrap,
    gap: () => '',
    items: ({ item, offset }) => [
      `${each}(`,
      asArgument(item.value),
      `, ${JSON.stringify(file.place(offset, label))})`,
    ],
    awaits: (plan) => mayAwait && planAwaits(plan, awaits),
    name: freshNames(code),
    mayRepeat: ({ node }) => node!.type === 'Identifier',
    // A loop over an async iterable returns a promise. Astro's JSX runtime cannot render a promise,
    // but it can render an async component. This can go when it renders promises.
    decorate(plan, write) {
      if (plan.type !== 'loop') return write();
      const awaited = [`${runtime}.jsx(async () => `, fragment('children: await list'), ', {})'];
      return ['((list) => list instanceof Promise ? ', awaited, ' : list)(', write(), ')'];
    },
  };

  const inComponent: Target<Node> = {
    ...target,
    decorate(plan, write) {
      const slots =
        plan.type === 'loop'
          ? loopSlots(plan, code, file)
          : plan.type === 'element'
            ? []
            : [ownSlot(plan)];
      // If an enclosing loop has already taken this `slot`, do not apply it again.
      const slot = slots.find((property) => property && !removed.has(property));
      for (const property of slots) if (property) removed.add(property);
      const result = target.decorate!(plan, write);
      return slot ? toSlot(slot, result, runtime) : result;
    },
  };

  function unwrap(call: Node, name: string): ReturnType<Target<Node>['unwrap']> {
    const content =
      findProperty(call, 'set:html') ??
      findProperty(call, 'set:text') ??
      findProperty(call, 'children');
    if (!content) return undefined;
    const edits = inside(call, target);
    const isContent = ({ start, end }: Edit): boolean =>
      start >= content.start && end <= content.end;
    return {
      shell: splice(call, [
        ...edits.filter((edit) => !isContent(edit)),
        replace(content, `children: ${name}`),
      ]),
      children: fragment(splice(content, edits.filter(isContent))),
    };
  }

  function siblings(nodes: Node[], around: Target<Node>): Edit[] {
    const edits: Edit[] = [];
    for (const { node, unit } of inOrder(nodes, planChildren(nodes.map(syntax.toChild), syntax))) {
      if (!unit) append(edits, inside(node, around));
      else {
        edits.push(
          replace({ start: node.start, end: unit.last.end }, [
            '(',
            generate(unit.plan, around),
            ')',
          ]),
        );
      }
    }
    return edits;
  }

  /**
   * Returns the edits inside a node. If the node is not a JSX call, `around` generates its markup.
   */
  function inside(root: Node, around: Target<Node> = target): Edit[] {
    const edits: Edit[] = [];
    const children = childrenOf(root);
    const childrenProperty = findProperty(root, 'children');
    const returned = new Set<Node | null>();
    walk(root, (node) => {
      if (node.type === 'ReturnStatement') returned.add(node.argument);
      if (node.type === 'ArrowFunctionExpression') returned.add(node.body);
      if (removed.has(node)) {
        edits.push(replace(node, '...{}'));
      } else if (node === childrenProperty) {
        append(edits, childEdits(root, node, children));
      } else if (node !== root && isJsxCall(node)) {
        append(edits, standalone(node, returned.has(node), isJsxCall(root) ? target : around));
      } else {
        return true;
      }
      return false;
    });
    return edits;
  }

  function childEdits(call: Node, property: Node, children: Node[]): Edit[] {
    if (!isComponentCall(call)) return siblings(children, target);
    const mayBeAbsent = children.flatMap(propertiesOf).some((child) => removed.has(child));
    const edits = siblings(children, inComponent);
    if (!mayBeAbsent) return edits;
    return [
      replace(
        property,
        withoutAbsent(splice({ start: children[0]!.start, end: children.at(-1)!.end }, edits)),
      ),
    ];
  }

  /**
   * Rewrites a JSX call that is not a child of another. In `const A = () => <b d:if={a} />`, the
   * result gets a Fragment around it, because Astro does not let a component return an array or
   * null.
   */
  function standalone(call: Node, isReturned: boolean, around: Target<Node>): Edit[] {
    const hasDirective = propertiesOf(call).some((property) => removed.has(property));
    if (!isReturned || !hasDirective) return siblings([call], around);
    // Astro does not look for slots in a nested array, so `slot` stays an ordinary attribute.
    return [
      replace(call, fragment(['children: [[', splice(call, siblings([call], target)), ']]'])),
    ];
  }

  const imports = `\n${declareHelper(each, helperFrom)}\nimport * as ${runtime} from 'astro/jsx-runtime';\n`;
  return [splice({ start: 0, end: code.length }, inside(program)), imports];
}
