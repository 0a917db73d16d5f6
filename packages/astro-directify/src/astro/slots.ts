// Astro assigns slots at compile time, and treats two kinds of expression differently:
//
// - `<C>{a ? <b slot="x" /> : null}</C>` has one slotted element. It always fills slot `x`, so the
//   slot's fallback never appears.
// - `<C>{a ? <b slot="x" /> : <i slot="y" />}</C>` has several. It compiles to `a ? { x } : { y }`,
//   which Astro merges with the other slots at run time. A branch that is not taken leaves its slot
//   empty, but the one that is taken replaces any other children in its slot.
//
// This file picks the form that makes each directive behave as documented. Last seen in Astro
// 7.5.1. It can go only when Astro assigns slots at run time.
import type { Element, Markup } from '../core/ast.ts';
import { generate, repeatsSubject } from '../core/generate.ts';
import type { Target } from '../core/generate.ts';
import type { Output } from '../core/output.ts';
import { expressionsOf, partsOf } from '../core/plan.ts';
import type { Child, Plan, PlanOf, Unit } from '../core/plan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { findAttribute, findWithin, hasDirective, outerElements, tagOf } from './elements.ts';
import { DEFAULT_SLOT, findFillers, writtenSlots } from './slot-names.ts';
import type { Filler } from './slot-names.ts';

export interface SlotContext {
  file: SourceFile;
  /** True if the compiler is that of Astro 5 or 6. */
  isLegacy: boolean;
  /** Generates elements with their `slot` attribute. */
  target: Target<Markup>;
  /** Generates elements without `slot`, for use inside a Fragment that has the attribute. */
  unslotted: Target<Markup>;
  /** Returns the code for a loop's items. That code throws on an async iterable. */
  itemsAtOnce(loop: PlanOf<Markup, 'loop'>): Output;
  /** Declares a function that passes a value to a callback, and returns its name. */
  withValue(): string;
}

const slotsIn = (fillers: Filler[]): string[] => [...new Set(fillers.map(({ slot }) => slot))];

/** True if the plan renders no element of its own, and at most one of the plans inside it. */
const isDecision = ({ type }: Plan<Markup>): boolean =>
  type === 'chain' || type === 'switch' || type === 'let';

function mayBeAbsent(plan: Plan<Markup>): boolean {
  const hasNoElse = 'branches' in plan && plan.branches.every(({ tests }) => tests.length > 0);
  return hasNoElse || (isDecision(plan) && partsOf(plan).some(mayBeAbsent));
}

const decisionAwaits = (plan: Plan<Markup>): boolean =>
  isDecision(plan) &&
  (expressionsOf(plan).some(({ awaits }) => awaits) || partsOf(plan).some(decisionAwaits));

/**
 * Returns the plan's only element, if just conditions and plain loops surround it. Astro can find
 * the `slot` attribute of such an element.
 */
function soleElement(plan: Plan<Markup>): Markup | undefined {
  if (plan.type === 'element') return plan.node;
  const isPlain = plan.type === 'loop' || (plan.type === 'chain' && plan.bindings.length === 0);
  const [part, other] = partsOf(plan);
  return isPlain && !other ? soleElement(part!) : undefined;
}

/** Returns the part of a plan that is generated directly after a `=>`, if there is one. */
function functionBody(plan: Plan<Markup>): Plan<Markup> | undefined {
  if (plan.type === 'let') return plan.body;
  const isScoped = plan.type === 'chain' && plan.bindings.length > 0;
  const first = plan.type === 'switch' ? plan.branches[0] : isScoped ? plan.branches[1] : undefined;
  return first?.tests.length === 0 ? first.body : undefined;
}

/** Generates the directives among a component's children, so that each element fills its slot. */
export class Slots {
  readonly #parent: Element;
  readonly #context: SlotContext;
  /** For each slot, how many children may fill it. */
  readonly #counts = new Map<string, number>();

  constructor(
    parent: Element,
    children: Child<Markup>[],
    units: Unit<Markup>[],
    context: SlotContext,
  ) {
    this.#parent = parent;
    this.#context = context;
    const plain = children.filter(
      ({ kind, directives }) => kind === 'content' && Object.keys(directives).length === 0,
    );
    const slotLists = [
      ...units.map(({ plan }) => slotsIn(findFillers(plan, context.file.text).get(plan)!)),
      ...plain.map(({ node }) => writtenSlots(node, context.file.text)),
    ];
    for (const slot of slotLists.flatMap((list) => [...new Set(list)])) {
      this.#counts.set(slot, (this.#counts.get(slot) ?? 0) + 1);
    }
  }

  /** Returns the markup for a unit that is a direct child of the component. */
  child(unit: Unit<Markup>): Output {
    const { output, isElement } = this.#render(unit, undefined);
    return isElement ? output : ['{', output, '}'];
  }

  /** Returns the code for a unit inside a handwritten expression that is a direct child. */
  inExpression(unit: Unit<Markup>, expression: Markup): Output {
    return this.#render(unit, writtenSlots(expression, this.#context.file.text)).output;
  }

  /**
   * True if an element with no directive needs an explicit `slot="default"`.
   *
   * In `{a ? <i /> : <b slot="x" d:if={c} />}`, the directive makes Astro merge slots. Astro 5 and
   * 6 merge only elements that name a slot, so they would lose the `<i />`. This can go with
   * support for Astro 6.
   */
  mustNameDefault(element: Element, expression: Markup): boolean {
    const { file, isLegacy } = this.#context;
    return (
      isLegacy &&
      !findAttribute(element, 'slot') &&
      outerElements(expression).some(hasDirective) &&
      writtenSlots(expression, file.text).some((slot) => slot !== DEFAULT_SLOT)
    );
  }

