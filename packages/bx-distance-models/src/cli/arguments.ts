import { extname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { WARNING_CODES } from '../errors.ts';
import { USAGE, invalidArgument, usageError } from '../messages.ts';
import {
  APE_MODELS,
  FILTER_RULES,
  JOB_RULES,
  NEWICK_RULES,
  READ_RULES,
  THRESHOLDS_RULES,
  TREE_RULES,
  checkOptions,
  oneOf,
  whole,
} from '../options.ts';
import type { Rules } from '../options.ts';
import type {
  FilterOptions,
  ReadOptions,
  SearchOptions,
  TreeOptions,
  WarningCode,
} from '../types.ts';
import { FLAGS, FORMATS, JOINING, UNSUPPORTED_FLAGS } from './flags.ts';
import type { Command, Format, Values } from './flags.ts';
import { expandWildcards } from './wildcards.ts';

export interface Request {
  command: Command;
  files: string[];
  /** The two ids of `differences`. */
  pair: [string, string];
  /** The paths that were passed to these flags. */
  against: string | undefined;
  reference: string | undefined;
  masks: string[];
  previous: string | undefined;
  output: string | undefined;
  summary: string | undefined;
  exclude: Set<string>;
  format: Format;
  precision: number | undefined;
  exactIds: boolean;
  strict: boolean;
  allow: WarningCode[];
  quiet: boolean;
  /** The value of `--input`. */
  input: 'alleles' | 'distances' | undefined;
  reading: ReadOptions;
  filter: Omit<FilterOptions, 'mask'>;
  options: SearchOptions;
  /** The thresholds of `clusters`. Any other command has at most one, in `options`. */
  thresholds: number[];
  order: 'input' | 'tree';
  tree: Pick<TreeOptions, 'method' | 'negative' | 'root'>;
}

const UNWRITTEN_COMPRESSION = /\.(xz|lzma|zstd?|bz2|bgz|lz4|br|zip|7z)$/i;

/**
 * Text that is not a number is returned unchanged, so that `checkOptions` can show it in its error.
 */
function toNumber(text: string | undefined): number | string | undefined {
  return text?.trim() && !Number.isNaN(Number(text)) ? Number(text) : text;
}

/**
 * Reports an unknown flag. The message of Node's `parseArgs` for `--typo` explains positional
 * arguments instead of suggesting a flag.
 */
function checkFlags(args: string[]): void {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(FLAGS, token.name)) continue;
    throw usageError(USAGE.unknownFlag(token.rawName, Object.keys(FLAGS)));
  }
}

