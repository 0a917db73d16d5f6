import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../../scripts/workspace.ts';

export const alignments = join(root, '../shared/data/alignments');

/** The rows of a table of expected distances. */
export function readTable(name) {
  const lines = readFileSync(join(alignments, name), 'utf8').trim().split('\n');
  const [header, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((column, i) => [column, row[i]])));
}
