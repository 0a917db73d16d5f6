import type { JSXAttributeItem } from '../../core/ast.ts';
import { replace } from '../../core/output.ts';
import type { Edit } from '../../core/output.ts';
import { innerSpan, nameOf } from '../elements.ts';

/**
 * Rewrites a quoted `set:html` with braces. In `{a && <p set:html="<b>x</b>" />}`, Astro 6.4.8
 * escapes the HTML. Astro 7.5.1 does not, so this can go with support for Astro 6.
 */
export function braceQuotedHtml(attribute: JSXAttributeItem, source: string): Edit | undefined {
  const value = attribute.type === 'JSXAttribute' && attribute.value;
  if (!value || value.type !== 'Literal' || nameOf(attribute) !== 'set:html') return undefined;
  const { start, end } = innerSpan(value, source);
  return replace(value, `{${JSON.stringify(source.slice(start, end))}}`);
}
