type Globals = Record<symbol, Record<string, unknown> | undefined>;

/** Raise the number when the shape of anything that is shared changes. */
const SHARED = Symbol.for('rsc-state/3');

/**
 * One value for the whole process. Next bundles pages, actions and route handlers apart, each with
 * its own copy of this package, so a module's variable would not do.
 */
export function shared<T>(name: string, create: () => T): T {
  const globals = globalThis as Globals;
  globals[SHARED] ??= {};
  globals[SHARED][name] ??= create();
  return globals[SHARED][name] as T;
}

const ids = shared('ids', () => ({ count: 0, byObject: new WeakMap<object, number>() }));

/** A number that stands for one object, so that the object can be part of a name. */
export function idOf(object: object): number {
  if (!ids.byObject.has(object)) ids.byObject.set(object, ++ids.count);
  return ids.byObject.get(object)!;
}
