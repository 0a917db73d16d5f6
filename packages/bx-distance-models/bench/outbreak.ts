// Near-identical genomes. Each copies a random earlier one, gains a few changes, and gets runs of N.
import { seededRandom } from './simulate.ts';

export interface Outbreak {
  count: number;
  sites: number;
  /**
   * `changes` is the most changes from parent to child. `runs` is the most runs of N in a genome,
   * each of up to 500 sites.
   */
  changes: number;
  runs: number;
  /** If set, runs fall only in this many places, as failed amplicons do. */
  places?: number;
  /** What is wrong with the first sequence. */
  first?: 'poor' | 'distant';
}

export const virus = { sites: 29_903, changes: 3, runs: 3 };
export const bacterium = { sites: 4_400_000, changes: 20, runs: 300 };

const BASES = Buffer.from('ACGT');
const MAX_RUN = 500;

/** Yields seeded FASTA records. They share one buffer, so each is valid only until the next. */
export function* outbreak({
  count,
  sites,
  changes,
  runs,
  places,
  first,
}: Outbreak): Generator<Buffer> {
  const below = seededRandom();
  const root = Uint8Array.from({ length: sites }, () => BASES[below(4)]!);
  const spots = Array.from({ length: places ?? 0 }, () => below(sites));
  const parents = new Int32Array(count);
  /** Each genome's own changes, as its site times 256 plus its letter. */
  const own: number[][] = [];
  const record = Buffer.alloc(sites + 11, '\n');
  const text = record.subarray(10, -1);

  for (let index = 0; index < count; index++) {
    parents[index] = index === 0 ? -1 : below(index);
    const ancestors = [];
    for (let at = parents[index]!; at >= 0; at = parents[at]!) ancestors.unshift(at);
    text.set(root);
    for (const at of ancestors) for (const change of own[at]!) text[change >>> 8] = change;
    const mutate = (): number => {
      const site = below(sites);
      text[site] = BASES[(BASES.indexOf(text[site]!) + 1 + below(3)) % 4]!;
      return site * 256 + text[site];
    };
    own.push(Array.from({ length: below(changes + 1) }, mutate));

    for (let left = below(runs + 1); left > 0; left--) {
      const start = places ? spots[below(places)]! : below(sites);
      text.subarray(start, start + 1 + below(MAX_RUN)).fill('N');
    }
    if (index === 0 && first === 'poor') text.fill('N', (sites / 10) | 0);
    if (index === 0 && first === 'distant') Array.from({ length: sites / 10 }, mutate);
    record.write(`>g${String(index).padStart(7, '0')}\n`);
    yield record;
  }
}
