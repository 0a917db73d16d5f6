import type { Tree } from '../types.ts';
import { mapChildren } from '../values/copy.ts';
import { freeze } from '../values/freeze.ts';
import { isPlain, isPlainDate } from '../values/kinds.ts';

/** An object of a section's body, studied once so that a read need not test the type of each value. */
export interface Template {
  key: string;
  /** `flatList` is an array that holds nothing to copy. `other` is any other array, or a date. */
  kind: 'object' | 'flatList' | 'other';
  /** Whether it has so many keys that V8 keeps it as a hash table, whatever is done. */
  isWide: boolean;
  value: object;
  /** How many values it holds, at any depth. */
  size: number;
  /** The children that a shallow copy would share, as a linked list: arrays double the cache misses. */
  firstNested: Template | undefined;
  next: Template | undefined;
  /** Every child in order: a nested one's template, or a leaf's key. Made when first merged in. */
  children: (Template | string)[] | undefined;
  /** A frozen copy, which frozen results share. Made on first use. */
  frozen: object | undefined;
}

/** V8 turns an object that is built key by key into a hash table from about this many keys... */
const HASH_TABLE_KEYS = 12;
/** ...and any object from about this many. */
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

/** A fresh deep copy. */
export function instantiate({ kind, isWide, value, firstNested }: Template): Tree {
  if (kind === 'flatList') return (value as unknown[]).slice() as unknown as Tree;
  if (kind === 'other') return copyChecked(value) as Tree;
  // Once V8 has seen many shapes here, `assign` clones three times as fast as a spread.
  const result = isWide
    ? copyKeys(value as Tree, Object.keys(value))
    : (Object.assign({}, value) as Tree);
  for (let child = firstNested; child; child = child.next) result[child.key] = instantiate(child);
  return result;
}

/** For a hash table, this is twice as fast as `Object.assign` or a spread. */
export function copyKeys(object: Tree, keys: string[]): Tree {
  const result: Tree = {};
  for (const key of keys) result[key] = object[key];
  return result;
}

/** As `copy`, for a value that is known to have no cycle. */
const copyChecked = (value: unknown): unknown =>
  typeof value === 'object' ? mapChildren(value, copyChecked) : value;

/** A deeply frozen copy, the same one each time. */
export function frozenCopy(template: Template): Tree {
  template.frozen ??= freeze(instantiate(template));
  return template.frozen as Tree;
}

/** How `patch` gets the objects that it puts into a result, and those that it changes there. */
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
