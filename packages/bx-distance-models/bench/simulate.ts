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

/** Returns a seeded generator of random whole numbers below a bound. */
export function seededRandom(): (bound: number) => number {
  let state = 1;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/**
 * Seeded FASTA records. Sequences descend from 20 lineages, and a third of them are close
 * relatives of a recent one, so that there are links to find.
 */
export function* simulate(shape: Shape): Generator<Uint8Array> {
  const { count, sites, apart, ambiguous = 0, ragged = 0, runs = 0 } = shape;
  const below = seededRandom();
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
    for (let left = below(2 * ambiguous * sites + 1); left > 0; left--) {
      text[below(sites)] = MIXTURES[below(8)]!;
    }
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

/** With these odds, about a tenth of the pairs are within 2 SNPs. */
const CHANGES = [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2];

/**
 * Genomes of one outbreak. Each copies a random earlier one and gains 0 to 2 changes, and is then
 * read with up to three runs of N, of up to 500 sites.
 */
export function* clonal(count: number, sites = 30_000): Generator<Uint8Array> {
  const below = seededRandom();
  const root = Uint8Array.from({ length: sites }, () => BASES[below(4)]!);
  const histories: [site: number, base: number][][] = [];
  for (let index = 0; index < count; index++) {
    const changes = [...(histories[below(index)] ?? [])];
    const text = root.slice();
    for (const [site, base] of changes) text[site] = base;
    for (let left = CHANGES[below(CHANGES.length)]!; left > 0; left--) {
      const site = below(sites);
      text[site] = BASES[(BASES.indexOf(text[site]!) + 1 + below(3)) % 4]!;
      changes.push([site, text[site]]);
    }
    histories.push(changes);
    for (let left = below(4); left > 0; left--) {
      const start = below(sites);
      text.fill('N'.charCodeAt(0), start, start + 1 + below(500));
    }
    yield Buffer.concat([encode(`>s${index}\n`), text, encode('\n')]);
  }
}
