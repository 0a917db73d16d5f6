import { existsSync } from 'node:fs';
import { checkPrevious } from '../changes.ts';
import {
  ROW_PROBLEMS,
  invalidTable,
  noPreviousFile,
  previousHasMoreThresholds,
  previousLacksThresholds,
  previousWithoutThresholds,
} from '../messages.ts';
import { unguard } from '../tables/cells.ts';
import { parseRuns } from '../tables/read-clusters.ts';
import type { PreviousRun } from '../tables/read-clusters.ts';
import type { PreviousCluster } from '../types.ts';
import type { Request } from './arguments.ts';
import { readFile } from './inputs.ts';
import type { Reporter } from './reporter.ts';

/**
 * For each of this run's thresholds, the previous run's clusters, or `undefined` if it had none at
 * that threshold.
 */
export type Previous = (readonly PreviousCluster[] | undefined)[];

function matchThresholds(runs: PreviousRun[], thresholds: number[], reporter: Reporter): Previous {
  if (runs[0]!.threshold === undefined) {
    if (thresholds.length > 1) reporter.warn([previousWithoutThresholds()]);
    return thresholds.map(() => runs[0]!.clusters);
  }
  const earlier = runs.map(({ threshold }) => threshold!);
  const fresh = thresholds.filter((threshold) => !earlier.includes(threshold));
  const dropped = earlier.filter((threshold) => !thresholds.includes(threshold));
  if (fresh.length === thresholds.length) {
    throw invalidTable(1, ROW_PROBLEMS.otherThresholds(earlier));
  }
  if (fresh.length > 0) reporter.warn([previousLacksThresholds(fresh)]);
  if (dropped.length > 0) reporter.warn([previousHasMoreThresholds(dropped)]);
  return thresholds.map((threshold) => runs[earlier.indexOf(threshold)]?.clusters);
}

export async function readPrevious(
  { previous: path, exactIds }: Request,
  thresholds: number[],
  reporter: Reporter,
): Promise<Previous | undefined> {
  if (path === undefined) return undefined;
  if (path !== '-' && !existsSync(path)) throw noPreviousFile(path);
  return readFile(path, (bytes) =>
    matchThresholds(parseRuns(bytes, { exactIds }), thresholds, reporter),
  );
}

/**
 * Rewrites the previous run's ids to match this run's. They can differ by an apostrophe if only one
 * of the runs used `--exact-ids`.
 */
export function matchIds(previous: Previous, ids: string[], reporter: Reporter): Previous {
  const current = new Set(ids);
  const earlier = new Set(previous.find(Boolean)!.flatMap((cluster) => cluster.ids));
  const match = (id: string): string =>
    current.has(id) || earlier.has(unguard(id)) ? id : unguard(id);
  const matched = previous.map((clusters) =>
    clusters?.map((cluster) => ({ ...cluster, ids: cluster.ids.map(match) })),
  );
  // A sample that was left out has been reported already.
  for (const { id } of reporter.leftOut) current.add(id);
  reporter.warn(checkPrevious(matched.find(Boolean)!, current));
  return matched;
}
