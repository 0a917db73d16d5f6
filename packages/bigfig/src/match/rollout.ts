import { badRollout } from '../messages.ts';
import { combinations } from '../values/combinations.ts';
import { murmur3 } from './murmur3.ts';
import { markShipped } from './shipped.ts';

export const BUCKETS = 100;

const BUCKET_IN = Symbol.for('bigfig.bucket');

/**
 * Returns a placeholder id that reports its own bucket in each roll-out. The checker reads with
 * these, because finding a real id that is in three roll-outs of 1% takes a million hashes.
 */
export const trialId = (bucketIn: (name: string) => number): object => ({ [BUCKET_IN]: bucketIn });

/** The buckets from `from`, up to but not including `to`. */
export interface Span {
  from: number;
  to: number;
}

function parseRollout(text: string): Span & { name: string } {
  const [, name, start, end] = /^(.+):(\d*)\.\.(\d*)$/.exec(text) ?? [];
  const from = Number(start);
  const to = end === '' ? BUCKETS : Number(end);
  if (!name || from > to || to > BUCKETS) throw badRollout(text);
  return { name, from, to };
}

export const rolloutName = (text: string): string => parseRollout(text).name;

export const bucketOf = (name: string, id: unknown): number =>
  murmur3(`${name}:${String(id)}`) % BUCKETS;

/**
 * A matcher for a dimension of ids. `checkout:0..10` matches a stable 10% of all ids. Each name,
 * such as `checkout`, selects its ids independently of the others.
 *
 * Throws a `RangeError` unless the text is `NAME:FROM..TO`, with whole numbers from 0 to 100.
 *
 * @example
 * ```js
 * import { Config } from 'bigfig';
 * import { rollout } from 'bigfig/match';
 *
 * const source = { checkout: 'old', '__context?user=checkout:0..10': { checkout: 'new' } };
 * const fig = new Config(source, { dimensions: { user: rollout } });
 * console.log(fig.read({ user: 'u3' }), fig.read({ user: 'u7' }));
 * // { checkout: 'old' } { checkout: 'new' }
 * ```
 */
export function rollout(text: string): (value: unknown) => boolean {
  const { name, from, to } = parseRollout(text);
  const contains = (bucket: number): boolean => bucket >= from && bucket < to;
  return (id) => {
    // Without this, all anonymous users would fall into one bucket.
    if (id === '') return false;
    if (['string', 'number', 'bigint'].includes(typeof id)) return contains(bucketOf(name, id));
    const bucketIn = (id as { [BUCKET_IN]?: (name: string) => number } | undefined)?.[BUCKET_IN];
    return bucketIn !== undefined && contains(bucketIn(name));
  };
}

/**
 * Splits each roll-out's buckets wherever one of the texts starts or ends. `uses` is the number of
 * texts that match a span.
 */
export function cutRollouts(texts: string[]): Map<string, (Span & { uses: number })[]> {
  const byName = new Map<string, Span[]>();
  for (const span of texts.map(parseRollout)) {
    byName.set(span.name, [...(byName.get(span.name) ?? []), span]);
  }
  return new Map(
    [...byName].map(([name, spans]) => {
      const ends = [...new Set([0, BUCKETS, ...spans.flatMap(({ from, to }) => [from, to])])];
      ends.sort((a, b) => a - b);
      const cut = ends.slice(0, -1).map((from, at) => ({
        from,
        to: ends[at + 1]!,
        uses: spans.filter((span) => span.from <= from && from < span.to).length,
      }));
      return [name, cut];
    }),
  );
}

function* samples(texts: string[], wanted: string[]): Generator<object> {
  const wantedNames = wanted.map(rolloutName);
  const choices = [...cutRollouts(texts)].map(([name, spans]) => {
    const unused = wantedNames.includes(name) ? undefined : spans.find(({ uses }) => uses === 0);
    return (unused ? [unused] : spans).map(({ from }) => [name, from] as const);
  });
  for (const chosen of combinations(choices)) {
    const buckets = new Map(chosen);
    yield trialId((name) => buckets.get(name) ?? 0);
  }
}

markShipped(rollout, { name: 'rollout', samples });
