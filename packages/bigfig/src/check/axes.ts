// An axis cuts the values of a dimension into cells, so that every section matches either all of a
// cell or none of it. Trying one value from each cell then covers every context.
import { cutRanges } from '../match/cut-ranges.ts';
import { cutRollouts } from '../match/rollout.ts';
import type { Span } from '../match/rollout.ts';
import { cutVersions } from '../match/semver.ts';
import { shippedOf } from '../match/shipped.ts';
import { hasMatcher } from '../parse/dimensions.ts';
import type { Dimension } from '../parse/dimensions.ts';
import { printBuckets, printStretches, printValues, printVersions } from './labels.ts';

export interface Axis {
  /** The dimension. */
  name: string;
  /** A value from each cell. `undefined` is the cell of contexts that have no known value. */
  values: unknown[];
  /** The cell that a context is in unless it has a reason to be elsewhere. */
  usual: number;
  /** A condition that holds in exactly these cells, such as `env=stage|prod`. */
  print(cells: number[]): string;
  /** True if there are values that no cell covers, because the matcher is the user's own. */
  isUnlisted?: boolean;
  /** Set if this axis holds the buckets of one roll-out. */
  rollout?: { name: string; spans: Span[] };
}

/** The value of the cell "has an id". The axes of the roll-outs say which buckets it is in. */
export const SOME_ID = Symbol();

export function listedAxis(name: string, values: unknown[], isOpen = false): Axis {
  return { name, values, usual: 0, print: (cells) => printValues(name, values, cells, isOpen) };
}

/** An axis whose first cell is for no value, and whose others are in order. */
function orderedAxis<Cell extends { value: unknown }>(
  name: string,
  ordered: Cell[],
  print: (name: string, ordered: Cell[], cells: number[]) => string,
): Axis {
  const values = [undefined, ...ordered.map(({ value }) => value)];
  return { name, values, usual: 0, print: (cells) => print(name, ordered, cells) };
}

/** One axis for whether there is an id, and one for each roll-out, since each hashes ids its own way. */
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

/** The axes of one dimension. `diff` passes its declaration in each of the two Configs. */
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
