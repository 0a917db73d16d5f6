/** How phase code reads the names that its file does not declare. */
export interface FreeNames {
  /** Throws a ReferenceError for a name that nothing supplies. */
  required: object;
  /** For `typeof`, and for globals. */
  optional: object;
}

/** Looks names up in each context in turn, and then among the globals. */
export function freeNames(contexts: object[], advice: string): FreeNames {
  const view = (mustExist: boolean): object =>
    new Proxy(Object.create(null) as object, {
      get(_, name) {
        const owner = [...contexts, globalThis].find(
          (each) => name in each && !(name in Object.prototype),
        );
        if (owner) return Reflect.get(owner, name) as unknown;
        if (mustExist) throw new ReferenceError(`${String(name)} is not defined. ${advice}`);
        return undefined;
      },
      set(_, name) {
        throw new ReferenceError(`${String(name)} is not declared, so it cannot be assigned to.`);
      },
    });
  return { required: view(true), optional: view(false) };
}

/**
 * Returns what `require` returns in phase code: the default export if the module has no other, or
 * else the whole module.
 */
export function unwrap(namespace: object): unknown {
  const exported = namespace as Record<string, unknown>;
  // Node adds `module.exports` to the namespace of a CommonJS module.
  if ('module.exports' in exported) return exported['module.exports'];
  if (!('default' in exported)) return namespace;
  const main = exported.default;
  // Bundlers show a CommonJS function's properties as exports of their own.
  const isExtra = (name: string): boolean =>
    name !== 'default' &&
    name !== '__esModule' &&
    !(typeof main === 'function' && Reflect.get(main, name) === exported[name]);
  return Object.keys(exported).some(isExtra) ? namespace : main;
}

/**
 * Reading the clock costs more than a short loop's body, so it is read only once in this many
 * iterations.
 */
const TURNS_PER_CHECK = 64;

/**
 * Returns the function that phase code calls in each iteration of a loop. That function throws once
 * time is up.
 */
export function ticker(isLate: () => boolean, error: () => Error): () => void {
  let turns = 0;
  let hasExpired = false;
  return () => {
    turns++;
    if (turns % TURNS_PER_CHECK === 0) hasExpired ||= isLate();
    if (hasExpired) throw error();
  };
}
