// There are infinitely many contexts, but sections can tell only a few kinds apart. So the checker
// splits the values of each dimension into groups, called cells. Every section matches either all
// of a cell or none of it, so it is enough to try one value from each cell.
//
// The cells of one dimension form an axis, and a cell is identified by its index. For example, the
// sections `size=0..10` and `size=5..` make five cells: unset, below 0, 0 to 5, 5 to 10, and from
// 10.
import { cutRanges } from '../match/cut-ranges.ts';
import { cutRollouts } from '../match/rollout.ts';
import type { Span } from '../match/rollout.ts';
import { cutVersions } from '../match/semver.ts';
import { shippedOf } from '../match/shipped.ts';
import { hasMatcher } from '../parse/dimensions.ts';
import type { Dimension } from '../parse/dimensions.ts';
import { printBuckets, printStretches, printValues, printVersions } from './labels.ts';

export interface Axis {
  /** The name of the dimension. */
  name: string;
  /**
   * One value from each cell. `undefined` represents a missing value, or one that no section names.
   */
  values: unknown[];
  /** The default cell, which a context is in unless a section requires another. */
  usual: number;
  /** Returns the text of a condition that matches exactly these cells, such as `env=stage|prod`. */
  print(cells: number[]): string;
  /**
   * True if the dimension has a custom matcher, so that the cells may not cover all of its values.
   */
  isUnlisted?: boolean;
  /** Present if the cells are the buckets of one roll-out. */
  rollout?: { name: string; spans: Span[] };
}

/**
 * The value of the cell for contexts that have an id. The roll-outs' own axes say which buckets the
 * id is in.
 */
export const SOME_ID = Symbol();

export function listedAxis(name: string, values: unknown[], isOpen = false): Axis {
  return { name, values, usual: 0, print: (cells) => printValues(name, values, cells, isOpen) };
}

/**
 * Returns an axis whose first cell is for a missing value. The other cells are sorted intervals.
 */
function orderedAxis<Cell extends { value: unknown }>(
  name: string,
  ordered: Cell[],
  print: (name: string, ordered: Cell[], cells: number[]) => string,
): Axis {
  const values = [undefined, ...ordered.map(({ value }) => value)];
  return { name, values, usual: 0, print: (cells) => print(name, ordered, cells) };
}

/**
 * Returns one axis for whether the context has an id, and one for each roll-out. Roll-outs are
 * independent, because each hashes an id with its own name.
 */
function rolloutAxes(name: string, texts: string[]): Axis[] {
  const buckets = [...cutRollouts(texts)].map(([rollout, spans]): Axis => {
    const fewestUses = Math.min(...spans.map(({ uses }) => uses));
    return {
      name,
      values: spans.map(({ from }) => from),
      usual: spans.findIndex(({ uses }) => uses === fewestUses),
      print: (cells) => printBuckets(name, rollout, spans, cells),
      rollout: { name: rollout, spans },
    };
  });
  return [listedAxis(name, [undefined, SOME_ID], true), ...buckets];
}

/**
 * Returns the axes of one dimension. The argument is a list because `diff` passes the dimension
 * from both Configs.
 */
export function axesOf(dimensions: Dimension[]): Axis[] {
  const { name, declared } = dimensions[0]!;
  const texts = [...new Set(dimensions.flatMap(({ terms }) => [...terms.keys()] as string[]))];
  const shipped = shippedOf(declared)?.name;
  if (dimensions.every((each) => shippedOf(each.declared)?.name === shipped)) {
    if (shipped === 'rollout') return rolloutAxes(name, texts);
    if (shipped === 'range') return [orderedAxis(name, cutRanges(texts), printStretches)];
    if (shipped === 'semver') return [orderedAxis(name, cutVersions(texts), printVersions)];
  }
  const isOpen = dimensions.some((each) => each.declared === true);
  const axis = listedAxis(name, [undefined, ...texts], isOpen);
  return [{ ...axis, isUnlisted: dimensions.some(hasMatcher) }];
}
