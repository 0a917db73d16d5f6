import { awaits, withoutBrackets } from '../core/ast.ts';
import type { JSXAttributeItem, JSXElement, Markup, Node } from '../core/ast.ts';
import { splice } from '../core/output.ts';
import type { Edit, Output } from '../core/output.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { hasSlots, isBlankText, isComponent, nameOf } from './elements.ts';
import type { Workarounds } from './hooks.ts';

/** These attributes set an element's content, so d:wrap must move them with the children. */
export const setsContent = (attribute: JSXAttributeItem): boolean =>
  /^(set:html|set:text|is:raw)$/.test(nameOf(attribute) ?? '');

const codeOf = (child: Markup | undefined): Node | undefined =>
  child?.type === 'JSXExpressionContainer' ? child.expression : undefined;

function takesArguments(child: Markup): boolean {
  const code = codeOf(child);
  const inner = code && withoutBrackets(code);
  const isFunction =
    inner?.type === 'ArrowFunctionExpression' || inner?.type === 'FunctionExpression';
  return isFunction && inner.params.length > 0;
}

/**
 * Returns the children of a d:wrap as one value, which renders as they would inside the element.
 * `edits` are the edits to the children. `attributes` are those that set content, such as
 * `set:html`.
 */
export function childrenAsValue(
  element: JSXElement,
  edits: Edit[],
  attributes: Output[],
  { isAstro, isLegacy }: Workarounds,
  file: SourceFile,
): { value: Output; isFunction: boolean } {
  const { openingElement, closingElement, children } = element;
  const content = closingElement
    ? splice({ start: openingElement.end, end: closingElement.start }, edits)
    : '';
  // Astro 7.5.1 trims the text in `<>` as it does in an HTML element, but not the text in
  // `<Fragment>`. With a `<Fragment>`, `<a d:wrap={x}>\n Home\n</a>` would gain visible spaces. The
  // two forms can become one when every supported version trims them alike.
  const isShort = isAstro && !isLegacy && attributes.length === 0 && !hasSlots(element);
  const fragment = isShort
    ? ['<>', content, '</>']
    : ['<Fragment', attributes, '>', content, '</Fragment>'];
  if (!isAstro || !isComponent(element)) return { value: fragment, isFunction: false };

  // A component decides when and how often its children render, so they are passed as a function.
  const contentAttributes = openingElement.attributes.filter(setsContent);
  const arrow = [...children, ...contentAttributes].some(awaits) ? 'async () => ' : '() => ';
  const [first, second] = children.filter((child) => !isBlankText(child, file.text));
  const code = second || attributes.length > 0 ? undefined : codeOf(first);
  if (code) {
    // The only child may be a function for `Astro.slots.render`, so it must not be put in a
    // Fragment.
    const own = edits.filter(({ start, end }) => start >= code.start && end <= code.end);
    return { value: [arrow, '(', splice(code, own), ')'], isFunction: true };
  }
  const hidden = children.find(takesArguments);
  if (hidden) file.fail(problems.wrapsFunction, hidden.start);
  return { value: [arrow, fragment], isFunction: true };
}
