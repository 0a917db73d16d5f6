import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { USAGE, invalidArgument, usageError } from '../messages.ts';
import {
  APE_MODELS,
  FILTER_RULES,
  JOB_RULES,
  NEWICK_RULES,
  READ_RULES,
  TREE_RULES,
  checkOptions,
  whole,
} from '../options.ts';
import type { FilterOptions, ReadOptions, SearchOptions, TreeOptions } from '../types.ts';
import { expandWildcards } from './wildcards.ts';

/** Each command's formats. The first is its default. */
const FORMATS = {
  matrix: ['tsv', 'csv', 'square-csv', 'phylip', 'strict-phylip', 'json'],
  links: ['csv', 'tsv', 'json'],
  clusters: ['csv', 'tsv', 'json'],
  nearest: ['csv', 'tsv', 'json'],
  tree: ['newick'],
  mst: ['csv', 'tsv', 'json'],
  align: ['fasta'],
} as const;

type Command = keyof typeof FORMATS;
export type Format = (typeof FORMATS)[Command][number];

export interface Request {
  command: Command;
  files: string[];
  /** The paths that these flags give. */
  against: string | undefined;
  reference: string | undefined;
  masks: string[];
  previous: string | undefined;
  output: string | undefined;
  format: Format;
  precision: number | undefined;
  exactIds: boolean;
  strict: boolean;
  quiet: boolean;
  reading: ReadOptions;
  filter: Omit<FilterOptions, 'mask'>;
  options: SearchOptions;
  tree: Pick<TreeOptions, 'method' | 'negative'>;
}

const FLAGS = {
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
  precision: { type: 'string' },
  previous: { type: 'string' },
  reference: { type: 'string' },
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

type Values = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

const MEASURING = [
  'metric',
  'ambiguity',
  'max-ambiguity',
  'min-overlap',
  'overlap-above',
  'gamma',
] as const;
const SEARCHING = ['threshold', 'against', 'k', 'shard'] as const;
const JOINING = ['method', 'negative'] as const;

/** The flags that each command refuses, because it could only ignore them. */
const REFUSED: Record<Command, (keyof Values)[]> = {
  matrix: [...JOINING, 'previous'],
  links: [...JOINING, 'previous'],
  nearest: [...JOINING, 'previous'],
  clusters: [...JOINING, 'precision'],
  tree: [...SEARCHING, 'previous'],
  mst: [...SEARCHING, ...JOINING, 'previous'],
  align: [...MEASURING, ...SEARCHING, ...JOINING, 'previous', 'precision'],
};

const UNWRITTEN_COMPRESSION = /\.(xz|lzma|zstd?|bz2|bgz|lz4|br|zip|7z)$/i;

/** Text that is no number is left as it is, for `checkOptions` to show in its error. */
function toNumber(text: string | undefined): number | string | undefined {
  return text?.trim() && !Number.isNaN(Number(text)) ? Number(text) : text;
}

/** Node's own message for an unknown flag is about positional arguments. */
function checkFlags(args: string[]): void {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(FLAGS, token.name)) continue;
    throw usageError(USAGE.unknownFlag(token.rawName, Object.keys(FLAGS)));
  }
}

function minOverlapOf(values: Values): number | string | undefined {
  const above = toNumber(values['overlap-above']);
  if (above === undefined) return toNumber(values['min-overlap']);
  if (values['min-overlap'] !== undefined) throw usageError(USAGE.twoOverlaps);
  checkOptions({ '-l': above }, { '-l': whole(0) });
  return Number(above) + 1;
}

function jobOptionsOf(values: Values): SearchOptions {
  const metric = values.metric?.toLowerCase();
  const options = {
    metric:
      Object.entries(APE_MODELS).find(([name]) => name.toLowerCase() === metric)?.[1] ?? metric,
    threshold: toNumber(values.threshold),
    ambiguity: values.ambiguity?.toLowerCase(),
    maxAmbiguity: toNumber(values['max-ambiguity']),
    minOverlap: minOverlapOf(values),
    gamma: toNumber(values.gamma),
    k: toNumber(values.k),
    shard: values.shard,
    threads: toNumber(values.threads),
  } as SearchOptions;
  return checkOptions(options, JOB_RULES);
}

function checkCommand(command: Command, files: string[], values: Values): void {
  if (files.length > 1 && command !== 'clusters') throw usageError(USAGE.oneFile(command));
  const inputs = [
    ...files,
    values.against,
    values.reference,
    ...(values.mask ?? []),
    values.previous,
  ];
  if (inputs.filter((path) => path === '-').length > 1) throw usageError(USAGE.stdinTwice);
  const has = (flag: keyof Values): boolean => values[flag] !== undefined;
  if (command === 'links' && !has('threshold')) throw usageError(USAGE.needs(command, 'threshold'));
  if (command === 'matrix' && has('threshold')) throw usageError(USAGE.matrixThreshold);
  if (command === 'align' && !has('reference')) throw usageError(USAGE.needs(command, 'reference'));
  const stray = REFUSED[command].find(has);
  if (stray) throw usageError(USAGE.notFor(command, stray));
}

function formatOf(
  command: Command,
  { format: asked, output = '', shard, against }: Values,
): Format {
  const compression = UNWRITTEN_COMPRESSION.exec(output);
  if (compression) throw usageError(USAGE.compression(compression[0]));
  // A shard is not a square, and queries against references are not a PHYLIP matrix.
  const formats: Format[] = FORMATS[command].filter((format) =>
    command === 'matrix' && shard
      ? format === 'csv' || format === 'json'
      : !against || !format.endsWith('phylip'),
  );
  const ending = extname(output.replace(/\.gz$/i, ''))
    .slice(1)
    .toLowerCase()
    .replace(/^phy$/, 'phylip');
  const format = (asked?.toLowerCase() ??
    formats.find((name) => name === ending) ??
    formats[0]) as Format;
  if (!formats.includes(format)) {
    throw invalidArgument('--format here', `one of ${formats.join(', ')}`, format);
  }
  return format;
}

export function parseArguments(args: string[]): Request | 'help' | 'version' {
  checkFlags(args);
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [name = '', ...paths] = positionals;
  if (!Object.hasOwn(FORMATS, name)) {
    throw invalidArgument('The command', `one of ${Object.keys(FORMATS).join(', ')}`, name);
  }
  const command = name as Command;
  const files = paths.length > 0 ? paths.flatMap(expandWildcards) : ['-'];
  checkCommand(command, files, values);

  const { truncate, id, dots, against, reference, mask, previous, strict, quiet } = values;
  const reading = {
    truncate,
    id,
    dots,
    otherLettersAsN: values['other-letters-as-n'],
  } as ReadOptions;
  checkOptions(reading, READ_RULES);
  const filter = {
    minCoverage: toNumber(values['min-coverage']),
    sites: values['complete-deletion'] ? 'complete' : 'all',
  } as FilterOptions;
  checkOptions(filter, FILTER_RULES);
  const tree = { method: values.method?.toLowerCase(), negative: values.negative } as TreeOptions;
  checkOptions(tree, TREE_RULES);
  const precision = toNumber(values.precision) as number | undefined;
  checkOptions({ precision }, NEWICK_RULES);
  return {
    command,
    files,
    against,
    reference,
    masks: mask ?? [],
    previous,
    strict,
    quiet,
    reading,
    filter,
    tree,
    precision,
    output: values.output === '-' ? undefined : values.output,
    options: jobOptionsOf(values),
    format: formatOf(command, values),
    exactIds: values['exact-ids'],
  };
}
