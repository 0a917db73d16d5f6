import { walk } from '../core/ast.ts';
import type { Node, ObjectProperty } from '../core/ast.ts';
import { readDirectives } from '../core/directives.ts';
import type { Attribute } from '../core/directives.ts';
import type { Child, Syntax } from '../core/plan.ts';
import { isDirective } from '../core/scan.ts';
import type { SourceFile } from '../core/source-file.ts';
import {
  childrenOf,
  findProperty,
  keyOf,
  literalOf,
  propertiesOf,
  propsOf,
  tagOf,
} from './calls.ts';
import { locateDirectives } from './locate.ts';

export interface CompiledSyntax extends Syntax<Node> {
  /** The properties that are directives. */
  directives: ObjectProperty[];
  toChild(node: Node): Child<Node>;
}

const hasSlottedChild = (call: Node): boolean =>
  childrenOf(call).some(
    (child) =>
      findProperty(child, 'slot') ?? (findProperty(child, 'd:switch') && hasSlottedChild(child)),
  );

/** Reads directives from the JavaScript that an MDX file compiled to. `file` is the MDX source. */
export function compiledSyntax(code: string, program: Node, file: SourceFile): CompiledSyntax {
  const directives: ObjectProperty[] = [];
  walk(program, (node) => {
    directives.push(...propertiesOf(node).filter((each) => isDirective(keyOf(each))));
  });
  directives.sort((a, b) => a.start - b.start);
  const found = locateDirectives(
    directives.map((each) => ({ name: keyOf(each), value: literalOf(each.value) })),
    file.text,
  );
  const places = new Map(directives.map((property, index) => [property, found[index]!]));

  function toAttribute(property: ObjectProperty): Attribute {
    const { value: node } = property;
    const literal = literalOf(node);
    const name = keyOf(property);
    const { offset, isBraced } = places.get(property)!;
    if (literal === true && !isBraced) return { name, offset };
    if (typeof literal === 'string' && !isBraced) return { name, offset, value: { text: literal } };
    return {
      name,
      offset,
      value: { text: code.slice(node.start, node.end), start: node.start, node },
    };
  }

  function toChild(node: Node): Child<Node> {
    const literal = literalOf(node);
    const attributes = propertiesOf(node).filter((property) => places.has(property));
    return {
      kind: typeof literal === 'string' && /^[ \t\r\n]*$/.test(literal) ? 'blank' : 'content',
      node,
      directives: readDirectives(attributes.map(toAttribute), file),
    };
  }

  return {
    file,
    directives,
    toChild,
    tagOf,
    hasSlottedChild,
    childrenOf: (call) => childrenOf(call).map(toChild),
    offsetOf: () => undefined,
    attributesOf: (call) =>
      propsOf(call)
        .map((each) => (each.type === 'Property' ? keyOf(each as ObjectProperty) : 'a spread'))
        .filter((name) => !isDirective(name) && name !== 'children'),
  };
}
