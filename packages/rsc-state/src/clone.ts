type Fields = Record<PropertyKey, unknown>;
type Pairs = Map<unknown, unknown>;
type Items = Set<unknown>;

/** A deep copy that keeps prototypes, functions and cycles, which `structuredClone` would not. */
export function clone<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (typeof value !== 'object' || !value) return value;
  if (copies.has(value)) return copies.get(value) as T;

  const kind = {}.toString.call(value).slice(8, -1);
  if (kind === 'URL') return new URL(value as unknown as URL) as T;
  // Dates, typed arrays and the like keep their data where only `structuredClone` can reach it.
  if (!/^(Object|Array|Map|Set)$/.test(kind))
    return Object.setPrototypeOf(structuredClone(value), Object.getPrototypeOf(value));

  // The spread makes an own `__proto__` a plain key, which assignment alone would not.
  const copy = kind === 'Object' ? { ...value } : new (value.constructor as new () => object)();
  copies.set(value, copy);
  const deep = (child: unknown): unknown => clone(child, copies);
  // Symbols too, and an array's length.
  for (const key of Reflect.ownKeys(kind === 'Object' ? copy : value))
    (copy as Fields)[key] = deep((value as Fields)[key]);
  if (kind === 'Map')
    for (const [key, item] of value as unknown as Pairs) (copy as Pairs).set(deep(key), deep(item));
  if (kind === 'Set') for (const item of value as unknown as Items) (copy as Items).add(deep(item));
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value));
}
