import type { JSXAttributeItem } from '../../core/ast.ts';
import { replace } from '../../core/output.ts';
import type { Edit } from '../../core/output.ts';
import { innerSpan, nameOf } from '../elements.ts';

/** Inside an expression, the Go compiler escapes the HTML of `set:html="<b></b>"`. */
export function braceQuotedHtml(attribute: JSXAttributeItem, source: string): Edit | undefined {
  const value = attribute.type === 'JSXAttribute' && attribute.value;
  if (!value || value.type !== 'Literal' || nameOf(attribute) !== 'set:html') return undefined;
  const { start, end } = innerSpan(value, source);
  return replace(value, `{${JSON.stringify(source.slice(start, end))}}`);
}
