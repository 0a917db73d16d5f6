import type { Element } from '../core/ast.ts';
import { VERBATIM } from '../core/plan.ts';
import { findAttribute, outerElements, tagOf } from './elements.ts';

/** The facts about a node's ancestors that change how Astro compiles it. */
export interface Place {
  parent: Element | undefined;
  depth: number;
  /** True if a directive has moved the node inside an expression. */
  inExpression: boolean;
  /** True if Astro keeps all white space here, as in `<pre>`. */
  isVerbatim: boolean;
  /** True if the nearest table has rows outside any `<thead>`, `<tbody>` or `<tfoot>`. */
  inBareTable: boolean;
}

export const TOP: Place = {
  parent: undefined,
  depth: 0,
  inExpression: false,
  isVerbatim: false,
  inBareTable: false,
};

export const isVerbatim = (element: Element): boolean =>
  VERBATIM.test(tagOf(element)) || !!findAttribute(element, 'is:raw');

const TABLE_PART = /^(caption|colgroup|thead|tbody|tfoot)$/;

const hasBareRows = (table: Element): boolean =>
  table.children.flatMap(outerElements).some((child) => !TABLE_PART.test(tagOf(child)));

/** Returns the `Place` of an element's children. */
export function inside(element: Element, place: Place): Place {
  return {
    parent: element,
    depth: place.depth + 1,
    inExpression: place.inExpression,
    isVerbatim: place.isVerbatim || isVerbatim(element),
    inBareTable: tagOf(element) === 'table' ? hasBareRows(element) : place.inBareTable,
  };
}
