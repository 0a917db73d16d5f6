import { unknownName } from '../messages.ts';
import { hasMatcher, isUnder } from '../parse/dimensions.ts';
import type { Dimension } from '../parse/dimensions.ts';
import type { Clause } from '../parse/query.ts';
import type { Settings } from '../parse/settings.ts';
import { itemsOf, termOf } from '../read/context.ts';
import type { Context, Path } from '../types.ts';
import { aCount, anObject } from '../values/options.ts';
import { sampleMatcher } from './samples.ts';
import type { Samples } from './samples.ts';

export interface SpaceOptions {
  /**
   * The only values to try for these dimensions: one, or an array. By default every value that
   * matters is tried, and no value at all.
   */
  values?: Context;
  /** How many outcomes may be explored at once. Default 10,000. */
  budget?: number;
}

export const spaceRules = { values: anObject, budget: aCount };

const DEFAULT_BUDGET = 10_000;

/** The contexts that one or two Configs can be read with. */
export class Space {
  readonly budget: number;
  /** The first of each dimension's given values. A context has these unless it says otherwise. */
  readonly defaults: Context;
  readonly #given: Map<string, unknown[]>;
  readonly #samples = new Map<string, Samples>();

  constructor({ values = {}, budget = DEFAULT_BUDGET }: SpaceOptions, settings: Settings[]) {
    this.budget = budget;
    this.#given = new Map(Object.entries(values).map(([name, value]) => [name, itemsOf(value)]));
    this.defaults = Object.fromEntries([...this.#given].map(([name, [first]]) => [name, first]));
    checkValues(this.#given, settings, ['values']);
  }

  /** The given values of a dimension, if any. */
  given(name: string): unknown[] | undefined {
    return this.#given.get(name);
  }

  /** Values that tell these clauses apart. All are on dimensions of one name. */
  samples(clauses: Clause[], limit: number): Samples {
    const dimensions = [...new Set(clauses.map(({ dimension }) => dimension))];
    const terms = [...new Set(clauses.flatMap((clause) => clause.terms))];
    const texts = [...new Set(terms.map(({ value }) => value))];
    const matchers = new Set(dimensions.filter(hasMatcher).map(({ declared }) => declared));
    if (matchers.size === 0) {
      // Two hierarchies may put a value under different parents, which only that value shows.
      const below =
        dimensions.length > 1 ? dimensions.flatMap(({ terms: all }) => [...all.values()]) : [];
      const extra = below.filter(
        (term) => term.parent && terms.some((named) => isUnder(term, named)),
      );
      return {
        values: [...new Set([...texts, ...extra.map(({ value }) => value)])],
        complete: true,
      };
    }
    if (matchers.size > 1 || !dimensions.every(hasMatcher)) {
      return { values: texts, complete: false };
    }

    const key = JSON.stringify([dimensions[0]!.name, texts, limit]);
    if (!this.#samples.has(key)) {
      this.#samples.set(key, sampleMatcher(dimensions[0]!.declared, texts, limit));
    }
    return this.#samples.get(key)!;
  }
}

/** Refuses a name or a declared value that no Config knows, since a slip would prove nothing. */
export function checkValues(given: Map<string, unknown[]>, settings: Settings[], path: Path): void {
  const all: Dimension[] = settings.flatMap(({ dimensions }) => [...dimensions.values()]);
  for (const [name, values] of given) {
    const dimensions = all.filter((dimension) => dimension.name === name);
    if (dimensions.length === 0) {
      throw unknownName('dimension', name, new Set(all.map((each) => each.name)), path);
    }
    const isKnown = (value: unknown): boolean =>
      value == null ||
      dimensions.some((each) => typeof each.declared !== 'object' || termOf(each, value));
    const unknown = values.find((value) => !isKnown(value));
    if (unknown !== undefined) {
      throw unknownName(
        name,
        String(unknown),
        dimensions[0]!.terms.keys() as Iterable<string>,
        path,
      );
    }
  }
}
