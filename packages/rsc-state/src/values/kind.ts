/**
 * Returns a value's kind, such as `Object`, `Array` or `Map`. Unlike `instanceof`, it works across
 * realms.
 */
export const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1);

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';

export function isPlainObject(value: unknown): value is object {
  if (kindOf(value) !== 'Object') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

const privateByPrototype = new WeakMap<object, boolean>();

/** Nothing can list `#private` fields, so this looks for their use in the source of the classes. */
function hasPrivateFields(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!prototype) return false;
  if (!privateByPrototype.has(prototype)) {
    const isUsed = /\bthis\.#/.test(String(prototype.constructor));
    privateByPrototype.set(prototype, isUsed || hasPrivateFields(prototype));
  }
  return privateByPrototype.get(prototype)!;
}

/** A plain object, or an instance of a class whose data is all in its properties. */
export function isRecord(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const kind = kindOf(value);
  const isBuiltIn = kind !== 'Object' && kind.split('.')[0]! in globalThis;
  return !isBuiltIn && !hasPrivateFields(value);
}

/** A copy, one level deep and with the same class, of a record, array, Map or Set. */
export function shallowCopy(value: unknown): object | undefined {
  const kind = kindOf(value);
  let copy: object;
  if (isRecord(value)) copy = { ...value };
  else if (kind === 'Array') copy = Object.assign([], value, { length: (value as []).length });
  else if (kind === 'Map') copy = Object.assign(new Map(value as Map<unknown, unknown>), value);
  else if (kind === 'Set') copy = Object.assign(new Set(value as Set<unknown>), value);
  else return undefined;
  if (hasPrivateFields(value as object)) return undefined;
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value)) as object;
}
