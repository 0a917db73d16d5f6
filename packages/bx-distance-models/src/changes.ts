import {
  invalidArgument,
  lostZeros,
  missingPrevious,
  toWarning,
  unrelatedPrevious,
} from './messages.ts';
import type { InternalWarning } from './messages.ts';
import { isClusterList } from './names.ts';
import type { ClusterChanges, NamedCluster, PreviousCluster } from './types.ts';

type Lists = Omit<ClusterChanges, 'warnings'>;

/** Returns warnings if a run with these ids does not seem to continue the previous run. */
export function checkPrevious(
  previous: readonly PreviousCluster[],
  present: Set<string>,
): InternalWarning[] {
  const earlier = previous.flatMap(({ ids }) => ids);
  const missing = earlier.filter((id) => !present.has(id));
  const shortened = shortenedIds(earlier, present);
  const warnings = shortened.length > 0 ? [lostZeros(shortened)] : [];
  if (2 * missing.length <= earlier.length) return warnings;
  if (missing.length === earlier.length) return [unrelatedPrevious(missing[0]!), ...warnings];
  return [missingPrevious(missing, earlier.length), ...warnings];
}

/**
 * Returns the ids, such as 007, that the previous run has only without their leading zeros. A
 * spreadsheet removes those when it saves a file.
 */
function shortenedIds(earlier: string[], present: Set<string>): string[] {
  const known = new Set(earlier);
  return [...present].filter((id) => {
    if (!/^0\d+$/.test(id) || known.has(id)) return false;
    const short = id.replace(/^0+(?=\d)/, '');
    return known.has(short) && !present.has(short);
  });
}

export function listChanges(
  clusters: readonly NamedCluster[],
  previous: readonly PreviousCluster[],
): Lists {
  const sizes = new Map(previous.map(({ name, ids }) => [name, ids.length]));
  const homes = new Map<string, string>();
  for (const { name, ids } of previous) {
    if (ids.length > 1) ids.forEach((id) => homes.set(id, name));
  }
  const originsOf = (ids: string[]): string[] => [
    ...new Set(ids.flatMap((id) => homes.get(id) ?? [])),
  ];
  const parts = new Map<string, number>();
  for (const origin of clusters.flatMap(({ ids }) => originsOf(ids))) {
    parts.set(origin, (parts.get(origin) ?? 0) + 1);
  }

  const kindOf = (ids: string[], origins: string[]): keyof Lists | undefined => {
    if (origins.length === 0) return 'new';
    if (origins.length > 1) return 'merged';
    if (parts.get(origins[0]!)! > 1) return 'split';
    return ids.some((id) => !homes.has(id)) ? 'grew' : undefined;
  };
  const lists: Lists = { new: [], grew: [], merged: [], split: [] };
  for (const { name, ids, added } of clusters.filter((cluster) => cluster.ids.length > 1)) {
    const origins = originsOf(ids);
    const kind = kindOf(ids, origins);
    if (!kind) continue;
    const mergedFrom = kind === 'merged' ? origins.filter((origin) => origin !== name) : [];
    lists[kind].push({
      name,
      size: ids.length,
      previousSize: sizes.get(name) ?? 0,
      added,
      mergedFrom,
    });
  }
  return lists;
}

/**
 * Lists the clusters that are new, grew, merged or split since the previous run. Both arguments are
 * results of `nameClusters`. Throws a `DistanceError` if either is malformed.
 *
 * @example
 * ```js
 * import { clusterChanges, nameClusters } from 'bx-distance-models';
 *
 * const lastWeek = nameClusters([['a', 'b'], ['c']]);
 * const thisWeek = nameClusters([['a', 'b', 'd'], ['c']], lastWeek);
 * console.log(clusterChanges(thisWeek, lastWeek).grew[0].added); // → [ 'd' ]
 * ```
 */
export function clusterChanges(
  clusters: readonly NamedCluster[],
  previous: readonly PreviousCluster[],
): ClusterChanges {
  for (const [name, list] of Object.entries({ clusters, previous })) {
    if (!isClusterList(list)) throw invalidArgument(name, 'what nameClusters returns', list);
  }
  const present = new Set(clusters.flatMap(({ ids }) => ids));
  const warnings = checkPrevious(previous, present).map(toWarning);
  return { ...listChanges(clusters, previous), warnings };
}
