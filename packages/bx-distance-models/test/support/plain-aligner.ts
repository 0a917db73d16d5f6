// The alignment that docs/aligning.md defines, over the whole matrix and with no shortcut.
import { CODES } from './reference.ts';

const [OPEN, EXTEND, CLIP] = [60, 1, 40];

function score(x, y) {
  const [a, b] = [CODES[x], CODES[y]];
  if (a.length === 4 || b.length === 4) return 0;
  if (a === b && a.length === 1) return 8;
  if ([...a].some((base) => b.includes(base))) return 6;
  return ['AG', 'GA', 'CT', 'TC'].includes(a + b) ? 0 : -12;
}

export const reverseComplement = (seq) =>
  [...seq]
    .reverse()
    .map((code) => 'TGCAYRSWMKVHDBN'['ACGTRYSWKMBDHVN'.indexOf(code)])
    .join('');

/** Returns the sequence in the reference's columns, the number of bases inserted, and the score. */
export function alignPlainly(query, reference) {
  const table = () => Array.from(query, () => new Float64Array(reference.length));
  const [best, deleting, inserting] = [table(), table(), table()];
  const at = (matrix, i, j) => (i < 0 || j < 0 ? -Infinity : matrix[i][j]);
  const start = (i, j) => (i === 0 || j === 0 ? 0 : -CLIP);
  const paired = (i, j) =>
    Math.max(at(best, i - 1, j - 1), start(i, j)) + score(query[i], reference[j]);

  let end = { total: -Infinity };
  for (let i = 0; i < query.length; i++) {
    for (let j = 0; j < reference.length; j++) {
      deleting[i][j] = Math.max(at(best, i, j - 1) - OPEN, at(deleting, i, j - 1) - EXTEND);
      inserting[i][j] = Math.max(at(best, i - 1, j) - OPEN, at(inserting, i - 1, j) - EXTEND);
      best[i][j] = Math.max(paired(i, j), deleting[i][j], inserting[i][j]);
      const edge = i === query.length - 1 || j === reference.length - 1;
      const total = best[i][j] - (edge ? 0 : CLIP);
      const winsTie = edge || (!end.edge && i === end.i);
      if (total > end.total || (total === end.total && winsTie)) end = { total, i, j, edge };
    }
  }

  const row = Array(reference.length).fill('-');
  let insertions = 0;
  for (let { i, j } = end; ;) {
    if (best[i][j] === paired(i, j)) {
      row[j] = query[i];
      if (at(best, i - 1, j - 1) < start(i, j)) {
        return { row: row.join(''), insertions, score: end.total };
      }
      [i, j] = [i - 1, j - 1];
      continue;
    }
    // The shortest gap that explains the score, and a deletion before an insertion.
    const opens = (row, column, length) =>
      at(best, row, column) - OPEN - (length - 1) * EXTEND === best[i][j];
    let length = 1;
    while (!opens(i, j - length, length) && !opens(i - length, j, length)) length++;
    if (opens(i, j - length, length)) {
      j -= length;
    } else {
      i -= length;
      insertions += length;
    }
  }
}
