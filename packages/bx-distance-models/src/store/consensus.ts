import { PLANE_WORDS, WORD_SITES, definite, planeAt, wordsOf } from './record.ts';

/**
 * At each site, writes to `first` the base that two of the three sequences have. If there is none,
 * it writes the first definite base. So N never wins a vote.
 */
function vote(first: Int32Array, second: Int32Array, third: Int32Array, sites: number): void {
  const [c, g, t] = [PLANE_WORDS, 2 * PLANE_WORDS, 3 * PLANE_WORDS];
  for (let word = 0; word * WORD_SITES < sites; word++) {
    const at = planeAt(word);
    const x = definite(first[at]!, first[at + c]!, first[at + g]!, first[at + t]!);
    const y = definite(second[at]!, second[at + c]!, second[at + g]!, second[at + t]!);
    const z = definite(third[at]!, third[at + c]!, third[at + g]!, third[at + t]!);
    let differ = 0;
    for (let base = at; base <= at + t; base += PLANE_WORDS) differ |= second[base]! ^ third[base]!;
    const useSecond = y & (~x | (z & ~differ));
    const [useFirst, useThird] = [x & ~useSecond, z & ~x & ~y];
    for (let base = at; base <= at + t; base += PLANE_WORDS) {
      first[base] =
        (first[base]! & useFirst) | (second[base]! & useSecond) | (third[base]! & useThird);
    }
  }
}

/**
 * Returns the consensus of nine packed records, with a definite base at every site. It overwrites
 * the records.
 */
export function consensusOf(nine: Uint8Array[], sites: number): Uint8Array {
  const voters = nine.map(wordsOf);
  for (const first of [0, 1, 2]) {
    vote(voters[first]!, voters[first + 3]!, voters[first + 6]!, sites);
  }
  const words = voters[0]!;
  vote(words, voters[1]!, voters[2]!, sites);
  // Where no sequence has a base, any base will do.
  for (let word = 0; word * WORD_SITES < sites; word++) {
    const at = planeAt(word);
    const inside = -1 >>> Math.max(0, (word + 1) * WORD_SITES - sites);
    const others =
      words[at + PLANE_WORDS]! | words[at + 2 * PLANE_WORDS]! | words[at + 3 * PLANE_WORDS]!;
    words[at] = inside & ~others;
  }
  words.set([sites, 0, sites, 0]);
  return nine[0]!;
}
