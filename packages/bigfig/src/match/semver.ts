import Range from 'semver/classes/range.js';
import { badVersionRange } from '../messages.ts';
import { markShipped } from './shipped.ts';

export function parseVersionRange(text: string): Range {
  // To npm, empty text means any version. In a query it is more likely a slip.
  if (text.trim() === '') throw badVersionRange(text);
  try {
    return new Range(text);
  } catch {
    throw badVersionRange(text);
  }
}

/** A dimension of versions, in npm's range syntax. In a context, `2` and `2.10` stand for `2.0.0` and `2.10.0`. */
export function semver(text: string): (value: unknown) => boolean {
  const versions = parseVersionRange(text);
  return (value) => {
    if (typeof value !== 'string' && typeof value !== 'number') return false;
    const [short, major, minor = '0'] = /^v?(\d+)(?:\.(\d+))?$/.exec(String(value).trim()) ?? [];
    return versions.test(short ? `${major}.${minor}.0` : String(value));
  };
}

markShipped('semver', semver);
