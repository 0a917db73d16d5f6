import type { JSXAttributeItem } from '../core/ast.ts';
import { replace } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import { innerSpan, isComponent, nameOf } from './elements.ts';
import type { Place } from './place.ts';

/** Below an HTML element, `slot` is the shadow DOM's. Inside an expression, Astro takes it for its own. */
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
