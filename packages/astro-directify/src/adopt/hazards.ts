// Finds the cases where a directive would render differently from the expression that it replaces.
import { hasProcessedStyle } from '../astro/assets.ts';
import {
  attributesOf,
  findAttribute,
  findWithin,
  hasDirective,
  hasSlots,
  isBareFragment,
  isBlankText,
  isComponent,
  isSlotted,
  outerElements,
  tagOf,
} from '../astro/elements.ts';
import type { Workarounds } from '../astro/hooks.ts';
import type { Host } from '../astro/host.ts';
import { inside } from '../astro/place.ts';
import type { Place } from '../astro/place.ts';
import { DEFAULT_SLOT, writtenSlots } from '../astro/slot-names.ts';
import { isBlock } from '../astro/spaces.ts';
import { kindOf } from '../astro/syntax.ts';
import { isElement } from '../core/ast.ts';
import type { AstroRoot, Element, Markup, Node } from '../core/ast.ts';
import { FOLLOWERS } from '../core/scan.ts';
import { lastAtMost } from '../core/source-file.ts';
import { reasons } from '../messages.ts';
import { elementsOf, keptBy, leave } from './shapes.ts';
import type { Shape } from './shapes.ts';

/** An expression that `adopt` may convert, with its siblings. */
export interface Candidate {
  siblings: Markup[];
  index: number;
  place: Place;
  shape: Shape;
}

/** True for a condition with no else branch, which may render nothing. */
const mayBeAbsent = (shape: Shape): boolean =>
  shape.type === 'chain' && shape.branches.every(({ test }) => test);

/** Returns the body of a loop, or the body of a chain's last branch. */
function lastPart(shape: Shape): Shape {
  if (shape.type === 'chain') return shape.branches.at(-1)!.body;
  return shape.type === 'loop' ? shape.body : shape;
}

export class Hazards {
  readonly #source: string;
  readonly #host: Host;
  readonly #workarounds: Workarounds;
  readonly #commentStarts: number[];

  constructor(root: AstroRoot, source: string, host: Host, workarounds: Workarounds) {
    this.#source = source;
    this.#host = host;
    this.#workarounds = workarounds;
    this.#commentStarts = root.comments.map(({ start }) => start);
  }

