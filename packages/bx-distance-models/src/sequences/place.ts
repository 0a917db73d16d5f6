import type { AlignJob } from '../compute/align.ts';
import { splitBand } from '../compute/job.ts';
import { threadsFor } from '../compute/plan.ts';
import { runBands } from '../compute/schedule.ts';
import type { Plan } from '../compute/schedule.ts';
import type { Samples } from '../input/samples.ts';
import { readSequences } from '../input/text.ts';
import { PLACEMENT_FIELDS } from '../kernel/aligner.ts';
import { borrowKernel, returnKernel } from '../kernel/instances.ts';
import { MAX_REFERENCE_SITES } from '../limits.ts';
import { badReferenceLength, emptyInput, nothingPlaced } from '../messages.ts';
import { recordBytes, wordsOf } from '../store/record.ts';
import { StoreBuilder } from '../storing/store-builder.ts';
import type { Placement, RunOptions } from '../types.ts';
import { spell } from './spell.ts';

/** Measurements were about 20 for genomes of one outbreak, and 70 for HIV. */
const NANOSECONDS_PER_BASE = 40;
/** Each band indexes the reference anew, which takes as long as aligning a few sequences. */
const MAX_BAND_ROWS = 256;
const BANDS_PER_WORKER = 2;
/**
 * Warn if this many bases are dropped. Clipping primers, adapters and poor read ends drops fewer.
 */
const MANY_BASES = 100;

function withoutGaps(reference: Samples): Samples {
  const seq = spell(reference, 0).replaceAll('-', '');
  if (seq.length === 0 || seq.length > MAX_REFERENCE_SITES) {
    throw badReferenceLength(seq.length, MAX_REFERENCE_SITES);
  }
  return readSequences([{ id: 'reference', seq }], {});
}

function planAlignment({ ids, sites, store }: Samples, options: RunOptions): Plan {
  const { threads = threadsFor(ids.length * sites * NANOSECONDS_PER_BASE, store) } = options;
  const bands = threads > 1 ? threads * BANDS_PER_WORKER : 1;
  const height = Math.min(MAX_BAND_ROWS, Math.ceil(ids.length / bands));
  return {
    bands: splitBand({ from: 0, to: ids.length }, height),
    threads,
    total: ids.length,
    doneBy: (band) => band.to,
  };
}

/** Aligns each sequence to the reference, and keeps those that can be placed. */
export async function placeAll(
  unaligned: Samples,
  reference: Samples,
  options: RunOptions,
): Promise<{ sequences: Samples; report: Placement[] }> {
  const { sites, store: columns } = withoutGaps(reference);
  if (unaligned.ids.length === 0) throw emptyInput();
  const job: AlignJob = { kind: 'align', rows: unaligned.store, columns };
  const size = recordBytes(columns.blocks);
  const kernel = borrowKernel();
  const builder = new StoreBuilder(kernel, sites);
  const report: Placement[] = [];
  const flags = [...unaligned.flags];
  for await (const band of runBands(job, planAlignment(unaligned, options), options)) {
    for (let row = 0; row < band.to - band.from; row++) {
      const record = band.records.subarray(row * size, (row + 1) * size);
      const [placed, reversed, identity, insertions, clipped, lost] = band.placements.subarray(
        row * PLACEMENT_FIELDS,
      );
      if (placed) builder.add(record);
      const id = unaligned.ids[band.from + row]!;
      if (lost! >= MANY_BASES) flags.push({ id, flag: 'unused bases' });
      report.push({
        id,
        placed: placed === 1,
        reversed: reversed === 1,
        coverage: wordsOf(record)[2]! / sites,
        identity: identity!,
        insertions: insertions!,
        clipped: clipped!,
      });
    }
  }
  const store = builder.finish();
  returnKernel(kernel);
  if (store.count === 0) throw nothingPlaced();
  const idsOf = (placed: boolean): string[] =>
    report.filter((entry) => entry.placed === placed).map((entry) => entry.id);
  const sequences = {
    ...unaligned,
    ids: idsOf(true),
    unplaced: idsOf(false),
    flags,
    sites,
    truncate: false,
    store,
  };
  return { sequences, report };
}
