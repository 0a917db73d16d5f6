import type { Node } from '../core/ast.ts';
import type { Output } from '../core/output.ts';
import { partsOf } from '../core/plan.ts';
import type { Plan } from '../core/plan.ts';
import { findProperty } from './calls.ts';

// In MDX, Astro looks for `slot` on a component's direct children, and not inside an array. Any
// `children` at all, even null or an array that it has emptied, fills the default slot.

/** A component's `children` property, as a spread that leaves it out if no branch was taken. */
export const withoutAbsent = (list: Output): Output => [
  '...((children) => children.length > 0 && { children: children.length > 1 ? children : children[0] })([',
  list,
  '].filter((child) => child !== null))',
];

/** The `slot` property of each element that a plan can render, or of its switch. */
function slotsOf(plan: Plan): (Node | undefined)[] {
  const own = plan.type === 'switch' ? findProperty(plan.container, 'slot') : undefined;
  if (own) return [own];
  return plan.type === 'element'
    ? [findProperty(plan.node, 'slot')]
    : partsOf(plan).flatMap(slotsOf);
}

/** The `slot` properties of a loop's elements, if all name the same slot. */
export function sharedSlots(loop: Plan): Node[] {
  const slots = slotsOf(loop);
  const [name, ...others] = slots.map((slot) => (slot?.value as Node | undefined)?.value);
  const isShared = typeof name === 'string' && others.every((other) => other === name);
  return isShared ? (slots as Node[]) : [];
}

/** Sends what a loop or a switch gives to the slot that it names. `runtime` is Astro's JSX runtime. */
export function toSlot(plan: Plan, result: Output, runtime: string): Output {
  const [slot] =
    plan.type === 'loop'
      ? sharedSlots(plan)
      : plan.type === 'switch'
        ? [findProperty(plan.container, 'slot')]
        : [];
  if (!slot) return result;
  const fragment = `${runtime}.jsx(${runtime}.Fragment, { slot, children })`;
  return [
    `((slot, children) => children === null || children?.props?.slot ? children : ${fragment})(`,
    slot.value as Node,
    ', ',
    result,
    ')',
  ];
}
