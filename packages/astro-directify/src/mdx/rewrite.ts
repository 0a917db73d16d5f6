import { walk } from '../core/ast.ts';
import type { Node } from '../core/ast.ts';
import { isDirective, readDirectives } from '../core/directives.ts';
import type { Attribute } from '../core/directives.ts';
import { fromNode } from '../core/expression.ts';
import { generate } from '../core/generate.ts';
import type { Target } from '../core/generate.ts';
import { declareHelper, freshName } from '../core/helper.ts';
import { replace, splice } from '../core/output.ts';
import type { Edit, Output } from '../core/output.ts';
import { planChildren } from '../core/plan.ts';
import type { Child, Syntax } from '../core/plan.ts';
import type { SourceFile } from '../core/source-file.ts';
import {
  childrenOf,
  findProperty,
  isComponentCall,
  isJsxCall,
  keyOf,
  propertiesOf,
} from './calls.ts';
import { locateDirectives } from './locate.ts';
import { sharedSlots, toSlot, withoutAbsent } from './slots.ts';

// MDX is rewritten once it has become `_jsx(tag, props)` calls. By then Markdown children have been
// through the project's own plugins, and are ordinary arguments that a ternary can leave unevaluated.

/** Rewrites the JavaScript that an MDX file compiled to. `file` is the MDX itself. */
export function rewriteCompiledMdx(
  code: string,
  program: Node,
  file: SourceFile,
  helperFrom: string,
  label: string,
): Output | undefined {
  const directiveProperties: Node[] = [];
  walk(
    program,
    (node) =>
      void directiveProperties.push(
        ...propertiesOf(node).filter((each) => isDirective(keyOf(each))),
      ),
  );
  if (directiveProperties.length === 0) return undefined;
  directiveProperties.sort((a, b) => a.start - b.start);
  const found = locateDirectives(
    directiveProperties.map((each) => ({ name: keyOf(each)!, value: (each.value as Node).value })),
    file.text,
  );
  const places = new Map(directiveProperties.map((property, index) => [property, found[index]!]));

  function toAttribute(property: Node): Attribute {
    const value = property.value as Node;
    const name = keyOf(property)!;
    const { offset, isBraced } = places.get(property)!;
    if (value.value === true && !isBraced) return { name, offset };
    if (typeof value.value === 'string' && !isBraced)
      return { name, offset, text: { text: value.value } };
    const text = code.slice(value.start, value.end);
    return { name, offset, text: { text, start: value.start }, expression: fromNode(value, text) };
  }

  function toChild(node: Node): Child {
    const isBlank = typeof node.value === 'string' && /^[ \t\r\n]*$/.test(node.value);
    const attributes = propertiesOf(node).filter((property) => places.has(property));
    return {
      kind: isBlank ? 'blank' : 'content',
      node,
      directives: readDirectives(attributes.map(toAttribute), file),
    };
  }

  const syntax: Syntax = {
    file,
    childrenOf: (call) => childrenOf(call).map(toChild),
    offsetOf: () => undefined,
    attributesOf: (call) =>
      propertiesOf(call)
        .map((property) => keyOf(property) ?? 'a spread')
        .filter((name) => !isDirective(name) && name !== 'children' && name !== 'slot'),
  };

  const [each, runtime, value] = ['each', 'runtime', 'value'].map((name) =>
    freshName(code, name),
  ) as [string, string, string];
  const target: Target = {
    element: (call) => splice(call, inside(call)),
    gap: () => '',
    mayAwait: code.includes('await'),
    helper: (offset) => ({
      name: each,
      place: `d:for at ${label}${file.place(offset).slice(file.name.length)}`,
    }),
    valueName: () => value,
    mayRepeat: (subject) => subject.type === 'Identifier',
    // Astro's JSX cannot render a promise, but it can an async component.
    wrap: (plan, write) =>
      plan.type === 'loop'
        ? [
            `((list) => list instanceof Promise ? ${runtime}.jsx(async () => ${runtime}.jsx(${runtime}.Fragment, { children: await list }), {}) : list)(`,
            write(),
            ')',
          ]
        : write(),
  };
  const removed = new Set(directiveProperties);
  const inComponent: Target = {
    ...target,
    wrap(plan, write) {
      if (plan.type === 'loop') for (const slot of sharedSlots(plan)) removed.add(slot);
      return toSlot(plan, target.wrap!(plan, write), runtime);
    },
  };

  function siblings(nodes: Node[], around = target): Edit[] {
    const units = planChildren(nodes.map(toChild), syntax);
    let next = 0;
    return nodes.flatMap((node) => {
      const unit = units[next];
      if (!unit || node.start < unit.first.start) return inside(node);
      if (node !== unit.last) return [];
      next++;
      return replace({ start: unit.first.start, end: node.end }, [
        '(',
        generate(unit.plan, around),
        ')',
      ]);
    });
  }

  function inside(root: Node): Edit[] {
    const edits: Edit[][] = [];
    const [property, children] = [findProperty(root, 'children'), childrenOf(root)];
    const fillsSlots =
      isComponentCall(root) && children.flatMap(propertiesOf).some((each) => places.has(each));
    walk(root, (node) => {
      if (removed.has(node)) edits.push([replace(node, '...{}')]);
      else if (node === property && fillsSlots) {
        const list = { start: children[0]!.start, end: children.at(-1)!.end };
        edits.push([replace(node, withoutAbsent(splice(list, siblings(children, inComponent))))]);
      } else if (node === property) edits.push(siblings(children));
      else if (node !== root && isJsxCall(node)) edits.push(siblings([node]));
      else return true;
      return false;
    });
    return edits.flat();
  }

  const imports = `\n${declareHelper(each, helperFrom)}\nimport * as ${runtime} from 'astro/jsx-runtime';\n`;
  return [splice({ start: 0, end: code.length }, inside(program)), imports];
}
