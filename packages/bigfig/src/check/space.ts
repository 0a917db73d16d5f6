import { rolloutName, trialId } from '../match/rollout.ts';
import { undeclaredValue, unknownName } from '../messages.ts';
import { aCount, anObject } from '../options.ts';
import { hasMatcher } from '../parse/dimensions.ts';
import type { Dimension, Term } from '../parse/dimensions.ts';
import type { Clause } from '../parse/query.ts';
import type { Section } from '../parse/sections.ts';
import type { Settings } from '../parse/settings.ts';
import { itemsOf, meetsClause, termOf } from '../read/context.ts';
import type { Context, Path } from '../types.ts';
import { SOME_ID, axesOf, listedAxis } from './axes.ts';
import type { Axis } from './axes.ts';
import { intersect } from './cubes.ts';
import type { Cube, Point } from './cubes.ts';

/** The options that choose which contexts `check`, `diff` and `load` try. */
export interface SpaceOptions {
  /**
   * Limits each of these dimensions to one value or an array of values, as in
   * `{ env: ['dev', 'prod'] }`. Any other dimension is tried with every value that its sections can
   * tell apart, and also unset.
   */
  values?: Context;
  /** The maximum number of combinations of sections to explore at once. The default is 10,000. */
  budget?: number;
}

export const spaceRules = { values: anObject, budget: aCount };

export const DEFAULT_BUDGET = 10_000;

/** Converts the `values` option to a list of values for each dimension. */
export const listValues = (values: Context = {}): Map<string, unknown[]> =>
  new Map(Object.entries(values).map(([name, value]) => [name, itemsOf(value)]));

/** Returns the indexes of the values that meet a clause. */
const cellsMeeting = (clause: Clause, values: unknown[]): number[] =>
  [...values.keys()].filter((cell) =>
    meetsClause(clause, { [clause.dimension.name]: values[cell] }),
  );

/**
 * The set of all contexts that one or two Configs can be read with, as an axis for each dimension.
 */
export class Space {
  readonly budget: number;
  /** The axes of the dimensions that the `values` option limits. */
  readonly given: Axis[];
  /** The axis of each dimension. For a dimension of ids, it says only whether there is an id. */
  readonly #axes = new Map<string, Axis>();
  /** For each dimension of ids, the axis of each of its roll-outs, by the roll-out's name. */
  readonly #rollouts = new Map<string, Map<string, Axis>>();
  readonly #cubes = new Map<Section, Cube[]>();
  readonly #cellsUnder = new Map<Dimension, Map<Term, number[]>>();

  constructor({ values, budget = DEFAULT_BUDGET }: SpaceOptions, settings: Settings[]) {
    const given = listValues(values);
    checkValues(given, settings, ['values']);
    this.budget = budget;
    this.given = [...given].map(([name, list]) =>
      listedAxis(name, list.length > 0 ? list : [undefined]),
    );
    for (const axis of this.given) this.#axes.set(axis.name, axis);
    const used = settings
      .flatMap(({ dimensions }) => [...dimensions.values()])
      .filter(({ terms }) => terms.size > 0);
    for (const { name } of used) {
      if (this.#axes.has(name)) continue;
      const [axis, ...rollouts] = axesOf(used.filter((each) => each.name === name));
      this.#axes.set(name, axis!);
      if (rollouts.length > 0) {
        this.#rollouts.set(name, new Map(rollouts.map((each) => [each.rollout!.name, each])));
      }
    }
  }

  /**
   * Returns the contexts that a section matches. There are several cubes only if the section
   * accepts either of two roll-outs.
   */
  cubesOf(section: Section): Cube[] {
    let cubes = this.#cubes.get(section);
    if (!cubes) {
      cubes = [new Map()];
      for (const clause of section.clauses) {
        const either = this.#cubesOfClause(clause);
        cubes = cubes.flatMap((cube) => either.flatMap((other) => intersect(cube, other) ?? []));
      }
      this.#cubes.set(section, cubes);
    }
    return cubes;
  }

  /**
   * Returns the name of a dimension that these sections use and whose values cannot be listed, if
   * there is one.
   */
  unlistedIn(sections: Section[]): string | undefined {
    const names = sections.flatMap(({ clauses }) => clauses.map(({ dimension }) => dimension.name));
    return names.find((name) => this.#axes.get(name)!.isUnlisted);
  }

  /**
   * Converts a point to a context for `read`. Its ids are placeholders that only `rollout`
   * understands.
   */
  contextAt(point: Point): Context {
    const valueOn = (axis: Axis): unknown => axis.values[point.get(axis) ?? axis.usual];
    const entries = [...this.given, ...point.keys()]
      .filter(({ rollout }) => !rollout)
      .map((axis) => {
        if (valueOn(axis) !== SOME_ID) return [axis.name, valueOn(axis)];
        const rollouts = this.#rollouts.get(axis.name)!;
        return [axis.name, trialId((name) => valueOn(rollouts.get(name)!) as number)];
      });
    return Object.fromEntries(entries);
  }

  /** Returns the contexts that meet a clause, as a list of alternatives. */
  #cubesOfClause(clause: Clause): Cube[] {
    const { dimension } = clause;
    const axis = this.#axes.get(dimension.name)!;
    if (this.#rollouts.has(dimension.name)) return this.#cubesOfRollouts(clause, axis);
    const cells = hasMatcher(dimension)
      ? cellsMeeting(clause, axis.values)
      : this.#cellsOfTerms(clause, axis);
    return [new Map([[axis, cells]])];
  }

  /** Returns one cube for each roll-out that the clause names. Each requires the context to have an id. */
  #cubesOfRollouts({ dimension, terms }: Clause, idAxis: Axis): Cube[] {
    return [...this.#rollouts.get(dimension.name)!].flatMap(([name, axis]) => {
      const named = terms.filter(({ value }) => rolloutName(value) === name);
      if (named.length === 0) return [];
      const ids = axis.values.map((bucket) => trialId(() => bucket as number));
      return new Map([
        [idAxis, [idAxis.values.indexOf(SOME_ID)]],
        [axis, cellsMeeting({ dimension, terms: named }, ids)],
      ]);
    });
  }

  /** Returns the cells that meet a clause on a dimension that has no matcher. */
  #cellsOfTerms({ dimension, terms }: Clause, axis: Axis): number[] {
    const index = this.#index(dimension, axis);
    return [...new Set(terms.flatMap((term) => index.get(term) ?? []))].sort((a, b) => a - b);
  }

  /** Returns the cells that match each of a dimension's terms. The result is cached. */
  #index(dimension: Dimension, axis: Axis): Map<Term, number[]> {
    if (!this.#cellsUnder.has(dimension)) {
      const index = new Map([...dimension.terms.values()].map((term) => [term, [] as number[]]));
      for (const [cell, value] of axis.values.entries()) {
        for (const item of itemsOf(value)) {
          for (let term = termOf(dimension, item); term; term = term.parent) {
            index.get(term)!.push(cell);
          }
        }
      }
      this.#cellsUnder.set(dimension, index);
    }
    return this.#cellsUnder.get(dimension)!;
  }
}

/**
 * Throws if a name or a value is unknown to every Config. With such a typo, a check would pass
 * without testing the intended contexts.
 */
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
      throw undeclaredValue(
        name,
        String(unknown),
        dimensions[0]!.terms.keys() as Iterable<string>,
        path,
      );
    }
  }
}
