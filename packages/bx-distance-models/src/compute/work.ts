import type { Kernel } from '../kernel/kernel.ts';
import { alignBand } from './align.ts';
import type { AlignJob, AlignedBand } from './align.ts';
import type { Band, BandResult, Job } from './job.ts';
import { sweep } from './sweep.ts';

/** Anything that is done band by band, on the calling thread or on workers. */
export type Work = Job | AlignJob;
export type ResultOf<Kind extends Work> = Kind extends AlignJob ? AlignedBand : BandResult;

/** Does a band in short steps, and yields how much each one did. */
export function stepsOf<Kind extends Work>(
  kernel: Kernel,
  work: Kind,
  band: Band,
  matrix?: Float64Array,
): Generator<number, ResultOf<Kind>> {
  const steps =
    work.kind === 'align' ? alignBand(kernel, work, band) : sweep(kernel, work, band, matrix);
  return steps as Generator<number, ResultOf<Kind>>;
}

export function runToEnd<Result>(steps: Generator<number, Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
