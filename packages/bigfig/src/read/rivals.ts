import { shippedOf } from '../match/shipped.ts';
import type { Clause } from '../parse/query.ts';
import type { Context } from '../types.ts';
import { combinations } from '../values/combinations.ts';
import { meetsClause } from './context.ts';
import { Lookup } from './lookup.ts';
import type { Write } from './writes.ts';

export interface Scope {
  /** The maximum number of contexts to try for one section. */
  budget: number;
  /**
   * True if a context may contain arrays. Two clauses on one dimension can then be met by different
   * items.
   */
  hasArrays?: boolean;
  /** The only values that these dimensions can have. */
  given?: Map<string, unknown[]>;
}

/**
 * Rivals are the sections that write to the same path, and so compete to set its value. `check`,
 * `load` and `specialize` use this class to learn whether a section's value can ever be read.
 *
 * A clause can require a value, but never the absence of one. So a section has its best chance to
 * win in a context that meets its own clauses and contains nothing else. Only those contexts need
 * to be tried.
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
   * Returns the positions of the later sections that together always override the one at
   * `position`. The list is empty if that section can never match. Returns undefined if the section
   * can win, or if that cannot be ruled out. A later section is ignored unless `counts` returns
   * true for it.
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

  /**
   * Returns the values to try for each of the section's clauses, and for each dimension in `given`.
   */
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
          return group.every((clause) => meetsClause(clause, context));
        };
        choices.push(values.filter(meets).map((value) => [name, value]));
      }
    }
    return choices;
  }

  /**
   * Returns values that may meet these clauses on one dimension, or undefined if they cannot be
   * listed.
   */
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
