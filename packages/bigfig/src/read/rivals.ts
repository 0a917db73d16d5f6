import { shippedOf } from '../match/shipped.ts';
import type { Clause } from '../parse/query.ts';
import type { Context } from '../types.ts';
import { combinations } from '../values/combinations.ts';
import { holds } from './context.ts';
import { Lookup } from './lookup.ts';
import type { Write } from './writes.ts';

export interface Scope {
  /** The most contexts to try for one section. */
  budget: number;
  /** Whether a context may hold an array, so that each condition is met by a different item. */
  hasArrays?: boolean;
  /** The only values that these dimensions can have. */
  given?: Map<string, unknown[]>;
}

/**
 * The sections that write one path, in order. `check`, `load` and `specialize` use this to learn
 * whether a value can ever be read. A condition can only require a value, never its absence. So a
 * section is most likely to win in the contexts that meet its own conditions and contain nothing
 * else.
 */
export class Rivals {
  readonly #sections: { clauses: Clause[] }[];
  readonly #scope: Scope;
  readonly #lookup: Lookup;
  /** For each dimension, the values that these sections name. */
  readonly #texts = new Map<string, Set<string>>();

  constructor(writes: Write<{ clauses: Clause[] }>[], scope: Scope) {
    const sections = writes.map(({ section }) => section);
    this.#sections = sections;
    this.#scope = scope;
    this.#lookup = new Lookup(sections);
    for (const { dimension, terms } of sections.flatMap(({ clauses }) => clauses)) {
      const texts = this.#texts.get(dimension.name) ?? new Set();
      for (const { value } of terms) texts.add(value);
      this.#texts.set(dimension.name, texts);
    }
  }

  /**
   * Returns the later sections that together always override this one. The list is empty if this
   * section can never match. Returns undefined if it can win, or if that cannot be ruled out. Only
   * sections that pass `counts` are considered as overriders.
   */
  overriders(position: number, counts = (_later: number): boolean => true): number[] | undefined {
    const choices = this.#choices(this.#sections[position]!.clauses);
    if (!choices) return undefined;
    const found = new Set<number>();
    let tries = 0;
    for (const chosen of combinations(choices)) {
      const context: Record<string, unknown[]> = Object.create(null);
      for (const [name, value] of chosen) context[name] = [...(context[name] ?? []), value];
      const winner = this.#lookup.positions(context).findLast((at) => at > position && counts(at));
      if (winner === undefined || tries++ > this.#scope.budget) return undefined;
      found.add(winner);
    }
    return [...found];
  }

  /** The values to try for each of the section's conditions, and for each given dimension. */
  #choices(clauses: Clause[]): [name: string, value: unknown][][] | undefined {
    const { given, hasArrays } = this.#scope;
    const on = (name: string): Clause[] => clauses.filter((each) => each.dimension.name === name);
    const names = new Set([
      ...clauses.map(({ dimension }) => dimension.name),
      ...[...(given?.keys() ?? [])].filter((name) => this.#texts.has(name)),
    ]);
    const choices: [string, unknown][][] = [];
    for (const name of names) {
      for (const group of hasArrays ? on(name).map((clause) => [clause]) : [on(name)]) {
        const values = given?.get(name) ?? this.#samples(group);
        if (!values) return undefined;
        const meets = (value: unknown): boolean => {
          const context: Context = { [name]: value };
          return group.every((clause) => holds(clause, context));
        };
        choices.push(values.filter(meets).map((value) => [name, value]));
      }
    }
    return choices;
  }

  /** Values that may meet these conditions on one dimension. Undefined if they cannot be listed. */
  #samples(clauses: Clause[]): unknown[] | undefined {
    const { name, declared } = clauses[0]!.dimension;
    const named = clauses.flatMap(({ terms }) => terms.map(({ value }) => value));
    if (typeof declared !== 'function') return named;
    const shipped = shippedOf(declared);
    if (!shipped) return undefined;
    const samples: unknown[] = [];
    for (const sample of shipped.samples([...this.#texts.get(name)!], named)) {
      if (samples.push(sample) > this.#scope.budget) return undefined;
    }
    return samples;
  }
}
