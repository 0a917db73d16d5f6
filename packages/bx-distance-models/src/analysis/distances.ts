// The jobs behind the methods of `Alignment` and the commands, on options that are checked already.
import type { Job } from '../compute/job.ts';
import { createJob } from '../compute/plan.ts';
import { runJob } from '../compute/schedule.ts';
import { memoryBudget } from '../host.ts';
import type { Sequences } from '../input/samples.ts';
import { matrixTooLarge, unequalAlignments } from '../messages.ts';
import { blocksFor } from '../store/record.ts';
import type { Store } from '../store/store.ts';
import { joinStores } from '../storing/convert.ts';
import type { RunOptions, SearchOptions } from '../types.ts';

/** Queries, and the references that they are compared with if not with each other. */
export type Compared = readonly [queries: Sequences, references?: Sequences];

export function jobFor(
  kind: Job['kind'],
  [queries, references]: Compared,
  options: SearchOptions,
): Job {
  if (references && queries.sites !== references.sites) {
    const mayDiffer = queries.truncate || references.truncate;
    if (!mayDiffer) throw unequalAlignments(queries.sites, references.sites);
  }
  const sites = Math.max(queries.sites, references?.sites ?? 0);
  const widen = ({ store }: Sequences): Store =>
    store.blocks < blocksFor(sites) ? joinStores([store], sites) : store;
  return createJob(kind, widen(queries), references && widen(references), options);
}

export async function matrixOf(
  job: Job,
  options: RunOptions,
  tooLarge = matrixTooLarge,
): Promise<Float64Array> {
  const pairs = job.end - job.start;
  // The system may grant more memory than it has, and kill the process when it is used.
  if (8 * pairs > memoryBudget()) throw tooLarge(pairs);
  let matrix: Float64Array;
  try {
    matrix = new Float64Array(pairs);
  } catch {
    throw tooLarge(pairs);
  }
  const bands = runJob(job, options, matrix);
  while (!(await bands.next()).done);
  return matrix;
}