/** Like `checkOptions`, but the error names the flag: `--min-coverage` for `minCoverage`. */
function checkAsFlags<Options extends object>(options: Options, rules: Rules): Options {
  for (const [name, value] of Object.entries(options)) {
    const flag = `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
    checkOptions({ [flag]: value }, { [flag]: rules[name]! });
  }
  return checkOptions(options, rules);
}

function minOverlapOf(values: Values): number | string | undefined {
  const above = toNumber(values['overlap-above']);
  if (above === undefined) return toNumber(values['min-overlap']);
  if (values['min-overlap'] !== undefined) throw usageError(USAGE.twoOverlaps);
  checkOptions({ '-l': above }, { '-l': whole(0) });
  return Number(above) + 1;
}

function jobOptionsOf(command: Command, values: Values): SearchOptions {
  const metric = values.metric?.toLowerCase();
  const options = {
    metric:
      Object.entries(APE_MODELS).find(([name]) => name.toLowerCase() === metric)?.[1] ?? metric,
    threshold: command === 'clusters' ? undefined : toNumber(values.threshold),
    ambiguity: values.ambiguity?.toLowerCase(),
    maxAmbiguity: toNumber(values['max-ambiguity']),
    minOverlap: minOverlapOf(values),
    gamma: toNumber(values.gamma),
    k: toNumber(values.k),
    shard: values.shard,
    threads: toNumber(values.threads),
  } as SearchOptions;
  return checkAsFlags(options, JOB_RULES);
}

function thresholdsOf(text: string | undefined): number[] {
  if (text === undefined) return [];
  if (/,0\d/.test(text)) throw usageError(USAGE.decimalComma(text));
  const parts = text.split(',');
  const thresholds = parts.map(toNumber);
  for (const threshold of thresholds) checkAsFlags({ threshold }, JOB_RULES);
  checkAsFlags({ threshold: thresholds }, { threshold: THRESHOLDS_RULES.thresholds! });
  return thresholds as number[];
}

function checkCommand(command: Command, files: string[], values: Values): void {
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
  if (command !== 'clusters' && values.threshold?.includes(',')) {
    throw usageError(USAGE.oneThreshold(command, values.threshold));
  }
  const unsupported = UNSUPPORTED_FLAGS[command];
  const stray = (
    command === 'matrix' && values.order !== 'tree' ? [...unsupported, ...JOINING] : unsupported
  ).find(has);
  if (stray) throw usageError(USAGE.notFor(command, stray));
  if (values.order === 'tree' && (has('against') || has('shard'))) {
    throw usageError(USAGE.orderOfPart);
  }
  const { summary, output = '-', previous } = values;
  const taken = [output, previous].flatMap((path) => (path === undefined ? [] : resolve(path)));
  if (summary !== undefined && taken.includes(resolve(summary))) {
    throw usageError(USAGE.summaryIsTaken(summary));
  }
}

function formatOf(
  command: Command,
  { format: asked, output = '', shard, against }: Values,
): Format {
  const compression = UNWRITTEN_COMPRESSION.exec(output);
  if (compression) throw usageError(USAGE.compression(compression[0]));
  // A shard cannot be written as a square, and PHYLIP has no layout for queries against references.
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
    throw invalidArgument(
      'With this command and these flags, --format',
      `one of ${formats.join(', ')}`,
      format,
    );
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
  const pair = (command === 'differences' ? paths.splice(-2) : ['', '']) as [string, string];
  if (command === 'differences' && paths.length === 0) throw usageError(USAGE.twoIds);
  const files = paths.length > 0 ? paths.flatMap(expandWildcards) : ['-'];
  checkCommand(command, files, values);

  const { truncate, id, dots, against, reference, mask, previous, strict, quiet } = values;
  const reading = {
    truncate,
    id,
    dots,
    otherLettersAsN: values['other-letters-as-n'],
  } as ReadOptions;
  checkAsFlags(reading, READ_RULES);
  const filter = {
    minCoverage: toNumber(values['min-coverage']),
    sites: values['complete-deletion'] ? 'complete' : 'all',
  } as FilterOptions;
  checkAsFlags(filter, FILTER_RULES);
  const tree = {
    method: values.method?.toLowerCase(),
    negative: values.negative,
    root: values.root,
  } as TreeOptions;
  const precision = toNumber(values.precision) as number | undefined;
  checkAsFlags({ precision }, NEWICK_RULES);
  const { order = 'input', summary, input } = values;
  checkOptions({ '--order': order }, { '--order': oneOf('input', 'tree') });
  checkOptions({ '--input': input }, { '--input': oneOf('alleles', 'distances') });
  const allow = (values.allow ?? []).flatMap((codes) => codes.toUpperCase().split(','));
  for (const code of allow) {
    checkOptions({ '--allow': code }, { '--allow': oneOf(...WARNING_CODES) });
  }
  const options = jobOptionsOf(command, values);
  return {
    command,
    files,
    pair,
    input: input as Request['input'],
    summary,
    exclude: new Set(values.exclude),
    allow: allow as WarningCode[],
    order: order as Request['order'],
    thresholds: command === 'clusters' ? thresholdsOf(values.threshold) : [],
    against,
    reference,
    masks: mask ?? [],
    previous,
    strict,
    quiet,
    reading,
    filter,
    tree: checkAsFlags(tree, TREE_RULES),
    precision,
    output: values.output === '-' ? undefined : values.output,
    options,
    format: formatOf(command, values),
    exactIds: values['exact-ids'],
  };
}
