// In MDX, Astro looks for `slot` only on a component's direct children. So in `<C>{xs.map(() => <b
// slot="x" />)}</C>`, slot `x` stays empty. Also, any `children` prop fills the default slot, even
// null, so `<C>{null}</C>` shows no fallback.
//
// Tested with Astro 7.5.1. This file can go when Astro's JSX runtime handles both cases.
import type { Node, ObjectProperty } from '../core/ast.ts';
import { freeIdentifiers } from '../core/names.ts';
import type { Output } from '../core/output.ts';
import { declaredNames, ownNode, partsOf } from '../core/plan.ts';
import type { Plan, PlanOf } from '../core/plan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { findProperty } from './calls.ts';

/** Generates a component's `children` prop as a spread, which omits it if no branch was taken. */
export const withoutAbsent = (list: Output): Output => [
  '...((children) => children.length > 0 && { children: children.length > 1 ? children : children[0] })([',
  list,
  '].filter((child) => child !== null))',
];

/** Returns the `slot` prop of a plan's own element or switch. */
export function ownSlot(plan: Plan<Node>): ObjectProperty | undefined {
  const node = ownNode(plan);
  return node && findProperty(node, 'slot');
}

/** Returns the `slot` prop of each element that a plan can render. A switch's own `slot` wins. */
function slotsOf(plan: Plan<Node>): (ObjectProperty | undefined)[] {
  return ownSlot(plan) || 'node' in plan ? [ownSlot(plan)] : partsOf(plan).flatMap(slotsOf);
}

const namesIn = (plan: Plan<Node>): string[] => [
  ...declaredNames(plan),
  ...partsOf(plan).flatMap(namesIn),
];

/** Returns the `slot` props of a loop's elements. Throws unless they all name the same slot. */
export function loopSlots(
  loop: PlanOf<Node, 'loop'>,
  code: string,
  file: SourceFile,
): ObjectProperty[] {
  const slots = slotsOf(loop);
  const texts = new Set(slots.map((slot) => slot && code.slice(slot.value.start, slot.value.end)));
  if (texts.size > 1) file.fail(problems.loopSlots, loop.offset);
  const named = slots.filter((slot) => slot !== undefined);
  const used = named.flatMap(({ value }) => freeIdentifiers(value));
  if (used.some(({ name }) => namesIn(loop).includes(name))) {
    file.fail(problems.localSlotName, loop.offset);
  }
  return named;
}

/**
 * Generates code that sends a result to a slot, unless the result is null or names its own slot.
 * `runtime` is the variable for Astro's JSX runtime.
 */
export function toSlot(slot: ObjectProperty, result: Output, runtime: string): Output {
  const fragment = `${runtime}.jsx(${runtime}.Fragment, { slot, children })`;
  return [
    `((slot, children) => children === null || children?.props?.slot ? children : ${fragment})(`,
    slot.value,
    ', ',
    result,
    ')',
  ];
}
