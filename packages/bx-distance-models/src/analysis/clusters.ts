import { createLevels, link } from '../compute/levels.ts';
import { runJob } from '../compute/schedule.ts';
import { listSets } from '../disjoint-sets.ts';
import { shardedClusters } from '../messages.ts';
import type { SearchOptions } from '../types.ts';
import { jobFor } from './distances.ts';
import type { Compared } from './distances.ts';

/** For each id, the position at which it first appears. */
function firstPositions(ids: string[]): Int32Array {
  const firsts = new Map<string, number>();
  return Int32Array.from(ids, (id, index) => {
    if (!firsts.has(id)) firsts.set(id, index);
    return firsts.get(id)!;
  });
}

/**
 * Finds the clusters at every threshold in one pass. Samples with the same id count as one member.
 */
export async function clustersOf(
  compared: Compared,
  thresholds: readonly number[],
  options: SearchOptions,
): Promise<string[][][]> {
  if (options.shard !== undefined) throw shardedClusters();
  const [queries, references] = compared;
  const ids = queries.ids.concat(references?.ids ?? []);
  const firstColumn = references ? queries.ids.length : 0;
  const firsts = firstPositions(ids);
  const levels = createLevels(thresholds, ids.length);
  for (const { joined } of levels) joined.set(firsts);

  const job = jobFor('clusters', compared, { ...options, threshold: levels.at(-1)!.threshold });
  job.levels = structuredClone(levels);
  for await (const { rows, columns, distances } of runJob(job, options)) {
    for (let hit = 0; hit < rows.length; hit++) {
      link(levels, rows[hit]!, firstColumn + columns[hit]!, distances[hit]!);
    }
  }
  return thresholds.map((threshold) => {
    const { joined } = levels.find((level) => level.threshold === threshold)!;
    return listSets(joined, ids, (index) => firsts[index] === index);
  });
}
