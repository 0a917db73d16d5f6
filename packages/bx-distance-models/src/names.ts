import { invalidArgument } from './messages.ts';
import type { NamedCluster, PreviousCluster } from './types.ts';

/**
 * Names are assigned in increasing order, so a lower number is older. A name with no number counts
 * as the oldest.
 */
function numberOf(name: string): number {
  return Number(/\d{1,15}$/.exec(name)?.[0] ?? 0);
}

function highestNumber(clusters: readonly PreviousCluster[]): number {
  return clusters
    .flatMap(({ name, mergedFrom = [], retired = '' }) => [name, retired, ...mergedFrom])
    .reduce((highest, name) => Math.max(highest, numberOf(name)), 0);
}

const isStrings = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** For each id, the position of its group. */
function indexMembers(
  groups: readonly (readonly string[])[],
  argument: string,
): Map<string, number> {
  const homes = new Map<string, number>();
  for (const [index, ids] of groups.entries()) {
    for (const id of ids) {
      if (homes.has(id)) throw invalidArgument(`Each id of ${argument}`, 'in one cluster only', id);
      homes.set(id, index);
    }
  }
  return homes;
}

export function isClusterList(value: unknown): value is PreviousCluster[] {
  const isCluster = ({ name, ids, mergedFrom = [], retired = '' }: PreviousCluster): boolean =>
    isStrings([name, retired]) && isStrings(ids) && isStrings(mergedFrom);
  return Array.isArray(value) && value.every((cluster) => isCluster(Object(cluster)));
}

function checkArguments(clusters: unknown, previous: unknown): void {
  if (!Array.isArray(clusters) || !clusters.every(isStrings)) {
    throw invalidArgument('clusters', 'an array of arrays of ids', clusters);
  }
  if (!isClusterList(previous)) {
    throw invalidArgument(
      'previous',
      'an array of { name, ids }, as nameClusters returns',
      previous,
    );
  }
  const names = new Set<string>();
  for (const { name } of previous) {
    if (names.has(name)) throw invalidArgument('Each name of previous', 'given once', name);
    names.add(name);
  }
}

/**
 * Returns the new cluster that inherits a previous cluster's name: the one with the most of its
 * ids. In a tie the larger cluster wins, and then the earlier one.
 */
function heirOf(
  ids: readonly string[],
  homes: Map<string, number>,
  clusters: readonly (readonly string[])[],
): number | undefined {
  const shares = new Map<number, number>();
  for (const id of ids) {
    const home = homes.get(id);
    if (home !== undefined) shares.set(home, (shares.get(home) ?? 0) + 1);
  }
  return [...shares.keys()].sort(
    (a, b) => shares.get(b)! - shares.get(a)! || clusters[b]!.length - clusters[a]!.length || a - b,
  )[0];
}

/**
 * A single sample has a name too, but the name of a real cluster wins in a merge, because
 * investigations are filed under it.
 */
function byPrecedence(a: PreviousCluster, b: PreviousCluster): number {
  return Number(b.ids.length > 1) - Number(a.ids.length > 1) || numberOf(a.name) - numberOf(b.name);
}

/**
 * Names clusters so that they can be followed from run to run. Pass the previous run's result as
 * `previous`.
 *
 * A cluster keeps its name. In a split, the part with the most of the old members keeps it. In a
 * merge, a name that had two or more members beats a name that had one, and otherwise the oldest
 * name wins. No name is ever reused.
 *
 * Throws a `DistanceError` if an argument is malformed, or if an id is in two clusters.
 *
 * @example
 * ```js
 * import { nameClusters } from 'bx-distance-models';
 *
 * const lastWeek = nameClusters([['a'], ['b', 'c']]);
 * console.log(nameClusters([['a', 'b', 'c', 'd']], lastWeek)[0].name); // → 2
 * ```
 */
export function nameClusters(
  clusters: readonly (readonly string[])[],
  previous?: readonly PreviousCluster[],
): NamedCluster[] {
  previous ??= [];
  checkArguments(clusters, previous);
  const homes = indexMembers(clusters, 'clusters');
  const known = indexMembers(
    previous.map(({ ids }) => ids),
    'previous',
  );

  const inherited = clusters.map((): string[] => []);
  for (const { name, ids } of previous.toSorted(byPrecedence)) {
    const heir = heirOf(ids, homes, clusters);
    if (heir !== undefined) inherited[heir]!.push(name);
  }

  let highest = highestNumber(previous);
  const named = clusters.map((ids, index): NamedCluster => {
    const [name = String(++highest), ...mergedFrom] = inherited[index]!;
    return { name, ids: [...ids], added: ids.filter((id) => !known.has(id)), mergedFrom };
  });
  if (highestNumber(named) === highest) return named;
  return named.map((cluster) => ({ ...cluster, retired: String(highest) }));
}
