import { decodeHTMLStrict } from 'entities/decode';
import { isElement } from '../core/ast.ts';
import type { Element, JSXAttribute, Markup } from '../core/ast.ts';
import { readDirectives } from '../core/directives.ts';
import type { Attribute } from '../core/directives.ts';
import type { Child, Syntax } from '../core/plan.ts';
import { isDirective } from '../core/scan.ts';
import type { SourceFile } from '../core/source-file.ts';
import type { Value } from '../core/values.ts';
import {
  attributesOf,
  findAttribute,
  innerSpan,
  nameOf,
  outerElements,
  tagOf,
} from './elements.ts';

export interface AstroSyntax extends Syntax<Markup> {
  toChild(node: Markup): Child<Markup>;
}

function readValue({ value }: JSXAttribute, source: string): Value | undefined {
  if (!value) return undefined;
  const { start, end } = innerSpan(value, source);
  const text = source.slice(start, end);
  if (value.type === 'JSXExpressionContainer') {
    return value.expression.type === 'JSXEmptyExpression'
      ? undefined
      : { text, start, node: value.expression };
  }
  const decoded = decodeHTMLStrict(text);
  return decoded === text ? { text, start } : { text: decoded };
}

export function kindOf(node: Markup, source: string): Child<Markup>['kind'] {
  const code = node.type === 'JSXExpressionContainer' ? node.expression : undefined;
  if (node.type === 'AstroComment' || code?.type === 'JSXEmptyExpression') return 'comment';
  // Prettier writes a space at the end of a line as {' '}.
  const text =
    node.type === 'JSXText'
      ? source.slice(node.start, node.end)
      : code?.type === 'Literal' && code.value;
  return typeof text === 'string' && /^[ \t\r\n\f]*$/.test(text) ? 'blank' : 'content';
}

const hasSlottedChild = ({ children }: Element): boolean =>
  children
    .flatMap(outerElements)
    .some(
      (child) =>
        findAttribute(child, 'slot') ??
        (findAttribute(child, 'd:switch') && hasSlottedChild(child)),
    );

export function astroSyntax(file: SourceFile, escape?: Value['escape']): AstroSyntax {
  function toChild(node: Markup): Child<Markup> {
    const attributes = attributesOf(node).flatMap((attribute): Attribute[] => {
      const name = nameOf(attribute);
      if (!isDirective(name)) return [];
      const value = readValue(attribute as JSXAttribute, file.text);
      return [{ name, offset: attribute.start, value: value && { ...value, escape } }];
    });
    return { kind: kindOf(node, file.text), node, directives: readDirectives(attributes, file) };
  }
  return {
    file,
    toChild,
    childrenOf: (element) => (element as Element).children.map(toChild),
    offsetOf: ({ start, end }) => start + Math.max(0, file.text.slice(start, end).search(/\S/)),
    tagOf: (node) => (isElement(node) ? tagOf(node) : undefined),
    attributesOf: (element) =>
      attributesOf(element)
        .map((attribute) => nameOf(attribute) ?? 'a spread')
        .filter((name) => !isDirective(name)),
    hasSlottedChild: (element) => hasSlottedChild(element as Element),
  };
}
