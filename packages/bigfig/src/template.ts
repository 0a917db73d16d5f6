import { isDate, isPlain } from './objects.ts';
import type { Tree } from './types.ts';

/**
 * A value, studied once so that copying it or merging it in takes few tests of type. Children are
 * linked lists: a large read is bound by cache misses, and arrays would double them.
 */
export interface Template {
  key: string;
  value: unknown;
  kind: number;
  first: Template | undefined;
  next: Template | undefined;
  /** The same lists again, of only the children that a shallow copy would share. */
  firstNested: Template | undefined;
  nextNested: Template | undefined;
}

const LEAF = 0;
const DATE = 1;
const LIST = 2;
const TREE = 3;

export function compile(value: unknown, key = '', next?: Template): Template {
  const kind = isPlain(value) ? TREE : Array.isArray(value) ? LIST : isDate(value) ? DATE : LEAF;
  const entries = kind ? Object.entries(value as Tree) : [];
  // An object that was built key by key turns into a hash table, which is slow to clone.
  if (kind === TREE) value = Object.fromEntries(entries);
  const first = entries.reduceRight<Template | undefined>(
    (next, [key, child]) => compile(child, key, next),
    undefined,
  );
  return {
    key,
    value,
    kind,
    first,
    next,
    firstNested: nestedFrom(first),
    nextNested: nestedFrom(next),
  };
}

const nestedFrom = (child?: Template): Template | undefined =>
  child?.kind ? child : child?.nextNested;

export function instantiate({ value, kind, firstNested }: Template): Tree {
  // Once V8 has seen many shapes here, `assign` clones three times as fast as a spread.
  const result = (
    kind === TREE
      ? Object.assign({}, value)
      : kind === LIST
        ? (value as []).slice()
        : new Date(value as Date)
  ) as Tree;
  for (let child = firstNested; child; child = child.nextNested)
    result[child.key] = instantiate(child);
  return result;
}

/** Merges an object's template into `target`, which `instantiate` made. */
export function patch(target: Tree, { first }: Template): void {
  for (let child = first; child; child = child.next) {
    const { key, kind } = child;
    const old = kind === TREE && target[key];
    if (old && Object.getPrototypeOf(old) === Object.prototype) patch(old as Tree, child);
    else target[key] = kind ? instantiate(child) : child.value;
  }
}
