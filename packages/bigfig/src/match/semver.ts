import Range from 'semver/classes/range.js';
import SemVer from 'semver/classes/semver.js';
import { badVersionRange } from '../messages.ts';
import { markShipped } from './shipped.ts';

/**
 * Matches a version made of any count of numbers, such as `2`, `2.10`, `2.9.1.4455` or
 * `2024.01.15`.
 */
const NUMBERS_ONLY = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:\.\d+)*$/;

export const LOWEST_VERSION = '0.0.0-0';

function parseVersionRange(text: string): Range {
  // To npm, empty text means any version. In a query it is more likely a mistake.
  if (text.trim() === '') throw badVersionRange(text);
  try {
    // By default npm's ranges exclude prereleases, which is right for installing. For targeting, a
    // beta of 2.9 must match `<2.10`.
    return new Range(text, { includePrerelease: true });
  } catch {
    throw badVersionRange(text);
  }
}

/**
 * A matcher for a dimension of versions. Sections use npm's range syntax, and prereleases match
 * like any other version. In a context, `2` means `2.0.0` and `2.10` means `2.10.0`.
 *
 * Throws a `RangeError` if the text is not a valid range.
 *
 * @example
 * ```js
 * import { Config } from 'bigfig';
 * import { semver } from 'bigfig/match';
 *
 * const source = { '__context?app=<2.10': { mustUpdate: true } };
 * console.log(new Config(source, { dimensions: { app: semver } }).read({ app: '2.9.1' }));
 * // { mustUpdate: true }
 * ```
 */
export function semver(text: string): (value: unknown) => boolean {
  const versions = parseVersionRange(text);
  return (value) => {
    if (typeof value !== 'string' && typeof value !== 'number') return false;
    const [isNumeric, major, minor = 0, patch = 0] = NUMBERS_ONLY.exec(String(value).trim()) ?? [];
    return versions.test(isNumeric ? [major, minor, patch].map(Number).join('.') : String(value));
  };
}

/** Returns the version immediately after this one. */
const successor = ({ major, minor, patch, prerelease, version }: SemVer): string =>
  prerelease.length > 0 ? `${version}.0` : `${major}.${minor}.${patch + 1}-0`;

/**
 * The versions from `from`, up to but not including `to`. `value` is one of them. The last interval
 * has no `to`.
 */
export interface Versions {
  value: string;
  from: string;
  to: string | undefined;
}

/** Splits all versions into intervals, wherever one of the ranges starts or ends. */
export function cutVersions(texts: string[]): Versions[] {
  const cuts = texts
    .flatMap((text) => parseVersionRange(text).set.flat())
    .filter(({ value }) => value)
    .flatMap(({ operator, semver: bound }) => {
      if (operator === '>=' || operator === '<') return [bound.version];
      return operator === '>' || operator === '<='
        ? [successor(bound)]
        : [bound.version, successor(bound)];
    });
  const sorted = [...new Set([LOWEST_VERSION, ...cuts])].sort((a, b) => new SemVer(a).compare(b));
  return sorted.map((from, at) => {
    const to = sorted[at + 1];
    const release = from.replace(/-.*/, '');
    return { from, to, value: !to || new SemVer(release).compare(to) < 0 ? release : from };
  });
}

markShipped(semver, {
  name: 'semver',
  samples: (texts) => cutVersions(texts).map(({ value }) => value),
});
