import type { Markup, Node } from '../core/ast.ts';
import { freeIdentifiers } from '../core/names.ts';
import { declaredNames, ownNode, partsOf } from '../core/plan.ts';
import type { Plan } from '../core/plan.ts';
import { findAttribute, innerSpan, isBareFragment, outerElements } from './elements.ts';

export const DEFAULT_SLOT = 'slot="default"';

/** The slot that one element of a plan fills. */
export interface Filler {
  /** The attribute in a normal form, such as `slot="a"`, so that slots can be compared as text. */
  slot: string;
  /** True if the slot's name uses a variable of the plan's own d:for or d:let. */
  isLocal: boolean;
}

export function slotOf(element: Node, source: string): string | undefined {
  const value = findAttribute(element, 'slot')?.value;
  if (!value) return undefined;
  const { start, end } = innerSpan(value, source);
  const text = source.slice(start, end);
  if (value.type !== 'Literal') return `slot={${text}}`;
  return text.includes('"') ? `slot='${text}'` : `slot="${text}"`;
}

/** Returns the slot of each element in a child, which may be text or a handwritten expression. */
export function writtenSlots(child: Markup, source: string): string[] {
  const elements = outerElements(child).flatMap((each) =>
    isBareFragment(each) ? each.children.flatMap(outerElements) : each,
  );
  const slots = elements.map((element) => slotOf(element, source) ?? DEFAULT_SLOT);
  return slots.length > 0 ? slots : [DEFAULT_SLOT];
}

function fillerOf(element: Node, source: string, locals: string[]): Filler | undefined {
  const slot = slotOf(element, source);
  if (!slot) return undefined;
  const isLocal = freeIdentifiers(findAttribute(element, 'slot')!).some(({ name }) =>
    locals.includes(name),
  );
  return { slot, isLocal };
}

/** Maps a plan, and each plan inside it, to the slots that its elements fill. */
export function findFillers(root: Plan<Markup>, source: string): Map<Plan<Markup>, Filler[]> {
  const found = new Map<Plan<Markup>, Filler[]>();
  function visit(plan: Plan<Markup>, inherited: Filler, locals: string[]): Filler[] {
    const own = ownNode(plan);
    const filler = (own && fillerOf(own, source, locals)) || inherited;
    const fillers =
      'node' in plan
        ? [filler]
        : partsOf(plan).flatMap((part, index) =>
            visit(part, filler, index === 0 ? [...locals, ...declaredNames(plan)] : locals),
          );
    found.set(plan, fillers);
    return fillers;
  }
  visit(root, { slot: DEFAULT_SLOT, isLocal: false }, []);
  return found;
}
