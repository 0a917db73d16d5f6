import type { Args } from '../args.ts';
import type { Model } from '../schema/graph.ts';

/** A set of rows from any models. Two rows are the same if they have the same model and key. */
export class RowSet {
  readonly #keys = new Map<Model, Set<string>>();

  /** Adds rows, and returns those that are new. */
  add(model: Model, rows: Args[]): Args[] {
    const keys = this.#keys.get(model) ?? new Set();
    this.#keys.set(model, keys);
    const added: Args[] = [];
    for (const row of rows) {
      const key = keyOf(model, row);
      if (!keys.has(key)) added.push(row);
      keys.add(key);
    }
    return added;
  }

  has(model: Model, row: Args): boolean {
    return this.#keys.get(model)?.has(keyOf(model, row)) ?? false;
  }

  hasAny(model: Model): boolean {
    return this.#keys.has(model);
  }
}

export function keyOf({ key }: Model, row: Args): string {
  const values = key.fields.map((field) => row[field]);
  return JSON.stringify(values.map((value) => (typeof value === 'bigint' ? `${value}` : value)));
}
