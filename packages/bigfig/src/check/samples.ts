import { parseRange } from '../match/range.ts';
import { BUCKETS, bucketOf, parseRollout } from '../match/rollout.ts';
import { parseVersionRange } from '../match/semver.ts';
import { shippedName } from '../match/shipped.ts';
import type { ShippedName } from '../match/shipped.ts';

/** Context values to try. If `complete`, every other value matches as one of these does, or not at all. */
export interface Samples {
  values: unknown[];
  complete: boolean;
  /** Whether there are more kinds of value than the limit allows. */
  tooMany?: boolean;
}

/** How many ids are hashed in search of one for each combination of roll-outs. */
const MAX_IDS = 300_000;
/** How many are hashed when there are too many combinations to find them all. */
const FEW_IDS = 500;

const ascending = (numbers: number[]): number[] =>
  [...new Set(numbers.filter(Number.isFinite))].sort((a, b) => a - b);

/** Each end, a point below them all, and one just above each. Whole numbers where there is room. */
function cut(ends: number[]): number[] {
  const sorted = ascending(ends);
  const above = sorted.map((end, at) => {
    const next = sorted[at + 1] ?? Infinity;
    return end + 1 < next ? end + 1 : (end + next) / 2;
  });
  return [...sorted, ...above, (sorted[0] ?? 1) - 1];
}

function sampleRanges(texts: string[]): Samples {
  const ranges = texts.map(parseRange);
  const numbers = cut(ranges.flatMap(({ numbers }) => [numbers.from, numbers.to]));
  const dates = cut(ranges.flatMap(({ dates }) => [dates.from, dates.to])).map((time) =>
    new Date(time).toJSON(),
  );
  // The first value that gives an outcome is the one reported, so a schedule should show dates.
  const isSchedule = texts.some((text) => /\d{4}-\d\d/.test(text));
  return { values: isSchedule ? [...dates, ...numbers] : [...numbers, ...dates], complete: true };
}

function sampleVersions(texts: string[]): Samples {
  const ends = texts
    .flatMap((text) => parseVersionRange(text).set.flat())
    .filter(({ value }) => value);
  const values = ends.flatMap(({ semver: { major, minor, patch, prerelease, version } }) => {
    const release = `${major}.${minor}.${patch}`;
    const prereleases = prerelease.length > 0 ? [version, `${version}.0`, `${release}-0`] : [];
    return [release, `${major}.${minor}.${patch + 1}`, ...prereleases];
  });
  return { values: [...new Set([...values, '0.0.0'])], complete: true };
}

/** Real ids, one for each way of falling between the ends of all the roll-outs. */
function sampleIds(texts: string[], limit: number): Samples {
  const starts = new Map<string, number[]>();
  for (const { name, from, to } of texts.map(parseRollout)) {
    starts.set(name, ascending([...(starts.get(name) ?? [0]), from, to % BUCKETS]));
  }
  const rollouts = [...starts];
  const combinations = rollouts.reduce((product, [, { length }]) => product * length, 1);
  const found = new Map<string, string>();
  const tooMany = combinations > limit;
  const tries = tooMany ? FEW_IDS : MAX_IDS;
  for (let id = 0; id < tries && found.size < combinations; id++) {
    const cells = rollouts.map(([name, ends]) => {
      const bucket = bucketOf(name, id);
      return ends.findLastIndex((end) => end <= bucket);
    });
    if (!found.has(cells.join())) found.set(cells.join(), String(id));
  }
  return { values: [...found.values()], complete: found.size === combinations, tooMany };
}

const samplers: Record<ShippedName, (texts: string[], limit: number) => Samples> = {
  range: sampleRanges,
  rollout: sampleIds,
  semver: sampleVersions,
};

/** Values for a matcher, given what the sections say. Of a custom one, only their own text is known. */
export function sampleMatcher(matcher: unknown, texts: string[], limit: number): Samples {
  const name = shippedName(matcher);
  return name ? samplers[name](texts, limit) : { values: texts, complete: false };
}
