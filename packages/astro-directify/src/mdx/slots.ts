// In MDX, Astro looks for `slot` on a component's direct children, and not inside an array. Any
// `children` at all, even null or an array that it has emptied, fills the default slot.
import type { Node, ObjectProperty } from '../core/ast.ts';
import { freeIdentifiers } from '../core/names.ts';
import type { Output } from '../core/output.ts';
import { declaredNames, ownNode, partsOf } from '../core/plan.ts';
import type { Plan, PlanOf } from '../core/plan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { findProperty } from './calls.ts';

/** A component's `children` property, as a spread that leaves it out if no branch was taken. */
export const withoutAbsent = (list: Output): Output => [
  '...((children) => children.length > 0 && { children: children.length > 1 ? children : children[0] })([',
  list,
  '].filter((child) => child !== null))',
];

/** The `slot` property that a plan's own element or switch has. */
export function ownSlot(plan: Plan<Node>): ObjectProperty | undefined {
  const node = ownNode(plan);
  return node && findProperty(node, 'slot');
}

/** The `slot` property of each element that a plan can render, or of its switch. */
function slotsOf(plan: Plan<Node>): (ObjectProperty | undefined)[] {
  return ownSlot(plan) || 'node' in plan ? [ownSlot(plan)] : partsOf(plan).flatMap(slotsOf);
}

const namesIn = (plan: Plan<Node>): string[] => [
  ...declaredNames(plan),
  ...partsOf(plan).flatMap(namesIn),
];

/** The `slot` properties of a loop's elements, which must all name one slot. */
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

/** Sends a result to a slot, unless it is absent or names its own. `runtime` is Astro's JSX runtime. */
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
