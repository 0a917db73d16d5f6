// Astro assigns slots as it compiles. An expression with one slotted element always fills that
// slot. One with several becomes `a ? { x } : b ? { y } : null`, merged over the other children at
// run time: so a false branch leaves its slot empty, but a true one wipes out its siblings there.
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
  /** Whether the compiler is that of Astro 5 or 6. */
  isLegacy: boolean;
  /** Keeps each element's `slot`. */
  target: Target<Markup>;
  /** Leaves it out, for an element inside a Fragment that has it. */
  unslotted: Target<Markup>;
  /** A loop's items, refusing an async iterable. */
  itemsAtOnce(loop: PlanOf<Markup, 'loop'>): Output;
  /** Declares a function that passes a value to a callback, and gives its name. */
  withValue(): string;
}

const slotsIn = (fillers: Filler[]): string[] => [...new Set(fillers.map(({ slot }) => slot))];

/** Whether it only chooses among the plans below it. */
const isDecision = ({ type }: Plan<Markup>): boolean =>
  type === 'chain' || type === 'switch' || type === 'let';

function mayBeAbsent(plan: Plan<Markup>): boolean {
  const hasNoElse = 'branches' in plan && plan.branches.every(({ tests }) => tests.length > 0);
  return hasNoElse || (isDecision(plan) && partsOf(plan).some(mayBeAbsent));
}

const decisionAwaits = (plan: Plan<Markup>): boolean =>
  isDecision(plan) &&
  (expressionsOf(plan).some(({ awaits }) => awaits) || partsOf(plan).some(decisionAwaits));

/** The plan's one element, if it stands in nothing but conditions and plain loops, where Astro sees it. */
function soleElement(plan: Plan<Markup>): Markup | undefined {
  if (plan.type === 'element') return plan.node;
  const isPlain = plan.type === 'loop' || (plan.type === 'chain' && plan.bindings.length === 0);
  const [part, other] = partsOf(plan);
  return isPlain && !other ? soleElement(part!) : undefined;
}

/** The part of a plan, if any, that is the whole body of a function. */
function functionBody(plan: Plan<Markup>): Plan<Markup> | undefined {
  if (plan.type === 'let') return plan.body;
  const isScoped = plan.type === 'chain' && plan.bindings.length > 0;
  const first = plan.type === 'switch' ? plan.branches[0] : isScoped ? plan.branches[1] : undefined;
  return first?.tests.length === 0 ? first.body : undefined;
}

/** Renders the directives among one component's children so that each element reaches its slot. */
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

  /** A unit that is a direct child, as markup. */
  child(unit: Unit<Markup>): Output {
    const { output, isElement } = this.#render(unit, undefined);
    return isElement ? output : ['{', output, '}'];
  }

  /** A unit inside a handwritten expression that is a direct child, as code. */
  inExpression(unit: Unit<Markup>, expression: Markup): Output {
    return this.#render(unit, writtenSlots(expression, this.#context.file.text)).output;
  }

  /**
   * Whether an element with no directive must name the default slot. In `{a ? <i /> : <b slot="x"
   * d:if={c} />}` the directive makes Astro merge slots, and 5 and 6 merge only those with a name.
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

  /** `written` is the slots of the handwritten expression around the unit, if there is one. */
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
    // A handwritten expression that Astro merges already must have nothing but slotted elements.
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
      // A second slotted element makes Astro merge.
      const nothing =
        all.length === 1 && !isMerged ? `false ? <Fragment ${slot} /> : null` : undefined;
      return { output: generate(plan, { ...this.#merging(unit, fillers), nothing }) };
    }
    if (slot === DEFAULT_SLOT || this.#carriesOwnSlot(plan)) {
      return { output: generate(plan, target) };
    }
    return { output: this.#inFragment(plan, slot), isElement: true };
  }

  /** Astro 7 merges the slots that a plain `.map` names. */
  #namedByItem({ plan, first }: Unit<Markup>): Output {
    const { file, isLegacy, target, itemsAtOnce } = this.#context;
    if (isLegacy || plan.type !== 'loop' || !soleElement(plan) || target.awaits(plan.body)) {
      file.fail(problems.localSlotName, first.start);
    }
    return generate(plan, { ...target, items: itemsAtOnce });
  }

  /** Whether Astro finds the slot on the plan's one element, and takes no `slot` below it for that. */
  #carriesOwnSlot(plan: Plan<Markup>): boolean {
    const element = soleElement(plan);
    const value = element && findAttribute(element, 'slot')?.value;
    // In a loop, Astro 7 would keep only the last item for a computed name.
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

  /** A target in whose result the branch that is taken decides which slot is filled. */
  #merging({ first }: Unit<Markup>, fillers: Map<Plan<Markup>, Filler[]>): Target<Markup> {
    const { file, target, withValue } = this.#context;
    /** Astro cannot merge a promise, which a function that awaits would give. */
    function awaitsInFunction(plan: Plan<Markup>): boolean {
      const hasFunction =
        plan.type === 'switch'
          ? !repeatsSubject(plan, target)
          : 'bindings' in plan && plan.bindings.length > 0;
      // The first value is an argument, unless the function for later branches is around it.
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
      // Astro 7 looks for slots in a call's arguments, but not in its callee.
      call: (callback, argument) => [`${withValue()}(`, argument, ', ', callback, ')'],
      decorate: (plan, write) => {
        if (isDecision(plan) && !awaitsInFunction(plan)) return write();
        const [slot = DEFAULT_SLOT, other] = slotsIn(fillers.get(plan)!);
        if (other) {
          file.fail(plan.type === 'loop' ? problems.loopSlots : problems.awaitedSlots, first.start);
        }
        // Astro 5 and 6 do not make a merged slot async, but they do a Fragment's.
        const isPlain =
          plan.type === 'element' && this.#carriesOwnSlot(plan) && !target.awaits(plan);
        const filler = isPlain ? generate(plan, target) : this.#inFragment(plan, slot);
        // Astro turns the element into an object, which right after `=>` would be read as a block.
        return bodies.has(plan) ? ['true ? ', filler, ' : null'] : filler;
      },
    };
  }
}
