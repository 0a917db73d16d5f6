export interface Outbreak {
  fasta: string;
  /** CSV, with a row for each sequence. */
  caseTable: string;
  /** The ids of each chain of transmission, in the order of the file. */
  chains: string[][];
}

const SITES = 1200;
const PLACES = ['north', 'harbour', 'valley', 'east', 'old-town', 'lakeside'];

const SETTINGS = ['clinic', 'hospital', 'outreach', 'prison'];
const DAY = 86_400_000;

/** Returns a seeded generator of random whole numbers below a bound. */
function seeded(seed: number): (bound: number) => number {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** The cases of a chain are close in time, and mostly found in the same setting. */
function describeCases(chains: string[][]): string {
  const below = seeded(7);
  const rows = chains.flatMap((ids) => {
    const [start, usual] = [below(150) + below(150), below(SETTINGS.length)];
    return ids.map((id, index) => {
      const date = new Date(Date.UTC(2024, 0, 1) + (start + 3 * index + below(20)) * DAY);
      const setting = SETTINGS[below(3) > 0 ? usual : below(SETTINGS.length)];
      return `${id},${date.toISOString().slice(0, 10)},${setting},${18 + below(25) + below(25)}\n`;
    });
  });
  return `id,diagnosed,setting,age\n${rows.join('')}`;
}

/** Seeded chains of transmission of an HIV-like gene, among unrelated cases. */
export function simulateOutbreak(cases: number): Outbreak {
  const below = seeded(2024);
  const mutate = (parent: number[], changes: number): number[] => {
    const child = [...parent];
    // With the bases in the order ACGT, flipping the second bit is a transition.
    for (let i = 0; i < changes; i++) child[below(SITES)]! ^= [2, 2, 2, 2, 1, 3][below(6)]!;
    return child;
  };
  /**
   * Writes a sequence as a sequencer reports it, with a few mixed bases and some gaps at the ends.
   */
  const read = (bases: number[]): string => {
    const text = bases.map((base) => (below(300) === 0 ? 'RYRY' : 'ACGT')[base]);
    return text
      .fill('-', 0, below(40))
      .fill('-', SITES - below(40))
      .join('');
  };

  const root = Array.from({ length: SITES }, () => below(4));
  const lineages = PLACES.map(() => mutate(root, 8 + below(14)));
  const records: string[] = [];
  const chains: string[][] = [];
  while (records.length < cases) {
    const place = below(PLACES.length);
    const size = Math.min(cases - records.length, below(4) > 0 ? 1 : 2 + below(below(36)));
    const hosts = [mutate(lineages[place]!, 18 + below(12))];
    while (hosts.length < size) hosts.push(mutate(hosts[below(hosts.length)]!, 2 + below(11)));
    const ids = hosts.map(
      (_, i) => `${PLACES[place]}-${String(records.length + i + 1).padStart(3, '0')}`,
    );
    records.push(...hosts.map((bases, i) => `>${ids[i]}\n${read(bases)}\n`));
    chains.push(ids);
  }
  return { fasta: records.join(''), caseTable: describeCases(chains), chains };
}
