import { anyItem, holds, textOf } from './dimensions.ts';
import type { Dimension } from './dimensions.ts';
import { isPlain, mapChildren } from './objects.ts';
import type { CallOptions, Context, Hooks, Tree } from './types.ts';

/** What the built-in hooks need to know of the Config that is being read. */
export interface Scope extends Hooks {
  dimensions?: Map<string, Dimension>;
}

export const hooks: Hooks = { matcher, merger, cloner };

// A replacement hands work back to a built-in with only the public arguments, so the Config's own
// hooks and dimensions travel beside the call. Hooks are synchronous, which makes that safe.
let current: Scope = hooks;

export function within<T>(scope: Scope, work: () => T): T {
  const outer = current;
  try {
    current = scope;
    return work();
  } finally {
    current = outer;
  }
}

/** True if the context matches every key of the section. */
export function matcher(section: Context, context: Context, _options?: CallOptions): boolean {
  return Object.entries(section).every(([name, wanted]) =>
    anyItem(wanted, (value) => {
      const dimension = current.dimensions?.get(name);
      const term = dimension?.terms.get(value);
      return term
        ? holds({ dimension: dimension!, terms: [term] }, context)
        : anyItem(context[name], (item) => textOf(item) === textOf(value));
    }),
  );
}

/** Changes and returns `base`. Plain objects merge; anything else replaces, as a copy. */
export function merger<Base extends object>(
  base: Base,
  changes: object,
  options?: CallOptions,
): Base {
  const merged = mapChildren(changes, (change, key) => {
    const old = Object.hasOwn(base, key) && (base as Tree)[key];
    return isPlain(old) && isPlain(change)
      ? (current.merger(old, change, options) ?? old)
      : current.cloner(change, options);
  });
  return Object.assign(base, merged);
}

/** A deep copy of plain objects, arrays and dates. Other instances pass through. */
export function cloner<T>(value: T, options?: CallOptions): T {
  return mapChildren(value, (child) => current.cloner(child, options)) as T;
}
