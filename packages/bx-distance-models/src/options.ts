import { invalidArgument, unknownMetric, unknownOption } from './messages.ts';
import type { Ambiguity, ApeModel, Metric, SearchOptions } from './types.ts';

// The numbers are positions in the kernel's `Metric::ALL` and `Mode::ALL`.
export const METRICS: Record<Metric, number> = {
  snps: 0,
  hamming: 3,
  p: 3,
  jc69: 4,
  k2p: 5,
  tn92: 6,
  tn93: 7,
  transitions: 1,
  transversions: 2,
  sites: 8,
};
export const AMBIGUITIES: Record<Ambiguity, number> = { skip: 0, average: 1, resolve: 2, gapmm: 3 };

export const APE_MODELS: Record<ApeModel, Metric> = {
  N: 'snps',
  raw: 'p',
  JC69: 'jc69',
  K80: 'k2p',
  T92: 'tn92',
  TN93: 'tn93',
  TS: 'transitions',
  TV: 'transversions',
};

const MAX_THREADS = 256;

type Rule = [expected: string, test: (value: unknown) => boolean];
export type Rules = Record<string, Rule>;

const numeric = (expected: string, test: (value: number) => boolean): Rule => [
  expected,
  (value) => typeof value === 'number' && test(value),
];

export const whole = (least: number, most = Infinity): Rule =>
  numeric(
    most === Infinity
      ? `a whole number, ${least} or more`
      : `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );

export const oneOf = (...choices: string[]): Rule => [
  `one of ${choices.join(', ')}`,
  (value: unknown): boolean => choices.includes(value as string),
];

export const BOOLEAN: Rule = [
  'true or false',
  (value: unknown): boolean => typeof value === 'boolean',
];
const SHARE = numeric('a number from 0 to 1', (value) => value >= 0 && value <= 1);
export const THRESHOLD = numeric('a number, 0 or more', (value) => value >= 0);
/** For an option that is checked where it is used. */
const ANY: Rule = ['', (): boolean => true];

function isRange(range: unknown): boolean {
  if (!Array.isArray(range) || range.length > 3) return false;
  const [from, to, chromosome = ''] = range;
  return (
    [from, to].every(Number.isInteger) && from >= 1 && from <= to && typeof chromosome === 'string'
  );
}

const signal: Rule = [
  'an AbortSignal',
  (value: unknown): boolean => typeof (value as AbortSignal)?.aborted === 'boolean',
];

const RUN: Rules = {
  threads: whole(1, MAX_THREADS),
  signal,
  onProgress: ['a function', (value) => typeof value === 'function'],
};

const TEXT: Rules = {
  id: oneOf('whole', 'first-word'),
  dots: oneOf('gap', 'first'),
  otherLettersAsN: BOOLEAN,
};

export const READ_RULES: Rules = { truncate: BOOLEAN, ...TEXT };
export const STREAM_RULES: Rules = { ...READ_RULES, signal };

export const PROFILE_RULES: Rules = { id: TEXT.id!, input: oneOf('alleles') };
export const PROFILE_STREAM_RULES: Rules = { ...PROFILE_RULES, signal };
export const PROFILE_FILTER_RULES: Rules = { minCoverage: SHARE };

export const ALIGN_RULES: Rules = {
  reference: [
    "a sequence, as its bases, an { id, seq } or a file's contents",
    (value: unknown): boolean =>
      typeof value === 'string' ||
      typeof Object(value).seq === 'string' ||
      typeof Object(value).byteLength === 'number',
  ],
  ...TEXT,
  ...RUN,
};

export const FILTER_RULES: Rules = {
  minCoverage: SHARE,
  mask: [
    'an array of [from, to], in whole numbers with 1 <= from <= to',
    (value: unknown): boolean => Array.isArray(value) && value.every(isRange),
  ],
  sites: oneOf('all', 'complete'),
};

const MODEL: Rules = {
  metric: ANY,
  ambiguity: oneOf(...Object.keys(AMBIGUITIES)),
  maxAmbiguity: SHARE,
  minOverlap: whole(0),
  gamma: numeric('a finite number above 0', (value) => value > 0 && value < Infinity),
};

export const SPANNING_TREE_RULES: Rules = { ...MODEL, ...RUN };

export const TREE_RULES: Rules = {
  method: oneOf('nj', 'upgma'),
  negative: oneOf('keep', 'zero'),
  root: ["'midpoint' or an id", (value: unknown): boolean => typeof value === 'string'],
  ...SPANNING_TREE_RULES,
};

const MAX_PRECISION = 20;
export const NEWICK_RULES: Rules = { precision: whole(0, MAX_PRECISION) };

export const JOB_RULES: Rules = {
  ...MODEL,
  threshold: THRESHOLD,
  k: whole(1),
  shard: [
    'part i of n, such as "1/4", with i from 1 to n',
    (value: unknown): boolean => !!parseShard(value),
  ],
  ...RUN,
  against: ANY,
};

const MAX_THRESHOLDS = 32;

function isThresholdList(list: unknown): boolean {
  if (!Array.isArray(list) || list.length === 0 || list.length > MAX_THRESHOLDS) return false;
  return new Set(list).size === list.length && list.every(THRESHOLD[1]);
}

export const THRESHOLDS_RULES: Rules = {
  ...JOB_RULES,
  thresholds: [`from 1 to ${MAX_THRESHOLDS} different numbers, each 0 or more`, isThresholdList],
};

const COUNTS = [METRICS.snps, METRICS.transitions, METRICS.transversions, METRICS.sites];

/** Whether a metric is a number of sites, and not a distance per site. */
export function isCount(metric: Metric | ApeModel | undefined): boolean {
  return COUNTS.includes(metricNumber(metric));
}

export function metricNumber(metric: Metric | ApeModel = 'hamming'): number {
  if (Object.hasOwn(APE_MODELS, metric)) return METRICS[APE_MODELS[metric as ApeModel]];
  if (!Object.hasOwn(METRICS, metric)) throw unknownMetric(metric, Object.keys(METRICS));
  return METRICS[metric as Metric];
}

export function parseShard(shard: unknown): { index: number; count: number } | undefined {
  const parts = typeof shard === 'string' ? /^(\d+)\/(\d+)$/.exec(shard) : null;
  const { index, count } = parts ? { index: +parts[1]!, count: +parts[2]! } : Object(shard);
  const valid = Number.isSafeInteger(index) && Number.isSafeInteger(count);
  return valid && index >= 1 && index <= count ? { index, count } : undefined;
}

/**
 * Throws for the first option that is unknown, invalid, or required but missing. Returns the
 * options without those that are `null`, which means unset.
 */
export function checkOptions<Options extends object>(
  given: Options,
  rules: Rules,
  required?: string,
): Options {
  if (typeof given !== 'object' || !given) throw invalidArgument('options', 'an object', given);
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(rules, name));
  if (unknown !== undefined) throw unknownOption(unknown, Object.keys(rules));
  const options: Record<string, unknown> = {};
  for (const [name, [expected, test]] of Object.entries(rules)) {
    const value = (given as Record<string, unknown>)[name];
    if (value == null && name !== required) continue;
    if (!test(value)) throw invalidArgument(name, expected, value);
    options[name] = value;
  }
  // An unknown metric has an error code of its own.
  if (Object.hasOwn(rules, 'metric')) metricNumber((options as SearchOptions).metric);
  return options as Options;
}
