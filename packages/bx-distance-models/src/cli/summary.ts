import { listChanges } from '../changes.ts';
import type { Clustering } from '../tables/write.ts';
import type { Request } from './arguments.ts';
import type { Previous } from './previous.ts';
import type { Reporter } from './reporter.ts';
import { version } from './version.ts';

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
    thresholds: runs.map(({ threshold, clusters }, index) => {
      const sizes = clusters.map(({ ids }) => ids.length).filter((size) => size > 1);
      return {
        threshold,
        clusters: sizes.length,
        clustered: sizes.reduce((sum, size) => sum + size, 0),
        ...listChanges(clusters, previous?.[index] ?? []),
      };
    }),
  };
  return `${JSON.stringify(summary, undefined, 2)}\n`;
}
