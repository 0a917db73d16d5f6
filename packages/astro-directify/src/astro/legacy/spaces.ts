import { isElement } from '../../core/ast.ts';
import type { Element } from '../../core/ast.ts';
import { replace } from '../../core/output.ts';
import type { Edit } from '../../core/output.ts';
import { findAttribute, isComponent, isSlotted, tagOf } from '../elements.ts';
import type { Host } from '../host.ts';
import type { Place } from '../place.ts';
import { TEXTLESS_TAGS, asLiteral, breaksLine, isBlock, neighbour } from '../spaces.ts';
import type { Blank } from '../spaces.ts';

/**
 * Writes a space between inline elements as `{" "}`, so that Astro 5 and 6 cannot drop it in an
 * implied `<head>`. This is used only when the version is unknown. Otherwise body.ts solves the
 * same problem, and shows the input that needs it.
 */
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
  if (!inExpression || isVerbatim || TEXTLESS_TAGS.test(tagOf(parent))) return undefined;
  // In these positions in a component, Astro drops the space anyway, or an explicit space would
  // fill the default slot.
  const isUnsafe =
    !previous || !next || !isElement(previous) || isSlotted(previous) || isSlotted(next);
  return isComponent(parent) && isUnsafe ? undefined : asLiteral(blank);
}

/**
 * Keeps the right number of line breaks after `<pre>` or `<textarea>`. In `{a &&
 * <pre>\n\nx</pre>}`, Astro 6.4.8 emits three line breaks instead of two. This can go with support
 * for Astro 6.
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
  // Outside an expression, Astro 5 and 6 drop a single line break but keep several. Astro 7 keeps
  // even a single one. No version changes a string, so we write the breaks that stay as a string.
  if (text === '\n' && (isRaw || host.major !== undefined)) return replace(span, '');
  return isRaw ? undefined : replace(span, `{${JSON.stringify(text)}}`);
}
