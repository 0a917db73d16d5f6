import { isElement } from '../../core/ast.ts';
import type { Element } from '../../core/ast.ts';
import { replace } from '../../core/output.ts';
import type { Edit } from '../../core/output.ts';
import { findAttribute, isComponent, tagOf } from '../elements.ts';
import type { Host } from '../host.ts';
import type { Place } from '../place.ts';
import { HOLDS_NO_TEXT, asLiteral, breaksLine, isBlock, isSlotted, neighbour } from '../spaces.ts';
import type { Blank } from '../spaces.ts';

/** A blank within a line, beside something that is not a block, that an implied `<head>` would drop. */
export function keepInImpliedHead(
  blank: Blank,
  { parent, inExpression, isVerbatim }: Place,
): Edit | undefined {
  const [previous, next] = [neighbour(blank, -1), neighbour(blank, 1)];
  if (
    breaksLine(blank) ||
    [previous ?? parent, next ?? parent].some((node) => !node || isBlock(node))
  ) {
    return undefined;
  }
  if (!parent) return blank.followsExpression ? asLiteral(blank) : undefined;
  if (!inExpression || isVerbatim || HOLDS_NO_TEXT.test(tagOf(parent))) return undefined;
  // There it is either dropped anyway, or would fill the default slot.
  const isUnsafe =
    !previous || !next || !isElement(previous) || isSlotted(previous) || isSlotted(next);
  return isComponent(parent) && isUnsafe ? undefined : asLiteral(blank);
}

/**
 * HTML ignores a line break right after `<pre>` or `<textarea>`. Astro 5 and 6 drop it, but inside
 * an expression they may double it.
 */
export function fixLeadingBreak(element: Element, source: string, host: Host): Edit | undefined {
  const [first] = element.children;
  if (!/^(pre|textarea|listing)$/.test(tagOf(element)) || first?.type !== 'JSXText') {
    return undefined;
  }
  const breaks = /^(\r?\n)+/.exec(source.slice(first.start, first.end))?.[0];
  if (!breaks) return undefined;
  const span = { start: first.start, end: first.start + breaks.length };
  const text = breaks.replaceAll('\r', '');
  const isRaw = !!findAttribute(element, 'is:raw');
  // They keep several, and Astro 7 keeps even one. Every version leaves a string as it is.
  if (text === '\n' && (isRaw || host.major !== undefined)) return replace(span, '');
  return isRaw ? undefined : replace(span, `{${JSON.stringify(text)}}`);
}
