import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

/** The rows of a table of expected distances. */
export function readTable(path) {
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  const [header, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i]])));
}

export function expectColumn(actual, rows, column) {
  expect(actual.length).toBe(rows.length);
  const wrong = rows.filter((row, pair) => !(Math.abs(actual[pair] - row[column]) <= 1e-12));
  expect(wrong).toEqual([]);
}
