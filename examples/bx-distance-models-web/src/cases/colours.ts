import { dayOrderOf, isDateColumn, parseDate } from './dates.ts';
import { loosely } from './join.ts';

export interface Group {
  label: string;
  colour: string;
}

export interface Colouring {
  title: string;
  /** In the order of the legend. */
  groups: Group[];
  groupOf(id: string): Group;
}

/** Okabe and Ito's palette, which people with colour blindness can tell apart. */
const CATEGORIES = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',
  '#f0e442',
  '#222222',
];
/** Steps of viridis, from low to high. */
const RAMP = ['#fde725', '#5ec962', '#21918c', '#3b528b', '#440154'];
const OTHER: Group = { label: 'other', colour: '#8a939e' };
const NO_VALUE: Group = { label: 'no value', colour: '#dde3ea' };
const CASE: Group = { label: 'case', colour: CATEGORIES[0]! };

export const PLAIN: Colouring = { title: '', groups: [CASE], groupOf: () => CASE };

/** "North" and "north" are one category, under the spelling that comes first. */
function byCategory(cells: string[]): Map<string, Group> {
  const alike = new Map(cells.map((cell): [string, string[]] => [loosely(cell), []]));
  for (const cell of cells) alike.get(loosely(cell))!.push(cell);
  const categories = [...alike.values()].sort((a, b) => b.length - a.length);
  return new Map(
    categories.flatMap((spellings, rank) => {
      const colour = CATEGORIES[rank];
      const group = colour ? { label: spellings[0]!, colour } : OTHER;
      return spellings.map((cell) => [cell, group] as const);
    }),
  );
}

/** Splits the values into ranges that each have about the same number of distinct values. */
function byRange(sorted: string[]): Map<string, Group> {
  const cut = (step: number): number => Math.round((step * sorted.length) / RAMP.length);
  return new Map(
    RAMP.flatMap((colour, step) => {
      const range = sorted.slice(cut(step), cut(step + 1));
      const group = { label: `${range[0]} to ${range.at(-1)}`, colour };
      return range.map((cell) => [cell, group] as const);
    }),
  );
}

/** Dates and numbers get a scale, and anything else a colour for each of its commonest values. */
export function colourBy(title: string, values: Map<string, string>): Colouring {
  const cells = [...values.values()];
  const distinct = [...new Set(cells)];
  const order = isDateColumn(title, distinct) ? dayOrderOf(distinct) : undefined;
  const rank = (cell: string): number =>
    order ? (parseDate(cell, order)?.time ?? NaN) : Number(cell.replace(',', '.'));
  const ranked = distinct
    .filter((cell) => Number.isFinite(rank(cell)))
    .sort((a, b) => rank(a) - rank(b));
  const isScale = ranked.length > CATEGORIES.length && 2 * ranked.length > distinct.length;
  const groups = isScale ? byRange(ranked) : byCategory(cells);
  return {
    title,
    groups: [...new Set([...groups.values(), OTHER, NO_VALUE])],
    groupOf: (id) => (values.has(id) ? (groups.get(values.get(id)!) ?? OTHER) : NO_VALUE),
  };
}
