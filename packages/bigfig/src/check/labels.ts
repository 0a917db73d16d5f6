// Prints the cells of each kind of axis as a condition. docs/check.md describes the syntax.
import type { Cut, Stretch } from '../match/cut-ranges.ts';
import type { Span } from '../match/rollout.ts';
import { LOWEST_VERSION } from '../match/semver.ts';
import type { Versions } from '../match/semver.ts';

export const UNSET_LABEL = '(unset)';

const quote = (text: string): string => (/^[^\s|,"(]+$/.test(text) ? text : JSON.stringify(text));

function labelOf(value: unknown): string {
  if (value == null) return UNSET_LABEL;
  return quote(value instanceof Date ? value.toJSON() : String(value));
}

export function printValues(
  name: string,
  values: unknown[],
  cells: number[],
  isOpen: boolean,
): string {
  const chosen = new Set(cells);
  // If a dimension allows any value, cell 0 includes all the values that no section names. They
  // cannot be listed, so list the excluded values instead.
  if (isOpen && chosen.has(0)) {
    const others = values.filter((_, cell) => !chosen.has(cell));
    if (typeof others[0] === 'symbol') return `${name}=${UNSET_LABEL}`;
    return `${name}!=${others.map(labelOf).join('|')}`;
  }
  const included = values.filter((_, cell) => chosen.has(cell));
  if (typeof included[0] === 'symbol') return `${name}!=${UNSET_LABEL}`;
  const unsetLast = included.toSorted((a, b) => Number(a == null) - Number(b == null));
  return `${name}=${unsetLast.map(labelOf).join('|')}`;
}

/** Joins adjacent intervals into runs, and returns the first and last interval of each run. */
function runsOf<Item extends { from: unknown; to: unknown }>(chosen: Item[]): [Item, Item][] {
  const runs: [Item, Item][] = [];
  for (const item of chosen) {
    const run = runs.at(-1);
    if (run && run[1].to === item.from) run[1] = item;
    else runs.push([item, item]);
  }
  return runs;
}

export function printBuckets(
  name: string,
  rollout: string,
  spans: Span[],
  cells: number[],
): string {
  const runs = runsOf(cells.map((cell) => spans[cell]!));
  return `${name}=${runs.map(([{ from }, { to }]) => quote(`${rollout}:${from}..${to}`)).join('|')}`;
}

/**
 * Prints the cells of an axis of intervals. Cell 0 is for a missing value, so cell 1 is
 * `ordered[0]`.
 */
function printOrdered<Item extends { from: unknown; to: unknown }>(
  name: string,
  ordered: Item[],
  cells: number[],
  printRun: (first: Item, last: Item) => string,
): string {
  const runs = runsOf(cells.flatMap((cell) => ordered[cell - 1] ?? []));
  const labels = runs.map(([first, last]) => quote(printRun(first, last)));
  return `${name}=${[...labels, ...(cells.includes(0) ? [UNSET_LABEL] : [])].join('|')}`;
}

export const printStretches = (name: string, ordered: Stretch[], cells: number[]): string =>
  printOrdered(name, ordered, cells, ({ from, kind }, { to }) => {
    function bound({ at }: Cut): string {
      if (!Number.isFinite(at)) return '';
      if (kind === 'numbers') return String(at);
      return new Date(at).toJSON().replace(/T00:00:00\.000Z$|(:00)?\.000(?=Z)/, '');
    }
    if (from.at === to.at) return bound(from);
    return `${from.isAfter ? '>' : ''}${bound(from)}..${to.isAfter ? '=' : ''}${bound(to)}`;
  });

/**
 * Prints a bound as a user would write it. For example, `<1.2.4-0` becomes `<=1.2.3`, and
 * `<2.10.0-0` becomes `<2.10`.
 */
function printVersionBound(cut: string, [near, afterPrevious]: [string, string]): string {
  const [, series, patch] = /^(\d+\.\d+)\.(\d+)-0$/.exec(cut) ?? [];
  if (!series) return near + cut;
  return patch === '0' ? near + series : `${afterPrevious}${series}.${Number(patch) - 1}`;
}

export const printVersions = (name: string, ordered: Versions[], cells: number[]): string =>
  printOrdered(name, ordered, cells, ({ from }, { to }) => {
    const bounds = [
      from === LOWEST_VERSION ? '' : printVersionBound(from, ['>=', '>']),
      to === undefined ? '' : printVersionBound(to, ['<', '<=']),
    ];
    return bounds.join(' ').trim() || '*';
  });
