import { fail } from './errors.ts';

/** Counts the letters that the other word lacks at or next to their place, so swaps are cheap. */
const strays = (word: string, other: string): number =>
  [...word].filter((letter, at) => !` ${other}`.slice(at, at + 3).includes(letter)).length;

/** Throws for a word that is not among the known ones, and offers the nearest. */
export function failUnknown(
  kind: string,
  word: string,
  known: Iterable<string>,
  path?: string[],
): never {
  const typed = word.toLowerCase();
  const distance = (other: string): number =>
    strays(typed, other.toLowerCase()) + strays(other.toLowerCase(), typed);
  const [nearest = ''] = [...known].sort((a, b) => distance(a) - distance(b));
  fail('UNKNOWN_NAME', `unknown ${kind} "${word}". Did you mean "${nearest}"?`, path);
}
