import type { JSXAttributeItem } from '../core/ast.ts';
import { replace } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import { innerSpan, isComponent, nameOf } from './elements.ts';
import type { Place } from './place.ts';

/** Respells an attribute that Astro would treat differently now that it is inside an expression. */
export function fixAttribute(
  attribute: JSXAttributeItem,
  { parent }: Place,
  source: string,
): Edit | undefined {
  const value = attribute.type === 'JSXAttribute' && attribute.value;
  if (!value) return undefined;
  const inner = innerSpan(value, source);
  const code =
    value.type === 'Literal' ? JSON.stringify(source.slice(inner.start, inner.end)) : inner;
  const name = nameOf(attribute);
  // Astro 5 and 6 would escape a quoted `set:html`.
  if (name === 'set:html' && value.type === 'Literal') return replace(value, ['{', code, '}']);
  // Below an HTML element, `slot` is the shadow DOM's, but Astro would take it for one of its own.
  if (name === 'slot' && parent && !isComponent(parent)) {
    return replace(attribute, ['{...{ slot: ', code, ' }}']);
  }
  return undefined;
}
