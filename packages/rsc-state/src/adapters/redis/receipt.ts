// A script on Redis Cluster may only use keys of one hash slot. A key's slot is the CRC-16 of its
// hash tag, the text between its first "{" and the next "}", or else of the whole key.
const SLOTS = 16_384;
const CRC_POLYNOMIAL = 0x1021;

const encoder = new TextEncoder();

function crc16(text: string, start = 0): number {
  let crc = start;
  for (const byte of encoder.encode(text)) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) {
      crc = (crc & 0x8000 ? (crc << 1) ^ CRC_POLYNOMIAL : crc << 1) & 0xffff;
    }
  }
  return crc;
}

const hasHashTag = (key: string): boolean => /^[^{]*\{[^}]+\}/.test(key);

/**
 * A new key in the same slot as `key`. It starts with `key`, so an ACL pattern covers both.
 * `prefix` is what the client puts before every key.
 */
export function receiptKey(key: string, prefix: string): string {
  const receipt = `${key}:receipt:${crypto.randomUUID()}:`;
  const whole = prefix + key;
  if (hasHashTag(whole)) return receipt;
  if (!/[{}]/.test(whole)) return `${receipt}{${whole}}`;

  // A key with stray braces cannot be put in a hash tag, so search for a suffix that hashes to the
  // same slot.
  const slot = crc16(whole) % SLOTS;
  const start = crc16(prefix + receipt);
  for (let count = 0; ; count++) {
    const ending = count.toString(36);
    if (crc16(ending, start) % SLOTS === slot) return receipt + ending;
  }
}
