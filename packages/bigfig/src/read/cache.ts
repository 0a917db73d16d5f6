const MAX_VALUES = 1_000_000;

/**
 * A cache that evicts its oldest entries when it has too many, or when they contain too many
 * values.
 */
export class Cache<Item> {
  readonly #entries = new Map<number | string, { item: Item; values: number }>();
  readonly #maxEntries: number;
  #values = 0;

  constructor(maxEntries: number) {
    this.#maxEntries = maxEntries;
  }

  get(key: number | string): Item | undefined {
    return this.#entries.get(key)?.item;
  }

  add(key: number | string, item: Item, values: number): Item {
    this.#values += values;
    for (const [oldest, entry] of this.#entries) {
      if (this.#entries.size < this.#maxEntries && this.#values <= MAX_VALUES) break;
      this.#entries.delete(oldest);
      this.#values -= entry.values;
    }
    this.#entries.set(key, { item, values });
    return item;
  }
}
