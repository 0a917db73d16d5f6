type Globals = Record<symbol, Record<string, unknown> | undefined>;

/** Raise the number when the shape of anything that is shared changes. */
const SHARED = Symbol.for('rsc-state/3');

/**
 * Returns a value that the whole process shares. A module variable would not work, because Next
 * bundles pages, actions and route handlers separately, each with its own copy of this package.
 */
export function shared<T>(name: string, create: () => T): T {
  const globals = globalThis as Globals;
  globals[SHARED] ??= {};
  globals[SHARED][name] ??= create();
  return globals[SHARED][name] as T;
}

const ids = shared('ids', () => ({ count: 0, byObject: new WeakMap<object, number>() }));

/** Returns a number that identifies an object, so that the object can be part of a string key. */
export function idOf(object: object): number {
  if (!ids.byObject.has(object)) ids.byObject.set(object, ++ids.count);
  return ids.byObject.get(object)!;
}
