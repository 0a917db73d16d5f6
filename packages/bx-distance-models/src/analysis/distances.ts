// Creates the jobs for the library's methods and for the commands. The callers have already checked
// the options.
import type { Job } from '../compute/job.ts';
import { createJob } from '../compute/plan.ts';
import { runJob } from '../compute/schedule.ts';
import { memoryBudget } from '../host.ts';
import type { Samples } from '../input/samples.ts';
import { matrixTooLarge, unequalAlignments } from '../messages.ts';
import { checkComparable, joinParts } from '../sequences/join.ts';
import { blocksFor } from '../store/record.ts';
import { selectRecords } from '../store/store.ts';
import type { Store } from '../store/store.ts';
import { joinStores } from '../storing/convert.ts';
import type { RunOptions, SearchOptions } from '../types.ts';

/** The samples to compare. Without references, the queries are compared with each other. */
export type Compared = readonly [queries: Samples, references?: Samples];

/** Returns the stores of the queries and the references, converted to the same sites or loci. */
function matchStores(queries: Samples, references: Samples): [Store, Store] {
  const parts = [
    { name: 'the references', sequences: references },
    { name: 'the queries', sequences: queries },
  ];
  checkComparable(parts);
  if (queries.scheme) {
    const { store } = joinParts(parts);
    const indices = Array.from({ length: store.count }, (_, index) => index);
    return [
      selectRecords(store, indices.splice(references.ids.length)),
      selectRecords(store, indices),
    ];
  }
  if (queries.sites !== references.sites && !queries.truncate && !references.truncate) {
    throw unequalAlignments(queries.sites, references.sites);
  }
  const sites = Math.max(queries.sites, references.sites);
  const widen = ({ store }: Samples): Store =>
    store.blocks < blocksFor(sites) ? joinStores([store], sites) : store;
  return [widen(queries), widen(references)];
}

export function jobFor(
  kind: Job['kind'],
  [queries, references]: Compared,
  options: SearchOptions,
): Job {
  const [rows, columns] = references ? matchStores(queries, references) : [queries.store];
  return createJob(kind, rows, columns, options);
}

export async function matrixOf(
  job: Job,
  options: RunOptions,
  tooLarge = matrixTooLarge,
): Promise<Float64Array> {
  const pairs = job.end - job.start;
  // The system may grant more memory than it has, and then kill the process when that memory is
  // used.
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
