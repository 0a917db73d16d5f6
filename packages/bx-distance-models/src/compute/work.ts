import type { Kernel } from '../kernel/kernel.ts';
import type { SnpIndex } from '../kernel/snp-index.ts';
import { alignBand } from './align.ts';
import type { AlignJob, AlignedBand } from './align.ts';
import type { Band, BandResult, Job } from './job.ts';
import { indexFor, lookUpBand } from './look-up.ts';
import { sweepBand } from './sweep.ts';

/** Anything that is done band by band, on the calling thread or on workers. */
export type Work = Job | AlignJob;
export type ResultOf<Kind extends Work> = Kind extends AlignJob ? AlignedBand : BandResult;

/** Does a band in short steps, and yields how much each one did. */
export type Steps<Kind extends Work> = (band: Band) => Generator<number, ResultOf<Kind>>;

/** Prepares a kernel for one piece of work. A matrix is written straight into `matrix`, if given. */
export function stepsFor<Kind extends Work>(
  kernel: Kernel,
  work: Kind,
  matrix?: Float64Array,
): Steps<Kind> {
  let index: SnpIndex | undefined;
  function* steps(band: Band): Generator<number, AlignedBand | BandResult> {
    if (work.kind === 'align') return yield* alignBand(kernel, work, band);
    if (!work.indexed) return yield* sweepBand(kernel, work, band, matrix);
    index ??= yield* indexFor(kernel, work);
    return yield* lookUpBand(index, work, band);
  }
  return steps as Steps<Kind>;
}

export function runToEnd<Result>(steps: Generator<number, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
