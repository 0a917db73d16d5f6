import { Aligner, PLACEMENT_FIELDS } from '../kernel/aligner.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { recordBytes } from '../store/record.ts';
import type { Store } from '../store/store.ts';
import type { Band } from './job.ts';

/** All that a worker needs to align any band of sequences. */
export interface AlignJob {
  kind: 'align';
  rows: Store;
  /** A store that contains only the reference, without its gaps. */
  columns: Store;
}

export interface AlignedBand extends Band {
  /** A record for each sequence, end to end. */
  records: Uint8Array;
  placements: Float64Array;
}

/** Aligns a band, and yields 1 after each sequence. */
export function* alignBand(
  kernel: Kernel,
  job: AlignJob,
  band: Band,
): Generator<number, AlignedBand> {
  const size = recordBytes(job.columns.blocks);
  const height = band.to - band.from;
  const records = new Uint8Array(height * size);
  const placements = new Float64Array(height * PLACEMENT_FIELDS);
  const aligner = new Aligner(kernel, job.columns);
  for (let row = 0; row < height; row++) {
    const placement = placements.subarray(row * PLACEMENT_FIELDS);
    aligner.align(job.rows, band.from + row, records.subarray(row * size), placement);
    yield 1;
  }
  return { ...band, records, placements };
}
