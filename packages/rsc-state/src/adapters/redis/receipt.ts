// Names the receipt key that a write leaves behind. On Redis Cluster, all the keys of a script must
// be in one hash slot. Redis computes the slot from the CRC-16 of a key's hash tag, which is the
// text between its first "{" and the next "}". If there is no hash tag, it uses the whole key.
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

/** Returns a suffix that puts `text`, which has no hash tag, in the slot. */
function suffixForSlot(text: string, slot: number): string {
  const start = crc16(text);
  for (let count = 0; ; count++) {
    const suffix = count.toString(36);
    if (crc16(suffix, start) % SLOTS === slot) return suffix;
  }
}

const hasHashTag = (key: string): boolean => /^[^{]*\{[^}]+\}/.test(key);

/**
 * Returns a unique key in the same slot as `key`. It starts with `key`, so that one ACL pattern
 * covers both. `prefix` is the client's `keyPrefix` option.
 */
export function receiptKey(key: string, prefix: string): string {
  const receipt = `${key}:receipt:${crypto.randomUUID()}:`;
  const whole = prefix + key;
  if (hasHashTag(whole)) return receipt;
  if (!/[{}]/.test(whole)) return `${receipt}{${whole}}`;

  // A key such as `cart:a}b` or `cart:{}` has braces but no hash tag, and no tag can contain it. A
  // user's id can produce such a key. Without a suffix in the same slot, Redis Cluster would reject
  // each of that user's writes with CROSSSLOT.
  return receipt + suffixForSlot(prefix + receipt, crc16(whole) % SLOTS);
}
