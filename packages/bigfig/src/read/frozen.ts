import type { Context, Tree } from '../types.ts';
import { Cache } from './cache.ts';
import type { Lookup } from './lookup.ts';
import { ALWAYS_HASH_TABLE_KEYS, copyKeys, frozenCopy, patch } from './template.ts';
import type { Builder, Template } from './template.ts';

/**
 * Builds a frozen result that shares every object that no section changed. `values` counts only the
 * values in the objects that had to be copied.
 */
function buildFrozen([root, ...others]: Template[]): { result: Tree; values: number } {
  const copied: Tree[] = [];
  const builder: Builder = {
    create: frozenCopy,
    makeWritable(object) {
      if (Object.isExtensible(object)) return object;
      const keys = Object.keys(object);
      copied.push(keys.length >= ALWAYS_HASH_TABLE_KEYS ? copyKeys(object, keys) : { ...object });
      return copied.at(-1)!;
    },
  };
  const result = others.reduce(
    (target, template) => patch(target, template, builder),
    frozenCopy(root!),
  );
  const values = copied.reduce((sum, object) => sum + Object.keys(Object.freeze(object)).length, 0);
  return { result, values };
}

/** Builds frozen results, and caches them so that equivalent contexts share one. */
export class FrozenResults {
  readonly #templates: Template[];
  readonly #lookup: Lookup;
  readonly #cache: Cache<Tree>;

  constructor(templates: Template[], lookup: Lookup, cacheSize: number) {
    this.#templates = templates;
    this.#lookup = lookup;
    this.#cache = new Cache(cacheSize);
  }

  read(context: Context): Tree {
    const key = this.#lookup.classify(context) ?? this.#lookup.positions(context).join();
    const known = this.#cache.get(key);
    if (known) return known;
    const templates = this.#lookup.positions(context).map((at) => this.#templates[at]!);
    const { result, values } = buildFrozen(templates);
    return this.#cache.add(key, result, values + templates.length);
  }
}
