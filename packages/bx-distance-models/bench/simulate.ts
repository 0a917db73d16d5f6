export interface Shape {
  count: number;
  sites: number;
  /** The share of sites at which two unrelated sequences differ. */
  apart: number;
  /** The share of sites with a two-base IUPAC code. */
  ambiguous?: number;
  /** Each end has up to this many gaps. */
  ragged?: number;
  /** Runs of 50 to 550 N in each sequence. */
  runs?: number;
}

/** Like HIV pol. */
export const genes = { sites: 1500, apart: 0.05, ambiguous: 0.005, ragged: 100 };
/** Like SARS-CoV-2. */
export const genomes = { sites: 30_000, apart: 0.001, runs: 3 };

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);
const BASES = encode('ACGT');
const MIXTURES = encode('RYRYKMSW');

/**
 * Seeded FASTA records. Sequences descend from 20 lineages, and a third of them are close
 * relatives of a recent one, so that there are links to find.
 */
export function* simulate(shape: Shape): Generator<Uint8Array> {
  const { count, sites, apart, ambiguous = 0, ragged = 0, runs = 0 } = shape;
  let state = 1;
  const below = (bound: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const mutate = (parent: Uint8Array, share: number): Uint8Array => {
    const child = parent.slice();
    for (let left = Math.round(share * sites); left > 0; left--) {
      child[below(sites)]! ^= [2, 2, 2, 2, 1, 3][below(6)]!;
    }
    return child;
  };
  const root = Uint8Array.from({ length: sites }, () => below(4));
  const lineages = Array.from({ length: 20 }, () => mutate(root, apart * 0.2));
  const recent = lineages.map((lineage) => mutate(lineage, apart * 0.32));

  for (let index = 0; index < count; index++) {
    const bases =
      below(3) === 0
        ? mutate(recent[below(20)]!, apart / 15)
        : mutate(lineages[below(20)]!, apart * 0.32);
    recent[below(20)] = bases;
    const text = new Uint8Array(sites);
    for (let site = 0; site < sites; site++) text[site] = BASES[bases[site]!]!;
    for (let left = below(2 * ambiguous * sites + 1); left > 0; left--)
      text[below(sites)] = MIXTURES[below(8)]!;
    for (let run = 0; run < runs; run++) {
      const start = below(sites);
      text.fill('N'.charCodeAt(0), start, start + 50 + below(500));
    }
    text.fill('-'.charCodeAt(0), 0, below(ragged)).fill('-'.charCodeAt(0), sites - below(ragged));
    yield Buffer.concat([encode(`>s${index}\n`), text, encode('\n')]);
  }
}

/** Sequences as a lab has them: without gaps, and some with an indel. The reference is a relative. */
export function unaligned(shape: Shape): { fasta: string; reference: string } {
  const [reference] = simulate({ count: 1, sites: shape.sites, apart: shape.apart });
  const records = [...simulate(shape)].map((record, index) => {
    const [header, text] = new TextDecoder().decode(record).split('\n');
    const seq = text!.replaceAll('-', '');
    const at = Math.floor(((index + 1) * seq.length) / (shape.count + 2));
    const shift = [0, 0, 3, -6, 9][index % 5]!;
    return `${header}\n${seq.slice(0, at)}${seq.slice(Math.max(0, at + shift))}\n`;
  });
  return {
    fasta: records.join(''),
    reference: new TextDecoder().decode(reference).replace('s0', 'reference'),
  };
}
