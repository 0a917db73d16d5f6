const LONG = 32;

/**
 * Adds an index to a long list of names. Acorn searches a scope's lists at each declaration, which
 * takes quadratic time. The list is changed in place, because the plugin keeps a reference to it
 * for backtracking. Last seen in acorn 8.19.2. This file can go once acorn keeps the names in sets.
 */
export function indexIfLong(names: string[]): void {
  if (names.length < LONG || Object.hasOwn(names, 'indexOf')) return;
  const places = new Map(names.map((name, place) => [name, place] as const).reverse());
  const indexOf = (name: string): number => {
    const place = places.get(name) ?? -1;
    // Backtracking shortens the list without updating the index, so check the entry.
    return names[place] === name ? place : -1;
  };
  Object.assign(names, {
    indexOf,
    includes: (name: string): boolean => indexOf(name) >= 0,
    push(name: string): number {
      if (indexOf(name) < 0) places.set(name, names.length);
      return Array.prototype.push.call(names, name);
    },
  });
}
