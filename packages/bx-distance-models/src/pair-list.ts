import { createJob, planBands } from './compute/plan.ts';
import { sweepBand } from './compute/sweep.ts';
import { runToEnd } from './compute/work.ts';
import { tooManyResults } from './messages.ts';
import { readSequences } from './input/text.ts';
import { withKernel } from './kernel/instances.ts';
import { MAX_RESULTS } from './limits.ts';
import { metricNumber } from './options.ts';
import type { ApeModel, Link, Metric, Sequence } from './types.ts';

/**
 * Returns the distance of every pair i < j, in input order. It blocks the calling thread, so use
 * `Alignment` for thousands of sequences. Throws a `DistanceError` for an invalid character, an
 * unknown metric, or more than 20 million pairs.
 */
export function compute_pairwise_distances(
  sequences: readonly Sequence[],
  metric: Metric | ApeModel = 'hamming',
): Link[] {
  metricNumber(metric);
  const { ids, store } = readSequences(sequences, { truncate: true, repeatIds: true });
  const job = createJob('matrix', store, undefined, { metric });
  if (job.end > MAX_RESULTS) throw tooManyResults(job.end, MAX_RESULTS);

  const distances = new Float64Array(job.end);
  withKernel((kernel) => {
    for (const band of planBands(job, 1)) runToEnd(sweepBand(kernel, job, band, distances));
  });
  const links: Link[] = [];
  for (let i = 0; i < ids.length; i++) {
    for (let j = i + 1; j < ids.length; j++) {
      links.push({ source: ids[i]!, target: ids[j]!, distance: distances[links.length]! });
    }
  }
  return links;
}
