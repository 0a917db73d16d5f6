// The definitions of docs/reference.md, site by site and with no shortcut.
export const CODES = {
  A: 'A',
  C: 'C',
  G: 'G',
  T: 'T',
  U: 'T',
  R: 'AG',
  Y: 'CT',
  S: 'CG',
  W: 'AT',
  K: 'GT',
  M: 'AC',
  B: 'CGT',
  D: 'AGT',
  H: 'ACT',
  V: 'ACG',
  N: 'ACGT',
  '?': 'ACGT',
  '-': '',
  '.': '',
  '~': '',
};
const BASES = Object.fromEntries(
  Object.entries(CODES).flatMap(([code, letters]) => {
    const bases = [...letters].map((letter) => 'ACGT'.indexOf(letter));
    return [
      [code, bases],
      [code.toLowerCase(), bases],
    ];
  }),
);

/** The 4 x 4 table of a pair, in 144ths of a site so that it is exact. */
function tabulate(a, b, ambiguity) {
  const table = [0, 1, 2, 3].map(() => [0, 0, 0, 0]);
  let sites = 0;
  let doubtful = 0;
  for (let site = 0; site < Math.min(a.length, b.length); site++) {
    let [x, y] = [BASES[a[site]], BASES[b[site]]];
    if (ambiguity === 'gapmm' && x.length + y.length > 0) {
      [x, y] = [x, y].map((bases) => (bases.length > 0 ? bases : BASES.N));
    }
    if (x.length === 0 || y.length === 0) continue;
    sites++;
    if (x.length === 1 && y.length === 1) {
      table[x[0]][y[0]] += 144;
    } else if (ambiguity === 'skip') {
      sites--;
    } else {
      const shared = x.filter((base) => y.includes(base));
      if (shared.length > 0 || (x.length > 1 && y.length > 1)) doubtful++;
      const cells =
        ambiguity === 'resolve' && shared.length > 0
          ? shared.map((base) => [base, base])
          : x.flatMap((i) => y.map((j) => [i, j]));
      for (const [i, j] of cells) table[i][j] += 144 / cells.length;
    }
  }
  return { table, sites, doubtful };
}

export function compare(a, b, options = {}) {
  const {
    metric = 'hamming',
    ambiguity = 'skip',
    maxAmbiguity = 1,
    minOverlap = 0,
    gamma,
  } = options;
  const counted = tabulate(a, b, ambiguity);
  const { sites: n, doubtful } = counted;
  const averaged = ambiguity === 'resolve' && maxAmbiguity < 1 && doubtful >= maxAmbiguity * n;
  const { table } = averaged ? tabulate(a, b, 'average') : counted;
  const both = (i, j) => (table[i][j] + table[j][i]) / 144;
  const [ag, ct, tv] = [both(0, 2), both(1, 3), both(0, 1) + both(0, 3) + both(1, 2) + both(2, 3)];
  const counts = { snps: ag + ct + tv, transitions: ag + ct, transversions: tv, sites: n };
  if (n < minOverlap) return { sites: n, distance: NaN };
  if (metric in counts || n === 0) return { sites: n, distance: counts[metric] ?? NaN };

  const [A, C, G, T] = [0, 1, 2, 3].map(
    (i) => (both(i, 0) + both(i, 1) + both(i, 2) + both(i, 3)) / (2 * n),
  );
  const [P1, P2, Q, R, Y] = [ag / n, ct / n, tv / n, A + G, C + T];
  const P = P1 + P2;
  const f = (w) => (w < 1e-14 ? Infinity : gamma ? gamma * (w ** (-1 / gamma) - 1) : -Math.log(w));
  const k2p = () => f(1 - 2 * P - Q) / 2 + f(1 - 2 * Q) / 4;
  const models = {
    hamming: () => P + Q,
    p: () => P + Q,
    jc69: () => 0.75 * f(1 - (4 * (P + Q)) / 3),
    k2p,
    tn92() {
      const h = 2 * (G + C) * (A + T);
      return (h === 0 ? 0 : h * f(1 - P / h - Q)) + ((1 - h) / 2) * f(1 - 2 * Q);
    },
    tn93() {
      if (A * C * G * T === 0) return k2p();
      const [k1, k2] = [(2 * A * G) / R, (2 * C * T) / Y];
      const k3 = 2 * R * Y - k1 * Y - k2 * R;
      return (
        k1 * f(1 - P1 / k1 - Q / (2 * R)) +
        k2 * f(1 - P2 / k2 - Q / (2 * Y)) +
        k3 * f(1 - Q / (2 * R * Y))
      );
    },
  };
  return { sites: n, distance: models[metric]() };
}

/** Every pair, in the order of a matrix. */
export function comparePairs(sequences, options, references) {
  return sequences.flatMap((source, i) =>
    (references ?? sequences.slice(i + 1)).map((target) => ({
      source: source.id,
      target: target.id,
      ...compare(source.seq, target.seq, options),
    })),
  );
}

/** Within 1e-12, or a billionth for the large distances near saturation, where rounding grows. */
export function agrees(actual, expected) {
  if (!Number.isFinite(expected)) return Object.is(actual, expected);
  return (
    !Object.is(actual, -0) &&
    Math.abs(actual - expected) <= (expected < 2 ? 1e-12 : 1e-9 * expected)
  );
}

/** The connected components of the pairs that are within the threshold, by a plain search. */
export function plainClusters(ids, pairs, threshold) {
  const neighbours = new Map(ids.map((id) => [id, []]));
  for (const { source, target, distance, sites } of pairs) {
    if (!(distance <= threshold) || sites === 0) continue;
    neighbours.get(source).push(target);
    neighbours.get(target).push(source);
  }
  const seen = new Set();
  return ids.flatMap((start) => {
    if (seen.has(start)) return [];
    const members = new Set([start]);
    for (const id of members) neighbours.get(id).forEach((other) => members.add(other));
    members.forEach((id) => seen.add(id));
    return [ids.filter((id) => members.has(id))];
  });
}
