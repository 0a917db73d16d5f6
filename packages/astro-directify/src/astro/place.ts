import type { Element } from '../core/ast.ts';
import { VERBATIM } from '../core/plan.ts';
import { findAttribute, tagOf } from './elements.ts';

/** What surrounds a node, as far as Astro's compilers care. */
export interface Place {
  parent: Element | undefined;
  depth: number;
  /** Whether a directive has put it inside an expression. */
  inExpression: boolean;
  /** Whether Astro leaves all blank text here alone. */
  isVerbatim: boolean;
  /** Whether the nearest table leaves out `<tbody>`, and if so whether this is in a cell of it. */
  bareTable: 'none' | 'rows' | 'cell';
}

export const TOP: Place = {
  parent: undefined,
  depth: 0,
  inExpression: false,
  isVerbatim: false,
  bareTable: 'none',
};

export const isVerbatim = (element: Element): boolean =>
  VERBATIM.test(tagOf(element)) || !!findAttribute(element, 'is:raw');

function bareTableIn(element: Element, outer: Place['bareTable']): Place['bareTable'] {
  const tag = tagOf(element);
  if (tag === 'table') return 'rows';
  if (/^t(head|body|foot)$/.test(tag)) return 'none';
  return outer === 'rows' && /^t[dh]$/.test(tag) ? 'cell' : outer;
}

/** The place of an element's children. */
export function inside(element: Element, place: Place): Place {
  return {
    parent: element,
    depth: place.depth + 1,
    inExpression: place.inExpression,
    isVerbatim: place.isVerbatim || isVerbatim(element),
    bareTable: bareTableIn(element, place.bareTable),
  };
}
