import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

/** The rows of a table of expected distances. */
export function readTable(path) {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  const [header, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i]])));
}

/** Each column of a table of tn93's distances, with the options that match it. */
export const TN93_MODES = [
  ['resolve', { ambiguity: 'resolve' }],
  ['average', { ambiguity: 'average' }],
  ['skip', { ambiguity: 'skip' }],
  ['gapmm', { ambiguity: 'gapmm' }],
  ['resolve_g0.015', { ambiguity: 'resolve', maxAmbiguity: 0.015 }],
];

export function expectColumn(actual, rows, column) {
  expect(actual.length).toBe(rows.length);
  const wrong = rows.filter((row, pair) => !(Math.abs(actual[pair] - row[column]) <= 1e-12));
  expect(wrong).toEqual([]);
}
