// The commands, their formats and their flags.
import type { parseArgs } from 'node:util';

/** Each command's formats. The first is its default. */
export const FORMATS = {
  matrix: ['tsv', 'csv', 'square-csv', 'phylip', 'strict-phylip', 'json'],
  links: ['csv', 'tsv', 'json'],
  clusters: ['csv', 'tsv', 'json'],
  nearest: ['csv', 'tsv', 'json'],
  tree: ['newick'],
  mst: ['csv', 'tsv', 'json'],
  differences: ['csv', 'tsv', 'json'],
  align: ['fasta'],
} as const;

export type Command = keyof typeof FORMATS;
export type Format = (typeof FORMATS)[Command][number];

export const FLAGS = {
  metric: { type: 'string', short: 'm' },
  threshold: { type: 'string', short: 't' },
  ambiguity: { type: 'string', short: 'a' },
  'max-ambiguity': { type: 'string', short: 'g' },
  'min-overlap': { type: 'string' },
  'overlap-above': { type: 'string', short: 'l' },
  gamma: { type: 'string' },
  against: { type: 'string', short: 's' },
  k: { type: 'string', short: 'k' },
  shard: { type: 'string' },
  method: { type: 'string' },
  negative: { type: 'string' },
  root: { type: 'string' },
  order: { type: 'string' },
  summary: { type: 'string' },
  exclude: { type: 'string', multiple: true },
  allow: { type: 'string', multiple: true },
  precision: { type: 'string' },
  previous: { type: 'string' },
  reference: { type: 'string' },
  input: { type: 'string' },
  truncate: { type: 'boolean', default: false },
  id: { type: 'string' },
  dots: { type: 'string' },
  'other-letters-as-n': { type: 'boolean', default: false },
  'min-coverage': { type: 'string' },
  'complete-deletion': { type: 'boolean', default: false },
  mask: { type: 'string', multiple: true },
  threads: { type: 'string', short: 'j' },
  format: { type: 'string', short: 'f' },
  output: { type: 'string', short: 'o' },
  'exact-ids': { type: 'boolean', default: false },
  strict: { type: 'boolean', default: false },
  quiet: { type: 'boolean', short: 'q', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Values = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

const MEASURING = [
  'metric',
  'ambiguity',
  'max-ambiguity',
  'min-overlap',
  'overlap-above',
  'gamma',
] as const;
const SEARCHING = ['threshold', 'against', 'k', 'shard'] as const;
export const JOINING = ['method', 'negative', 'root'] as const;
const REPORTING = ['previous', 'summary'] as const;

/** For each command, the flags that do not apply to it. Passing one is an error. */
export const UNSUPPORTED_FLAGS: Record<Command, (keyof Values)[]> = {
  matrix: [...REPORTING],
  links: [...JOINING, ...REPORTING, 'order'],
  nearest: [...JOINING, ...REPORTING, 'order'],
  clusters: [...JOINING, 'precision', 'order'],
  tree: [...SEARCHING, ...REPORTING, 'order'],
  mst: [...SEARCHING, ...JOINING, ...REPORTING, 'order'],
  differences: [...SEARCHING, ...JOINING, ...REPORTING, 'precision', 'order'],
  align: [...MEASURING, ...SEARCHING, ...JOINING, ...REPORTING, 'precision', 'order'],
};
