import type { Tree } from '../types.ts';
import { ALWAYS_HASH_TABLE_KEYS, copyKeys, frozenCopy, patch } from './template.ts';
import type { Builder, Template } from './template.ts';

const MAX_BYTES = 32_000_000;

// Estimates of what V8 needs.
const OBJECT_BYTES = 64;
const KEY_BYTES = 8;
const HASHED_KEY_BYTES = 64;

/**
 * A full cache mostly drops its newest result, and only this seldom its oldest. With more contexts
 * in turn than fit, always dropping the oldest would make every read a miss.
 */
const OLDEST_EVERY = 16;

type Key = number | string;

/** A frozen result shares every object that no section changed. `bytes` counts only its own. */
function buildFrozen([root, ...others]: Template[]): { result: Tree; bytes: number } {
  const copied: Tree[] = [];
  let bytes = 0;
  const builder: Builder = {
    create: frozenCopy,
    makeWritable(object, changes) {
      // Any of the changes may be a new key.
      bytes += changes * KEY_BYTES;
      if (Object.isExtensible(object)) return object;
      const keys = Object.keys(object);
      const isWide = keys.length >= ALWAYS_HASH_TABLE_KEYS;
      const writable = isWide ? copyKeys(object, keys) : { ...object };
      bytes += OBJECT_BYTES + keys.length * (isWide ? HASHED_KEY_BYTES : KEY_BYTES);
      copied.push(writable);
      return writable;
    },
  };
  const result = others.reduce(
    (target, template) => patch(target, template, builder),
    frozenCopy(root!),
  );
  for (const object of copied) Object.freeze(object);
  return { result, bytes };
}

/** Frozen results, bounded by their number and by their memory. */
export class FrozenCache {
  readonly #entries = new Map<Key, { result: Tree; bytes: number }>();
  readonly #maxSize: number;
  #newest: Key = '';
  #bytes = 0;
  #drops = 0;

  constructor(maxSize: number) {
    this.#maxSize = maxSize;
  }

  get(key: Key): Tree | undefined {
    return this.#entries.get(key)?.result;
  }

  /** Merges the templates, and keeps the result. */
  add(key: Key, templates: Template[]): Tree {
    const entries = this.#entries;
    const entry = buildFrozen(templates);
    entry.bytes += String(key).length;
    this.#bytes += entry.bytes;
    while (entries.size > 0 && (entries.size >= this.#maxSize || this.#bytes > MAX_BYTES)) {
      const dropsNewest = this.#drops++ % OLDEST_EVERY > 0 && entries.has(this.#newest);
      const dropped = dropsNewest ? this.#newest : entries.keys().next().value!;
      this.#bytes -= entries.get(dropped)!.bytes;
      entries.delete(dropped);
    }
    entries.set(key, entry);
    this.#newest = key;
    return entry.result;
  }
}
