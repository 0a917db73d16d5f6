import type { DistanceError, Place } from '../errors.ts';
import { invalidCharacter, proteinInput } from '../messages.ts';

/** E, F, I, L, P and Q are not nucleotide codes, and make up about a third of a typical protein. */
const MIN_SHARE = 0.1;
const MIN_COUNT = 3;

export function isProtein(aminoAcids: number, length: number): boolean {
  return aminoAcids >= Math.max(MIN_COUNT, MIN_SHARE * length);
}

/**
 * Returns the error for an invalid character. `text` is its sequence or the start of its file, and
 * is used to detect protein.
 */
export function characterError(character: string, place: Place, text: string): DistanceError {
  const letters = text.replace(/^[ \t]*[>;].*/gm, '').replace(/[^a-z]/gi, '');
  const protein = isProtein(letters.replace(/[^EFILPQ]/gi, '').length, letters.length);
  return (protein && /[a-z*]/i.test(character) ? proteinInput : invalidCharacter)(character, place);
}
