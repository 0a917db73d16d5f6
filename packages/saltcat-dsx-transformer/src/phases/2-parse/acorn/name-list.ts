const LONG = 32;

/**
 * Acorn searches a scope's lists of names at each declaration, which is quadratic. This gives a list
 * an index once it is long. It does so in place, as the plugin holds the list to undo a guess with.
 */
export function indexIfLong(names: string[]): void {
  if (names.length < LONG || Object.hasOwn(names, 'indexOf')) return;
  const places = new Map(names.map((name, place) => [name, place] as const).reverse());
  const indexOf = (name: string): number => {
    const place = places.get(name) ?? -1;
    // Undoing shortens the list, and leaves the index as it was.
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
