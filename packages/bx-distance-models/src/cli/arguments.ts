import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { DistanceError, invalidArgument } from '../errors.ts';
import { checkOptions } from '../options.ts';
import type { NearestOptions } from '../types.ts';

const FORMATS = {
  matrix: ['tsv', 'csv', 'phylip', 'json'],
  links: ['csv', 'tsv', 'json'],
  clusters: ['csv', 'tsv', 'json'],
  nearest: ['csv', 'tsv', 'json'],
} as const;

export type Format = (typeof FORMATS.matrix)[number];

export interface Request {
  command: keyof typeof FORMATS;
  files: string[];
  against: string | undefined;
  output: string | undefined;
  format: Format;
  truncate: boolean;
  quiet: boolean;
  options: NearestOptions;
}

const FLAGS = {
  metric: { type: 'string', short: 'm' },
  threshold: { type: 'string', short: 't' },
  ambiguity: { type: 'string', short: 'a' },
  'max-ambiguity': { type: 'string', short: 'g' },
  'min-overlap': { type: 'string' },
  gamma: { type: 'string' },
  against: { type: 'string', short: 's' },
  k: { type: 'string', short: 'k' },
  shard: { type: 'string' },
  truncate: { type: 'boolean', default: false },
  threads: { type: 'string', short: 'j' },
  format: { type: 'string', short: 'f' },
  output: { type: 'string', short: 'o' },
  quiet: { type: 'boolean', short: 'q', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export function usageError(message: string): DistanceError {
  return new DistanceError('INVALID_ARGUMENT', message);
}

/** Text that is no number is left as it is, for `checkOptions` to show in its error. */
function toNumber(text: string | undefined): number | string | undefined {
  return text?.trim() && !Number.isNaN(Number(text)) ? Number(text) : text;
}

export function parseArguments(args: string[]): Request | 'help' | 'version' {
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [name = '', ...paths] = positionals;
  if (!Object.hasOwn(FORMATS, name)) {
    throw invalidArgument('The command', `one of ${Object.keys(FORMATS).join(', ')}`, name);
  }
  const command = name as Request['command'];
  const files = paths.length > 0 ? paths : ['-'];
  if (files.length > 1 && command !== 'clusters') throw usageError(`${command} takes one FILE.`);
  if ([...files, values.against].filter((path) => path === '-').length > 1) {
    throw usageError('Standard input can be read only once.');
  }

  const options = {
    metric: values.metric?.toLowerCase(),
    threshold: toNumber(values.threshold),
    ambiguity: values.ambiguity?.toLowerCase(),
    maxAmbiguity: toNumber(values['max-ambiguity']),
    minOverlap: toNumber(values['min-overlap']),
    gamma: toNumber(values.gamma),
    k: toNumber(values.k),
    shard: values.shard,
    threads: toNumber(values.threads),
  } as NearestOptions;
  checkOptions(options);
  const hasThreshold = options.threshold !== undefined;
  if (command === 'links' && !hasThreshold) throw usageError('links needs --threshold.');
  if (command === 'matrix' && hasThreshold)
    throw usageError('matrix has no --threshold: use links.');

  const { against, truncate, quiet } = values;
  const output = values.output === '-' ? undefined : values.output;
  // A shard is not a square, and queries against references are not a PHYLIP matrix.
  const formats: Format[] = FORMATS[command].filter((format) =>
    command === 'matrix' && options.shard
      ? format === 'csv' || format === 'json'
      : !against || format !== 'phylip',
  );
  const ending = extname(output?.replace(/\.gz$/i, '') ?? '')
    .slice(1)
    .toLowerCase()
    .replace(/^phy$/, 'phylip');
  const format = (values.format?.toLowerCase() ??
    formats.find((name) => name === ending) ??
    formats[0]) as Format;
  if (!formats.includes(format))
    throw invalidArgument('--format here', `one of ${formats.join(', ')}`, format);
  return { command, files, against, output, format, truncate, quiet, options };
}
