import { listChanges } from '../changes.ts';
import type { Clustering } from '../tables/write.ts';
import type { PreviousCluster } from '../types.ts';
import type { Request } from './arguments.ts';
import type { Previous } from './previous.ts';
import type { Reporter } from './reporter.ts';
import { version } from './version.ts';

/** The previous run's samples that are not in this run, although no flag left them out. */
function absentIds([run]: Clustering[], previous: Previous, leftOut: { id: string }[]): string[] {
  const seen = new Set([
    ...run!.clusters.flatMap(({ ids }) => ids),
    ...leftOut.map(({ id }) => id),
  ]);
  const earlier = previous.find(Boolean) ?? [];
  return earlier.flatMap(({ ids }) => ids).filter((id) => !seen.has(id));
}

/** The previous clusters of two or more whose members are now all alone or gone. */
function dissolvedClusters(
  clusters: Clustering['clusters'],
  previous: readonly PreviousCluster[],
): PreviousCluster[] {
  const clustered = new Set(clusters.flatMap(({ ids }) => (ids.length > 1 ? ids : [])));
  return previous
    .filter(({ ids }) => ids.length > 1 && !ids.some((id) => clustered.has(id)))
    .map(({ name, ids }) => ({ name, ids }));
}

/** The text of `--summary`: how a run was made, and what changed at each threshold. */
export function formatSummary(
  runs: Clustering[],
  previous: Previous | undefined,
  request: Request,
  { warnings, leftOut }: Reporter,
): string {
  const { files, against, reference, masks, thresholds, exclude, strict, allow } = request;
  const summary = {
    version: version(),
    settings: {
      files,
      against,
      reference,
      masks,
      previous: request.previous,
      thresholds,
      ...request.options,
      ...request.reading,
      ...request.filter,
      exclude: [...exclude],
      strict,
      allow,
    },
    samples: runs[0]!.clusters.reduce((sum, { ids }) => sum + ids.length, 0),
    warnings,
    leftOut,
    absent: absentIds(runs, previous ?? [], leftOut),
    thresholds: runs.map(({ threshold, clusters }, index) => {
      const sizes = clusters.map(({ ids }) => ids.length).filter((size) => size > 1);
      return {
        threshold,
        clusters: sizes.length,
        clustered: sizes.reduce((sum, size) => sum + size, 0),
        ...listChanges(clusters, previous?.[index] ?? []),
        dissolved: dissolvedClusters(clusters, previous?.[index] ?? []),
      };
    }),
  };
  return `${JSON.stringify(summary, undefined, 2)}\n`;
}
