import { invalidArgument, unknownMetric, unknownOption } from './errors.ts';
import type { Ambiguity, Metric, NearestOptions } from './types.ts';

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
};
export const AMBIGUITIES: Record<Ambiguity, number> = { skip: 0, average: 1, resolve: 2, gapmm: 3 };

const MAX_THREADS = 256;

type Rule = [expected: string, test: (value: unknown) => boolean];

const numeric = (expected: string, test: (value: number) => boolean): Rule => [
  expected,
  (value) => typeof value === 'number' && test(value),
];

const whole = (least: number, most = Infinity): Rule =>
  numeric(
    most === Infinity
      ? `a whole number, ${least} or more`
      : `a whole number from ${least} to ${most}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );

const RULES: Record<string, Rule> = {
  ambiguity: [
    `one of ${Object.keys(AMBIGUITIES).join(', ')}`,
    (value) => Object.hasOwn(AMBIGUITIES, value as string),
  ],
  maxAmbiguity: numeric('a number from 0 to 1', (value) => value >= 0 && value <= 1),
  minOverlap: whole(0),
  gamma: numeric('a finite number above 0', (value) => value > 0 && value < Infinity),
  threshold: numeric('a number, 0 or more', (value) => value >= 0),
  k: whole(1),
  threads: whole(1, MAX_THREADS),
  shard: ['part i of n, such as "1/4", with i from 1 to n', (value) => !!parseShard(value)],
  signal: ['an AbortSignal', (value) => typeof (value as AbortSignal)?.aborted === 'boolean'],
  onProgress: ['a function', (value) => typeof value === 'function'],
};

const NAMES = ['metric', ...Object.keys(RULES), 'against'];

export function metricNumber(metric: Metric = 'hamming'): number {
  if (!Object.hasOwn(METRICS, metric)) throw unknownMetric(metric, Object.keys(METRICS));
  return METRICS[metric];
}

export function parseShard(shard: unknown): { index: number; count: number } | undefined {
  const parts = typeof shard === 'string' ? /^(\d+)\/(\d+)$/.exec(shard) : null;
  const { index, count } = parts ? { index: +parts[1]!, count: +parts[2]! } : Object(shard);
  const valid = Number.isSafeInteger(index) && Number.isSafeInteger(count);
  return valid && index >= 1 && index <= count ? { index, count } : undefined;
}

/** Throws at the first option that is misspelt, out of range, or required and missing. */
export function checkOptions(options: NearestOptions, required?: 'threshold'): void {
  if (typeof options !== 'object' || !options)
    throw invalidArgument('options', 'an object', options);
  const unknown = Object.keys(options).find((name) => !NAMES.includes(name));
  if (unknown !== undefined) throw unknownOption(unknown, NAMES);
  metricNumber(options.metric);
  for (const [name, [expected, test]] of Object.entries(RULES)) {
    const value = options[name as keyof NearestOptions];
    if (value === undefined && name !== required) continue;
    if (!test(value)) throw invalidArgument(name, expected, value);
  }
}
