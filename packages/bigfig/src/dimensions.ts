import { fail } from './errors.ts';
import { copy, isPlain } from './objects.ts';
import { failUnknown } from './suggest.ts';
import type { Context, DimensionDeclaration, Tree } from './types.ts';

/** One value of a dimension. */
export interface Term {
  value: string;
  /** Counts from 1 within its dimension. */
  id: number;
  parent: Term | undefined;
  depth: number;
  /** From the dimension's matcher, if it has one. */
  accepts: ((value: unknown) => boolean) | undefined;
  /** The positions of the sections to try when a context has this term. */
  filed: number[];
  /** The number of the last look-up whose context had it. */
  seen: number;
}

export interface Dimension {
  name: string;
  declared: DimensionDeclaration;
  terms: Map<unknown, Term>;
}

/** Asks that the dimension have any one of the terms. */
export interface Clause {
  dimension: Dimension;
  terms: Term[];
}

function addTerm(
  terms: Dimension['terms'],
  value: string,
  parent?: Term,
  accepts?: Term['accepts'],
): Term {
  const depth = parent ? parent.depth + 1 : 0;
  const term = { value, id: terms.size + 1, parent, depth, accepts, filed: [], seen: 0 };
  terms.set(value, term);
  return term;
}

export function declare(name: string, declared: DimensionDeclaration): Dimension {
  const terms: Dimension['terms'] = new Map();
  const refuse = (): never =>
    fail(
      'INVALID_OPTION',
      'expected an array, a plain object of unique values, true or a function',
      ['dimensions', name],
    );
  const addTree = (tree: unknown, parent?: Term): void => {
    if (!isPlain(tree)) refuse();
    for (const [value, below] of Object.entries(tree as Tree)) {
      if (terms.has(value)) refuse();
      addTree(below ?? {}, addTerm(terms, value, parent));
    }
  };

  if (Array.isArray(declared)) {
    for (const path of declared) {
      let term: Term | undefined;
      for (const step of `${path}`.split('/')) {
        const value = term ? `${term.value}/${step}` : step;
        term = terms.get(value) ?? addTerm(terms, value, term);
      }
    }
  } else if (declared !== true && typeof declared !== 'function') addTree(declared);
  return { name, declared: copy(declared), terms };
}

/** The term for a value that a section names. */
export function termFor({ name, declared, terms }: Dimension, value: string): Term {
  if (terms.has(value)) return terms.get(value)!;
  if (typeof declared === 'object') failUnknown(name, value, terms.keys() as Iterable<string>);
  try {
    return addTerm(terms, value, undefined, declared === true ? undefined : declared(value));
  } catch (error) {
    fail('INVALID_SOURCE', (error as Error).message);
  }
}

/** The string form of a primitive. An object stays itself, and equals no section's text. */
export const textOf = (value: unknown): unknown =>
  typeof value === 'object' ? value : (value as string | undefined)?.toString();

export const isUnder = (term: Term | undefined, ancestor: Term): boolean =>
  !!term && (term === ancestor || isUnder(term.parent, ancestor));

/** Whether any item of a context's value passes the test. */
export const anyItem = (value: unknown, test: (item: unknown) => boolean): boolean =>
  [value].flat().some((item) => item != null && test(item));

export const holds = ({ dimension, terms }: Clause, context: Context): boolean =>
  terms.some((term) =>
    anyItem(
      context[dimension.name],
      term.accepts ?? ((item) => isUnder(dimension.terms.get(textOf(item)), term)),
    ),
  );