  /** `written` lists the slots of the handwritten expression around the unit, if there is one. */
  #render(
    unit: Unit<Markup>,
    written: string[] | undefined,
  ): { output: Output; isElement?: boolean } {
    const { file, target } = this.#context;
    const { plan, first } = unit;
    const fillers = findFillers(plan, file.text);
    const all = fillers.get(plan)!;
    if (all.some(({ isLocal }) => isLocal)) return { output: this.#namedByItem(unit) };

    const [slot = DEFAULT_SLOT, other] = slotsIn(all);
    const shared = slotsIn(all).find((each) => this.#counts.get(each)! > 1);
    if (other && shared) file.fail(problems.sharedSlot(shared), first.start);
    // If Astro already merges the handwritten expression, every result in it must name a slot.
    const isMerged =
      !!written && written.length > 1 && written.some((each) => each !== DEFAULT_SLOT);
    // A Fragment has no fallback to show.
    const showsFallback =
      !written &&
      all.length > 0 &&
      mayBeAbsent(plan) &&
      !shared &&
      tagOf(this.#parent) !== 'Fragment';
    if (other || isMerged || showsFallback) {
      // Astro merges only if it sees two slotted elements, so add one that never renders.
      const nothing =
        all.length === 1 && !isMerged ? `false ? <Fragment ${slot} /> : null` : undefined;
      return { output: generate(plan, { ...this.#merging(unit, fillers), nothing }) };
    }
    if (slot === DEFAULT_SLOT || this.#carriesOwnSlot(plan)) {
      return { output: generate(plan, target) };
    }
    return { output: this.#inFragment(plan, slot), isElement: true };
  }

  /**
   * Generates a loop whose variable names the slot. Only Astro 7 can, and only for a plain `.map`.
   */
  #namedByItem({ plan, first }: Unit<Markup>): Output {
    const { file, isLegacy, target, itemsAtOnce } = this.#context;
    if (isLegacy || plan.type !== 'loop' || !soleElement(plan) || target.awaits(plan.body)) {
      file.fail(problems.localSlotName, first.start);
    }
    return generate(plan, { ...target, items: itemsAtOnce });
  }

  /**
   * True if Astro reads the right slot from the plan's only element, so no Fragment is needed. A
   * `slot` attribute on a descendant could mislead it.
   */
  #carriesOwnSlot(plan: Plan<Markup>): boolean {
    const element = soleElement(plan);
    const value = element && findAttribute(element, 'slot')?.value;
    // In a loop with a computed slot name, Astro 7 would keep only the last item.
    if (!value || (value.type !== 'Literal' && plan.type !== 'element')) return false;
    return !findWithin(element, (node) => node !== element && !!findAttribute(node, 'slot'));
  }

  #inFragment(plan: Plan<Markup>, slot: string): Output {
    const content = generate(plan, {
      ...this.#context.unslotted,
      ...(plan.type === 'element' && { decorate: undefined }),
    });
    return [
      `<Fragment ${slot}>`,
      plan.type === 'element' ? content : ['{', content, '}'],
      '</Fragment>',
    ];
  }

  /**
   * Returns a target that generates the merged form, which is described at the top of this file.
   */
  #merging({ first }: Unit<Markup>, fillers: Map<Plan<Markup>, Filler[]>): Target<Markup> {
    const { file, target, withValue } = this.#context;
    /** A function that awaits returns a promise, and Astro cannot merge a promise. */
    function awaitsInFunction(plan: Plan<Markup>): boolean {
      const hasFunction =
        plan.type === 'switch'
          ? !repeatsSubject(plan, target)
          : 'bindings' in plan && plan.bindings.length > 0;
      // The first value is an argument, so it is evaluated outside the function. The exception is a
      // chain with several branches, which has another function around all of its values.
      const inside = expressionsOf(plan).slice(
        plan.type === 'chain' && plan.branches.length > 1 ? 0 : 1,
      );
      return (
        hasFunction && (inside.some(({ awaits }) => awaits) || partsOf(plan).some(decisionAwaits))
      );
    }
    const bodies = new Set([...fillers.keys()].map(functionBody));
    return {
      ...target,
      awaits: () => false,
      // Astro 7 finds slots in a call's arguments, but not in the function that is called.
      call: (callback, argument) => [`${withValue()}(`, argument, ', ', callback, ')'],
      decorate: (plan, write) => {
        if (isDecision(plan) && !awaitsInFunction(plan)) return write();
        const [slot = DEFAULT_SLOT, other] = slotsIn(fillers.get(plan)!);
        if (other) {
          file.fail(plan.type === 'loop' ? problems.loopSlots : problems.awaitedSlots, first.start);
        }
        // Astro 5 and 6 do not allow `await` in a merged slot, but they allow it inside a Fragment.
        const isPlain =
          plan.type === 'element' && this.#carriesOwnSlot(plan) && !target.awaits(plan);
        const filler = isPlain ? generate(plan, target) : this.#inFragment(plan, slot);
        // Astro turns the element into an object literal, which would parse as a block after `=>`.
        return bodies.has(plan) ? ['true ? ', filler, ' : null'] : filler;
      },
    };
  }
}
