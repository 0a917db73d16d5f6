export const metrics = [
  'snps',
  'hamming',
  'p',
  'jc69',
  'k2p',
  'tn92',
  'tn93',
  'transitions',
  'transversions',
  'sites',
];
export const ambiguities = ['skip', 'average', 'resolve', 'gapmm'];

/** Seeded relatives of one ancestor, with `noise` of their sites ambiguous, missing or ragged. */
export function family({ count, sites, seed = 1, change = 0.02, noise = 0.02, prefix = 's' }) {
  const { below } = seededRandom(seed);
  const random = () => below(2 ** 32) / 2 ** 32;
  const pick = (from) => from[Math.floor(random() * from.length)];
  const members = [Array.from({ length: sites }, () => pick('ACGT'))];
  return Array.from({ length: count }, (_, index) => {
    const bases = pick(members).map((base) => (random() < change ? pick('ACGT') : base));
    members.push(bases);
    const shown = bases.map((base) => (random() < noise ? pick('RYSWKMBDHVN?-.~u') : base));
    if (random() < 10 * noise) shown.fill(pick('N-'), random() * sites, random() * sites);
    return { id: `${prefix}${index}`, seq: shown.join('') };
  });
}

export const toFasta = (sequences) => sequences.map(({ id, seq }) => `>${id}\n${seq}\n`).join('');

export const named = (sequences) => Object.entries(sequences).map(([id, seq]) => ({ id, seq }));

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** Seeded choices: whole numbers below a bound, and strings of bases. */
export function seededRandom(seed) {
  let state = seed >>> 0;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const bases = (length, from = 'ACGT') =>
    Array.from({ length }, () => from[below(from.length)]).join('');
  return { below, bases };
}

/** The sequences of FASTA that has one line for each. */
export const rowsOf = (fasta) => fasta.split('\n').filter((_, line) => line % 2 === 1);
