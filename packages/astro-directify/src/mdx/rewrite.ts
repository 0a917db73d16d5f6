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
import { locateDirectives } from './locate.ts';

// MDX is rewritten once it has become `_jsx(tag, props)` calls. By then Markdown children have been
// through the project's own plugins, and are ordinary arguments that a ternary can leave unevaluated.

const isJsxCall = (node: Node): boolean =>
  node.type === 'CallExpression' && /^_jsx(s|DEV)?$/.test(node.callee.name);

const keyOf = (property: Node): string | undefined =>
  property.key && String(property.key.value ?? property.key.name);

/** With a spread among them, the props may be `Object.assign({ ... }, spread, { ... })`. */
function propertiesOf(call: Node): Node[] {
  const props = isJsxCall(call) ? call.arguments[1] : undefined;
  const objects = props?.type === 'CallExpression' ? props.arguments : props ? [props] : [];
  return objects.flatMap((object) => object.properties ?? []);
}

const childrenValue = (call: Node): Node | undefined =>
  propertiesOf(call).find((property) => keyOf(property) === 'children')?.value as Node | undefined;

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
    directiveProperties.map((property) => keyOf(property)!),
    file.text,
  );
  const offsets = new Map(directiveProperties.map((property, index) => [property, found[index]!]));

  function toAttribute(property: Node): Attribute {
    const value = property.value as Node;
    const name = keyOf(property)!;
    const offset = offsets.get(property)!;
    // The compiled code gives `"a"` for both ="a" and ={"a"}, and `true` for both ={true} and no value.
    const written = /^\s*(=\s*(\{)?)?/.exec(
      file.text.slice(offset + name.length, offset + name.length + 80),
    )!;
    if (value.value === true && !written[1]) return { name, offset };
    if (typeof value.value === 'string' && !written[2])
      return { name, offset, text: { text: value.value } };
    return {
      name,
      offset,
      text: { text: code.slice(value.start, value.end), start: value.start },
      expression: fromNode(value),
    };
  }

  function toChild(node: Node): Child {
    const isBlank = typeof node.value === 'string' && /^[ \t\r\n]*$/.test(node.value);
    const attributes = propertiesOf(node).filter((property) => offsets.has(property));
    return {
      kind: isBlank ? 'blank' : 'content',
      node,
      directives: readDirectives(attributes.map(toAttribute), file),
    };
  }

  const syntax: Syntax = {
    file,
    childrenOf(call) {
      const value = childrenValue(call);
      return (value?.elements ?? (value ? [value] : [])).map(toChild);
    },
    offsetOf: () => undefined,
    attributesOf: (call) =>
      propertiesOf(call)
        .map((property) => keyOf(property) ?? 'a spread')
        .filter((name) => !isDirective(name) && name !== 'children'),
  };

  const [each, runtime, value] = ['each', 'runtime', 'value'].map((name) =>
    freshName(code, name),
  ) as [string, string, string];
  const target: Target = {
    element: (call) => splice(call, inside(call)),
    gap: () => '',
    helper: (offset) => ({
      name: each,
      place: `d:for at ${label}${file.place(offset).slice(file.name.length)}`,
    }),
    valueName: () => value,
    mayRepeat: (subject) => subject.type === 'Identifier',
    // Astro's JSX cannot render a promise, but it can an async component.
    wrapLoop: (loop) => [
      `((list) => list instanceof Promise ? ${runtime}.jsx(async () => ${runtime}.jsx(${runtime}.Fragment, { children: await list }), {}) : list)(`,
      loop,
      ')',
    ],
  };

  function siblings(nodes: Node[]): Edit[] {
    const units = planChildren(nodes.map(toChild), syntax);
    let next = 0;
    return nodes.flatMap((node) => {
      const unit = units[next];
      if (!unit || node.start < unit.first.start) return inside(node);
      if (node !== unit.last) return [];
      next++;
      return replace({ start: unit.first.start, end: node.end }, [
        '(',
        generate(unit.plan, target),
        ')',
      ]);
    });
  }

  function inside(root: Node): Edit[] {
    const edits: Edit[][] = [];
    const list = childrenValue(root);
    walk(root, (node) => {
      if (offsets.has(node)) edits.push([replace(node, '...{}')]);
      else if (node === list && list.elements) edits.push(siblings(list.elements.filter(Boolean)));
      else if (node !== root && isJsxCall(node)) edits.push(siblings([node]));
      else return true;
      return false;
    });
    return edits.flat();
  }

  const imports = `\n${declareHelper(each, helperFrom)}\nimport * as ${runtime} from 'astro/jsx-runtime';\n`;
  return [splice({ start: 0, end: code.length }, inside(program)), imports];
}
