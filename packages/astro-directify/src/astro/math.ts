// Astro treats braces as text inside `<math>`, and after it until the next tag. So neither
// `<math>{a}</math>` nor `<math></math>{a}` evaluates `a`. Last seen in Astro 7.5.1. This file can
// go when every supported version evaluates both.
import { walk } from '../core/ast.ts';
import type { AstroRoot, Markup } from '../core/ast.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { directiveInside, hasDirective, hasTag } from './elements.ts';
import { slotOf } from './slot-names.ts';

export function checkMath(root: AstroRoot, file: SourceFile): void {
  if (!file.text.includes('<math')) return;
  walk(root, (node) => {
    if (!hasTag(node, /^math$/)) return true;
    const found = directiveInside(node);
    return found ? file.fail(problems.inMath, found.start) : false;
  });
}

/** Returns an empty Fragment to insert after `</math>`, if a directive comes next. */
export function afterMath(siblings: Markup[], index: number, source: string): string | undefined {
  const node = siblings[index]!;
  if (!hasTag(node, /^math$/) || hasDirective(node)) return undefined;
  let next = index + 1;
  while (siblings[next]?.type === 'JSXText') next++;
  if (!siblings[next] || !hasDirective(siblings[next]!)) return undefined;
  const slot = slotOf(node, source);
  return slot ? `<Fragment ${slot} />` : '<Fragment />';
}
