import {
  badOption,
  missingMatcher,
  rejectedByMatcher,
  repeatedValue,
  unknownName,
} from '../messages.ts';
import type { DimensionDeclaration, Path } from '../types.ts';
import { isPlain } from '../values/kinds.ts';

/** One value of a dimension, such as `prod` for `env`. */
export interface Term {
  value: string;
  /** Unique within the dimension, and counted from 1. */
  id: number;
  /** The value above it in a hierarchy. */
  parent: Term | undefined;
  depth: number;
  /** If the dimension has a matcher, the test that the matcher returned for this value. */
  accepts: ((value: unknown) => boolean) | undefined;
}

export interface Dimension {
  name: string;
  declared: DimensionDeclaration;
  /**
   * The declared values by their text. If the values are not listed, it has those that sections
   * name.
   */
  terms: Map<unknown, Term>;
}

export const hasMatcher = ({ declared }: Dimension): boolean => typeof declared === 'function';

/** Returns true if `term` is `ancestor`, or is below it in the hierarchy. */
export const isUnder = (term: Term | undefined, ancestor: Term): boolean =>
  term !== undefined && (term === ancestor || isUnder(term.parent, ancestor));

function addTerm({ terms }: Dimension, value: string, parent?: Term): Term {
  const depth = parent ? parent.depth + 1 : 0;
  const term = { value, id: terms.size + 1, parent, depth, accepts: undefined };
  terms.set(value, term);
  return term;
}

function addList(dimension: Dimension, list: unknown[], path: Path): void {
  for (const item of list) {
    if (Object(item) === item) throw badOption('values such as "dev" or "prod/east"', item, path);
    let term: Term | undefined;
    for (const step of String(item).split('/')) {
      const value = term ? `${term.value}/${step}` : step;
      term = dimension.terms.get(value) ?? addTerm(dimension, value, term);
    }
  }
}

function addTree(dimension: Dimension, tree: unknown, path: Path, parent?: Term): void {
  if (!isPlain(tree)) throw badOption('an object of values, or null', tree, path);
  for (const [value, below] of Object.entries(tree)) {
    if (dimension.terms.has(value)) throw repeatedValue(value, [...path, value]);
    addTree(dimension, below ?? {}, [...path, value], addTerm(dimension, value, parent));
  }
}

export function declare(name: string, declared: unknown): Dimension {
  const dimension = { name, declared: declared as DimensionDeclaration, terms: new Map() };
  const path = ['dimensions', name];
  if (Array.isArray(declared)) addList(dimension, declared, path);
  else if (isPlain(declared)) addTree(dimension, declared, path);
  else if (/^(function|range|rollout|semver)$/.test(String(declared))) {
    throw missingMatcher(name, path);
  } else if (declared !== true && !hasMatcher(dimension)) {
    throw badOption(
      'an array, a tree of values, true or a matcher (range, rollout or semver)',
      declared,
      path,
    );
  }
  return dimension;
}

/**
 * Returns the term for a value that the section at `path` names. Throws if the value is not
 * allowed.
 */
export function termFor(dimension: Dimension, value: string, path: Path): Term {
  const { name, declared, terms } = dimension;
  const known = terms.get(value);
  if (known) return known;
  if (typeof declared === 'object') {
    throw unknownName(name, value, terms.keys() as Iterable<string>, path);
  }
  const term = addTerm(dimension, value);
  try {
    if (declared !== true) term.accepts = declared(value);
  } catch (error) {
    throw rejectedByMatcher(error, path);
  }
  if (declared !== true && typeof term.accepts !== 'function') {
    throw badOption('the matcher to return a function', term.accepts, ['dimensions', name]);
  }
  return term;
}
