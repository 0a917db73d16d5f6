// A count of differences depends only on the sites that vary, and in an outbreak few do: some
// thousands of a bacterium's millions. So a job drops the others first, where that changes nothing.
import { cutToChosenSites } from '../kernel/cut.ts';
import { borrowKernel, returnKernel } from '../kernel/instances.ts';
import { BLOCK_SITES } from '../kernel/kernel.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { definiteBases, loadRecord, recordAt } from '../kernel/packed.ts';
import type { Packed } from '../kernel/packed.ts';
import { AMBIGUITIES, METRICS } from '../options.ts';
import type { Job } from './job.ts';
import { createSlicer } from './slices.ts';

const COUNTS = [METRICS.snps, METRICS.transitions, METRICS.transversions];
/** With fewer pairs for each sequence, or more of the sites varying, it costs more than it saves. */
const MIN_PAIRS_PER_SEQUENCE = 8;
const MAX_VARYING_SHARE = 0.6;
/** The share is looked at after this many sequences, so that diverse data is given up on early. */
const SEQUENCES_PER_LOOK = 64;

function fewestBases(packed: Packed): number {
  let fewest = Infinity;
  for (let index = 0; index < packed.count; index++) {
    fewest = Math.min(fewest, definiteBases(recordAt(packed, index)));
  }
  return fewest;
}

function mayNarrow({ rows, columns, start, end, metric, ambiguity, minOverlap }: Job): boolean {
  if (!COUNTS.includes(metric) || ambiguity !== AMBIGUITIES.skip) return false;
  if (end - start <= MIN_PAIRS_PER_SEQUENCE * (rows.count + columns.count)) return false;
  // The sites that are left do not tell a pair's overlap, so every pair must be sure to have enough.
  const sites = rows.blocks * BLOCK_SITES;
  return minOverlap === 0 || fewestBases(rows) + fewestBases(columns) - sites >= minOverlap;
}

function* narrowSteps(kernel: Kernel, job: Job): Generator<number, Job> {
  const most = MAX_VARYING_SHARE * job.rows.blocks * BLOCK_SITES;
  kernel.start_sites(job.rows.blocks);
  for (const packed of new Set([job.rows, job.columns])) {
    for (let index = 0; index < packed.count; index++) {
      loadRecord(kernel, 0, packed, index);
      kernel.note_bases();
      if (index % SEQUENCES_PER_LOOK === 0 && kernel.choose_varying() > most) return job;
      yield 0;
    }
  }
  const varying = kernel.choose_varying();
  if (varying === 0 || varying > most) return job;
  const rows = yield* cutToChosenSites(kernel, job.rows);
  const columns = job.columns === job.rows ? rows : yield* cutToChosenSites(kernel, job.columns);
  return { ...job, rows, columns, minOverlap: 0 };
}

/** A job with the same results, on fewer sites if it can be. */
export async function narrow(job: Job, signal: AbortSignal | undefined): Promise<Job> {
  if (!mayNarrow(job)) return job;
  const kernel = borrowKernel();
  const narrowed = await createSlicer()(narrowSteps(kernel, job), () => signal?.throwIfAborted());
  returnKernel(kernel);
  return narrowed;
}
