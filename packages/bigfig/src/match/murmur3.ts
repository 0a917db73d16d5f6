const rotateLeft = (value: number, bits: number): number =>
  (value << bits) | (value >>> (32 - bits));

const scramble = (word: number): number =>
  Math.imul(rotateLeft(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);

const encoder = new TextEncoder();
/** Reused for short text, since allocating an array costs more than the hash. */
const scratch = new Uint8Array(1024);

function encode(text: string): [bytes: Uint8Array, length: number] {
  // A UTF-16 code unit takes at most three bytes.
  const bytes = text.length * 3 <= scratch.length ? scratch : new Uint8Array(text.length * 3);
  return [bytes, encoder.encodeInto(text, bytes).written];
}

/**
 * Returns the MurmurHash3 (x86, 32 bits, seed 0) of the text's UTF-8 bytes. The algorithm defines
 * the constants.
 */
export function murmur3(text: string): number {
  const [bytes, length] = encode(text);
  let hash = 0;
  let word = 0;
  for (let at = 0; at < length; at++) {
    word |= bytes[at]! << (8 * (at % 4));
    if (at % 4 === 3) {
      hash = (Math.imul(rotateLeft(hash ^ scramble(word), 13), 5) + 0xe6546b64) | 0;
      word = 0;
    }
  }
  hash ^= scramble(word) ^ length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}
