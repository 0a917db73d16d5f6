import type { JSXAttributeItem } from '../core/ast.ts';
import { replace } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import { innerSpan, isComponent, nameOf } from './elements.ts';
import type { Place } from './place.ts';

/**
 * Keeps a `slot` attribute that is meant for the shadow DOM, by turning it into a spread.
 *
 * In `<div>{a && <p slot="s" />}</div>`, Astro 5.18.2 removes the attribute. Astro 6.4.8 and 7.5.1
 * keep it, so this can go with support for Astro 5.
 */
export function keepShadowSlot(
  attribute: JSXAttributeItem,
  { parent }: Place,
  source: string,
): Edit | undefined {
  const value = attribute.type === 'JSXAttribute' && attribute.value;
  if (!value || nameOf(attribute) !== 'slot' || !parent || isComponent(parent)) return undefined;
  const inner = innerSpan(value, source);
  const code =
    value.type === 'Literal' ? JSON.stringify(source.slice(inner.start, inner.end)) : inner;
  return replace(attribute, ['{...{ slot: ', code, ' }}']);
}
