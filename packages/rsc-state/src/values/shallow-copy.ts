import { kindOf } from './kind.ts';

const privateByPrototype = new WeakMap<object, boolean>();

/**
 * A copy of an instance would lack its `#private` fields, and its methods would then throw.
 * JavaScript cannot list those fields, so this looks for `this.#` in the source of its classes.
 */
function hasPrivateFields(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!prototype) return false;
  if (!privateByPrototype.has(prototype)) {
    const isUsed = /\bthis\.#/.test(String(prototype.constructor));
    privateByPrototype.set(prototype, isUsed || hasPrivateFields(prototype));
  }
  return privateByPrototype.get(prototype)!;
}

/** True for kinds such as `Headers` and `Intl.NumberFormat`, whose data is not in properties. */
const isBuiltIn = (kind: string): boolean => kind !== 'Object' && kind.split('.')[0]! in globalThis;

/** True for a plain object, or an instance of a class whose data is all in its properties. */
export function isRecord(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return !isBuiltIn(kindOf(value)) && !hasPrivateFields(value);
}

function copyContents(value: object): object | undefined {
  const kind = kindOf(value);
  if (kind === 'Array') return Object.assign([], value, { length: (value as []).length });
  if (kind === 'Map') return Object.assign(new Map(value as Map<unknown, unknown>), value);
  if (kind === 'Set') return Object.assign(new Set(value as Set<unknown>), value);
  return isBuiltIn(kind) ? undefined : { ...value };
}

/**
 * Copies a record, array, Map or Set one level deep, and keeps its class. Returns undefined for any
 * other value.
 */
export function shallowCopy(value: unknown): object | undefined {
  if (typeof value !== 'object' || value === null || hasPrivateFields(value)) return undefined;
  const copy = copyContents(value);
  return copy && (Object.setPrototypeOf(copy, Object.getPrototypeOf(value)) as object);
}
