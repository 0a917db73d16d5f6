// A read spends most of its time copying objects. This file analyses each section's body once, so
// that a read can copy it with shallow clones.
//
// The remarks about V8 concern speed only, and results are the same on any engine. They apply to
// Node 24. Remove a special case once `npm run bench -- bigfig` shows no loss without it.
import type { Tree } from '../types.ts';
import { mapChildren } from '../values/copy.ts';
import { freeze } from '../values/freeze.ts';
import { isPlain, isPlainDate } from '../values/kinds.ts';

/**
 * An object in a section's body, with the facts that let a read copy it without testing each
 * value's type.
 */
export interface Template {
  key: string;
  /** `flatList` is an array whose items need no copying. `other` is any other array, or a date. */
  kind: 'object' | 'flatList' | 'other';
  /** True if the object has so many keys that V8 always stores it as a hash table. */
  isWide: boolean;
  value: object;
  /** The number of values inside, at any depth. */
  size: number;
  /**
   * The first of the children that need their own copy. They form a linked list through `next`,
   * because an array would double the CPU cache misses.
   */
  firstNested: Template | undefined;
  next: Template | undefined;
  /**
   * Every child in order: the template of a nested object, or the key of a leaf. `patch` fills it
   * in on first use.
   */
  children: (Template | string)[] | undefined;
  /** A frozen copy, which frozen results share. `frozenCopy` fills it in on first use. */
  frozen: object | undefined;
}

/** V8 stores an object that is built key by key as a hash table from about this many keys. */
const HASH_TABLE_KEYS = 12;
/** V8 stores any object as a hash table from about this many keys. */
export const ALWAYS_HASH_TABLE_KEYS = 1000;

const needsCopy = (value: unknown): value is object =>
  isPlain(value) || Array.isArray(value) || isPlainDate(value);

const countValues = (value: unknown): number =>
  needsCopy(value)
    ? Object.values(value).reduce((sum: number, child) => sum + 1 + countValues(child), 0)
    : 0;

export function compile(body: object, key = '', next?: Template): Template {
  let kind: Template['kind'] = Array.isArray(body) && !body.some(needsCopy) ? 'flatList' : 'other';
  let value = body;
  let firstNested: Template | undefined;
  let isWide = false;
  let size = isPlain(body) ? 0 : countValues(body);
  if (isPlain(body)) {
    kind = 'object';
    const keys = Object.keys(body);
    for (const name of keys.reverse()) {
      const child = body[name];
      if (!needsCopy(child)) continue;
      firstNested = compile(child, name, firstNested);
      size += firstNested.size;
    }
    size += keys.length;
    isWide = keys.length >= ALWAYS_HASH_TABLE_KEYS;
    // A hash table is slow to clone, so convert the object back to V8's fast form.
    if (keys.length > HASH_TABLE_KEYS && !isWide) {
      value = Object.fromEntries(Object.entries(body));
    }
  }
  return {
    key,
    kind,
    isWide,
    value,
    size,
    firstNested,
    next,
    children: undefined,
    frozen: undefined,
  };
}

/** Returns a new deep copy of the template's value. */
export function instantiate({ kind, isWide, value, firstNested }: Template): Tree {
  if (kind === 'flatList') return (value as unknown[]).slice() as unknown as Tree;
  if (kind === 'other') return copyChecked(value) as Tree;
  // Once V8 has seen many object shapes here, `Object.assign` is three times as fast as a spread.
  const result = isWide
    ? copyKeys(value as Tree, Object.keys(value))
    : (Object.assign({}, value) as Tree);
  for (let child = firstNested; child; child = child.next) result[child.key] = instantiate(child);
  return result;
}

/**
 * Copies an object shallowly. For a hash table, this is twice as fast as `Object.assign` or a
 * spread.
 */
export function copyKeys(object: Tree, keys: string[]): Tree {
  const result: Tree = {};
  for (const key of keys) result[key] = object[key];
  return result;
}

/** A faster `copy`, for a value that is known to have no cycle. */
const copyChecked = (value: unknown): unknown =>
  typeof value === 'object' ? mapChildren(value, copyChecked) : value;

/** Returns a deeply frozen copy. Every call returns the same one. */
export function frozenCopy(template: Template): Tree {
  template.frozen ??= freeze(instantiate(template));
  return template.frozen as Tree;
}

/**
 * The two steps of `patch` that differ between fresh and frozen reads: creating an object for the
 * result, and making one that is already there writable.
 */
export interface Builder {
  create(template: Template): Tree;
  makeWritable(object: Tree): Tree;
}

export const freshBuilder: Builder = { create: instantiate, makeWritable: (object) => object };

function listChildren({ value, firstNested }: Template): (Template | string)[] {
  let nested = firstNested;
  return Object.keys(value).map((key) => {
    const child = nested;
    if (child?.key !== key) return key;
    nested = child.next;
    return child;
  });
}

/** Merges an object's template into `base`, or into the copy of it that the builder returns. */
export function patch(base: Tree, template: Template, builder: Builder): Tree {
  template.children ??= listChildren(template);
  const target = builder.makeWritable(base);
  for (const child of template.children) {
    if (typeof child === 'string') {
      target[child] = (template.value as Tree)[child];
      continue;
    }
    const old = child.kind === 'object' && target[child.key];
    const merges = old && Object.getPrototypeOf(old) === Object.prototype;
    const value = merges ? patch(old as Tree, child, builder) : builder.create(child);
    if (value !== old) target[child.key] = value;
  }
  return target;
}
