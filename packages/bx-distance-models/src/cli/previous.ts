import { unrelatedPrevious } from '../messages.ts';
import { unguard } from '../tables/cells.ts';
import type { PreviousCluster } from '../types.ts';
import type { Reporter } from './reporter.ts';

/** The last run's clusters with their ids as this run has them, even if only one had `--exact-ids`. */
export function matchPrevious(
  previous: PreviousCluster[],
  clusters: string[][],
  reporter: Reporter,
): PreviousCluster[] {
  const current = new Set(clusters.flat());
  const earlier = new Set(previous.flatMap(({ ids }) => ids));
  const match = (id: string): string =>
    current.has(id) || earlier.has(unguard(id)) ? id : unguard(id);
  const [example] = earlier;
  if (example !== undefined && ![...earlier].some((id) => current.has(match(id)))) {
    reporter.warn([unrelatedPrevious(example)]);
  }
  return previous.map((cluster) => ({ ...cluster, ids: cluster.ids.map(match) }));
}
