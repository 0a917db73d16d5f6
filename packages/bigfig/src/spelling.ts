/**
 * Returns true if two words are equal, ignoring case, after at most one typo: an added, dropped or
 * changed letter, or two swapped letters.
 */
export function isNearMiss(first: string, second: string): boolean {
  const a = first.toLowerCase();
  const b = second.toLowerCase();
  if (a === b) return true;
  let at = 0;
  while (a[at] === b[at]) at++;
  const restsAgree = (skipA: number, skipB: number): boolean =>
    a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restsAgree(2, 2);
  // Very short words, such as `os` and `ok`, often differ by one letter without being typos.
  if (Math.max(a.length, b.length) < 3) return swapped;
  return restsAgree(1, 0) || restsAgree(0, 1) || restsAgree(1, 1) || swapped;
}

/**
 * Returns the known word that the user probably meant. It prefers a word that is one typo away.
 * Otherwise it takes a word with the same start, or a value such as `prod/east` for `east`.
 */
export function suggest(word: string, known: string[]): string | undefined {
  const isAlike = (other: string): boolean =>
    word.length >= 3 && (other.startsWith(word.slice(0, 4)) || other.endsWith(`/${word}`));
  return known.find((other) => isNearMiss(word, other)) ?? known.find(isAlike);
}