  /** Throws `CannotAdopt` if converting the expression would change more than white space. */
  check(candidate: Candidate): void {
    const { siblings, index, place, shape } = candidate;
    const container = siblings[index]!;
    const elements = elementsOf(shape);
    if (shape.type === 'element') leave(reasons.otherCode);
    if (place.parent && isBareFragment(place.parent)) leave(reasons.bareSiblings);
    if (this.#losesComment(container, shape)) leave(reasons.comment);
    if (hasProcessedStyle(container)) leave(reasons.style);
    const next = this.#nextContent(candidate);
    if (
      elements.some(hasDirective) ||
      (next && FOLLOWERS.some((name) => findAttribute(next, name)))
    ) {
      leave(reasons.directive);
    }
    for (const element of elements) this.#checkElement(element, place);
    if (place.parent && isComponent(place.parent)) this.#checkSlots(candidate, place.parent);
  }

  /** True if converting the expression may add or remove a space on the page. */
  changesSpaces(candidate: Candidate): boolean {
    const { siblings, index, place, shape } = candidate;
    const hasOwnFix = (node: Node): boolean =>
      isElement(node) && !!this.#workarounds.content?.(node);
    return (
      this.#restoresBlank(candidate) ||
      elementsOf(shape).some((element) => this.#differsAsFragment(element, place)) ||
      !!findWithin(siblings[index]!, hasOwnFix)
    );
  }

  /** True if Astro drops this text with or without a directive. */
  #isDropped(text: Markup, place: Place): boolean {
    return (
      this.#host.compressHTML === 'jsx' &&
      !place.isVerbatim &&
      isBlankText(text, this.#source) &&
      this.#breaksLine(text)
    );
  }

  #breaksLine({ start, end }: Markup): boolean {
    return /[\r\n]/.test(this.#source.slice(start, end));
  }

  #nextContent({ siblings, index }: Candidate): Markup | undefined {
    let at = index + 1;
    while (siblings[at] && kindOf(siblings[at]!, this.#source) !== 'content') at++;
    return siblings[at];
  }

  #losesComment(container: Markup, shape: Shape): boolean {
    const starts = this.#commentStarts;
    const kept = keptBy(shape);
    return starts
      .slice(lastAtMost(starts, container.start), lastAtMost(starts, container.end) + 1)
      .filter((at) => at > container.start && at < container.end)
      .some((at) => !kept.some(({ start, end }) => start <= at && at < end));
  }

  #checkElement(element: Element, place: Place): void {
    if (
      attributesOf(element).some((attribute) => this.#workarounds.attribute?.(attribute, place))
    ) {
      leave(reasons.attribute);
    }
    if (
      element.type === 'JSXFragment' &&
      element.children.some((child) =>
        writtenSlots(child, this.#source).some((slot) => slot !== DEFAULT_SLOT),
      )
    ) {
      leave(reasons.namedSlots);
    }
    if (
      isBareFragment(element) &&
      element.children.some(({ type }) => type === 'JSXExpressionContainer')
    ) {
      leave(reasons.bareSiblings);
    }
    const below = inside(element, place);
    for (const child of element.children.flatMap(outerElements)) this.#checkElement(child, below);
  }

  #checkSlots({ siblings, index, shape }: Candidate, parent: Element): void {
    const container = siblings[index]!;
    const slots = writtenSlots(container, this.#source);
    const slot = slots[0]!;
    if (slots.some((each) => each !== DEFAULT_SLOT)) {
      // Astro merges several slotted elements at run time, and its rules differ from those of
      // directives. So only a single element with a fixed slot name is converted.
      const [element] = elementsOf(shape);
      const isPlain =
        slots.length === 1 &&
        !slot.startsWith('slot={') &&
        lastPart(shape).type === 'element' &&
        !findWithin(container, (node) => node !== element && isSlotted(node));
      if (!isPlain) leave(reasons.namedSlots);
    }
    const fillsSlot = (sibling: Markup): boolean =>
      sibling !== container &&
      kindOf(sibling, this.#source) === 'content' &&
      writtenSlots(sibling, this.#source).includes(slot);
    if (mayBeAbsent(shape) && tagOf(parent) !== 'Fragment' && !siblings.some(fillsSlot)) {
      leave(reasons.fallback);
    }
  }

  /**
   * True if converting would add a space. Among a component's children, Astro drops white space
   * after an expression, but we keep it after a directive.
   */
  #restoresBlank(candidate: Candidate): boolean {
    const { siblings, index, place, shape } = candidate;
    const blank = siblings[index + 1];
    const next = this.#nextContent(candidate);
    if (!place.parent || !hasSlots(place.parent) || !blank || !next) return false;
    if (!isBlankText(blank, this.#source) || this.#isDropped(blank, place)) return false;
    // We do not restore a line break next to a block element, because it would be invisible.
    const last = lastPart(shape);
    const isBesideBlock =
      (last.type === 'element' && isBlock(last.node)) || (isBlock(next) && !isSlotted(next));
    return !(this.#breaksLine(blank) && isBesideBlock);
  }

  /**
   * `<>` cannot have a directive, so it must become a `<Fragment>`. True if that changes white
   * space, which Astro 7 trims differently in the two.
   */
  #differsAsFragment(element: Element, place: Place): boolean {
    if (element.type !== 'JSXFragment') return false;
    if (this.#workarounds.isLegacy && !isBareFragment(element)) return false;
    const { children } = element;
    return children.some((child, at) => {
      if (child.type !== 'JSXText' || this.#isDropped(child, place)) return false;
      if (!isBlankText(child, this.#source)) {
        return this.#breaksLine(child) && typeof this.#host.compressHTML !== 'boolean';
      }
      const neighbour = children[at - 1] ?? children[at + 1];
      return !neighbour || !isElement(neighbour) || hasDirective(neighbour);
    });
  }
}
