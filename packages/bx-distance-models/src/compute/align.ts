import { bytesAt, floatsAt, recordBytes } from '../kernel/kernel.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { loadRecord } from '../kernel/packed.ts';
import type { Packed } from '../kernel/packed.ts';
import type { Band } from './job.ts';

/** All that a worker needs to align any band of sequences. */
export interface AlignJob {
  kind: 'align';
  rows: Packed;
  /** The reference alone, without gaps. */
  columns: Packed;
}

/** The numbers in the kernel's `Placement`: placed, reversed, identity, insertions, clipped and lost. */
export const PLACEMENT_FIELDS = 6;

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
  loadRecord(kernel, 0, job.columns, 0);
  kernel.set_reference();
  for (let row = 0; row < height; row++) {
    loadRecord(kernel, 0, job.rows, band.from + row);
    placements.set(floatsAt(kernel, kernel.align(), PLACEMENT_FIELDS), row * PLACEMENT_FIELDS);
    records.set(bytesAt(kernel, kernel.pack(), size), row * size);
    yield 1;
  }
  return { ...band, records, placements };
}
