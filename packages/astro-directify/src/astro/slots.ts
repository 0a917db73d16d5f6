import { awaits, walk } from '../core/ast.ts';
import type { Node } from '../core/ast.ts';
import { asOperand, asTest } from '../core/expression.ts';
import { compareTo, generate, planAwaits, ternary } from '../core/generate.ts';
import type { Target } from '../core/generate.ts';
import type { Output } from '../core/output.ts';
import { partsOf } from '../core/plan.ts';
import type { Branch, Child, Plan, Unit } from '../core/plan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { findAttribute, innerSpan, isElement, tagOf } from './elements.ts';

// Astro assigns slots as it compiles. An expression with one slotted element always fills that
// slot. One with several becomes `a ? { x } : b ? { y } : null`, merged over the other children at
// run time: so a false branch leaves its slot empty, but a true one wipes out its siblings there.

const DEFAULT = 'slot="default"';

export interface SlotHost {
  file: SourceFile;
  /** Keeps each element's `slot`. */
  target: Target;
  /** Leaves it out, for an element inside a Fragment that has it. */
  unslotted: Target;
  /** Declares a variable in the frontmatter, and gives its name. */
  variable(): string;
}

/** An element's slot, as an attribute that is the same text for the same slot. */
function slotOf(element: Node, source: string, inherited = DEFAULT): string {
  const attribute = findAttribute(element, 'slot');
  const value = attribute?.value as Node | null | undefined;
  if (!value) return inherited;
  const { start, end } = innerSpan(value, source);
  const text = source.slice(start, end);
  return value.type === 'Literal'
    ? `slot=${text.includes('"') ? `'${text}'` : `"${text}"`}`
    : `slot={${text}}`;
}

/** The slot of each element that a plan can render. */
function slotsOf(plan: Plan, source: string, inherited = DEFAULT): string[] {
  if (plan.type === 'element') return [slotOf(plan.node, source, inherited)];
  if (plan.type === 'switch') inherited = slotOf(plan.container, source, inherited);
  return partsOf(plan).flatMap((part) => slotsOf(part, source, inherited));
}

/** The slots that a child with no directive may fill. */
function plainSlotsOf(root: Node, source: string): string[] {
  const slots: string[] = [];
  walk(root, (node) => {
    if (isElement(node)) slots.push(slotOf(node, source));
    return !isElement(node);
  });
  return slots.length > 0 ? slots : [DEFAULT];
}

const mayBeAbsent = (plan: Plan): boolean =>
  (plan.type === 'chain' || plan.type === 'switch') &&
  (plan.branches.length === 0 || !!plan.branches.at(-1)!.test || partsOf(plan).some(mayBeAbsent));

const firstElement = (plan: Plan): Node | undefined =>
  plan.type === 'element'
    ? plan.node
    : plan.type === 'switch'
      ? undefined
      : firstElement(partsOf(plan)[0]!);

/** Whether Astro finds the slot on the plan's one element, and takes no `slot` below it for that. */
function carriesOwnSlot(plan: Plan, source: string): boolean {
  const element = firstElement(plan);
  return (
    !!element &&
    slotsOf(plan, source).length === 1 &&
    !!findAttribute(element, 'slot') &&
    source.slice(element.start, element.end).match(/\sslot=/g)?.length === 1
  );
}

function inFragment(plan: Plan, slot: string, { unslotted }: SlotHost): Output {
  const content = generate(plan, unslotted);
  return [
    `<Fragment ${slot}>`,
    plan.type === 'element' ? content : ['{', content, '}'],
    '</Fragment>',
  ];
}

/** A split switch holds its value in one variable for the file, which an await would let others change. */
const casesAwait = ({ branches }: { branches: Branch[] }): boolean =>
  branches.some(({ test }) => test && awaits(test.node));

/** The form in which the branch that is taken decides which slot is filled. */
function split(
  plan: Plan,
  unit: Unit,
  host: SlotHost,
  inherited: string,
  otherwise?: Output,
): Output {
  const { file, target } = host;
  if (plan.type === 'chain') {
    const body = (part: Plan): Output => split(part, unit, host, inherited);
    return ternary(plan.branches, target, ({ test }) => asTest(test!), body, otherwise);
  }
  if (plan.type === 'switch' && !casesAwait(plan)) {
    const { subject, container, branches } = plan;
    const body = (part: Plan): Output =>
      split(part, unit, host, slotOf(container, file.text, inherited));
    // A function to hold the value would hide the slots from Astro 7.
    const name = target.mayRepeat(subject.node) ? undefined : host.variable();
    const value = (index: number): Output =>
      name && index === 0 ? [`(${name} = `, asOperand(subject), ')'] : (name ?? subject.output);
    const test = (branch: Branch, index: number): Output => compareTo(value(index))(branch);
    return [ternary(branches, target, test, body, otherwise), target.gap(plan.gap)];
  }
  const [slot = inherited, other] = new Set(slotsOf(plan, file.text, inherited));
  if (other) {
    file.fail(
      'MIXED_SLOTS',
      plan.type === 'loop'
        ? 'all that one d:for renders, its d:empty too, must go to one slot.'
        : 'a d:switch whose cases await must go to one slot.',
      unit.first.start,
    );
  }
  // Astro 5 and 6 do not make a merged slot async, but they do a Fragment's.
  const isPlain = plan.type === 'element' && carriesOwnSlot(plan, file.text) && !planAwaits(plan);
  return isPlain ? target.element(plan.node) : inFragment(plan, slot, host);
}

/**
 * Renders the units among a component's children so that each element reaches its slot. Gives
 * undefined for a unit that needs nothing special.
 */
export function slotRenderer(
  parent: Node,
  children: Child[],
  units: Unit[],
  host: SlotHost,
): (unit: Unit) => Output | undefined {
  const source = host.file.text;
  const fillers = new Map<string, number>();
  const count = (slots: string[]): void =>
    new Set(slots).forEach((slot) => fillers.set(slot, (fillers.get(slot) ?? 0) + 1));
  for (const { plan } of units) count(slotsOf(plan, source));
  for (const { kind, node, directives } of children) {
    if (kind === 'content' && Object.keys(directives).length === 0)
      count(plainSlotsOf(node, source));
  }

  return (unit) => {
    const { plan } = unit;
    const all = slotsOf(plan, source);
    const [slot, other] = new Set(all);
    const shared = all.find((each) => fillers.get(each)! > 1);
    if (!slot) return undefined;
    if (other && shared) {
      const problem = `these branches go to different slots, and other children go to ${shared} too.`;
      host.file.fail('MIXED_SLOTS', `${problem} Write a d:if for each slot.`, unit.first.start);
    }
    // A Fragment has no fallback to show.
    if (other || (mayBeAbsent(plan) && !shared && tagOf(parent) !== 'Fragment')) {
      const second = all.length === 1 ? `false ? <Fragment ${slot} /> : null` : undefined;
      return ['{', split(plan, unit, host, DEFAULT, second), '}'];
    }
    if (slot === DEFAULT) return undefined;
    const dependsOnItem = plan.type === 'loop' && slot.startsWith('slot={') && all.length === 1;
    if (dependsOnItem || carriesOwnSlot(plan, source))
      return ['{', generate(plan, host.target), '}'];
    return inFragment(plan, slot, host);
  };
}
