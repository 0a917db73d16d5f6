import type { Settings } from '../parse/settings.ts';
import type { CallOptions, Context, Hooks, Tree } from '../types.ts';
import { copy, mapChildren } from '../values/copy.ts';
import { isPlain, own } from '../values/kinds.ts';
import { holds, itemsOf, textOf, toContext } from './context.ts';

type Scope = Pick<Settings, 'hooks' | 'dimensions'>;

/** The hooks of every Config that has none of its own. Users assign to this object. */
export const sharedHooks: Hooks = { matcher, merger, cloner };

export const hookOf = <Name extends keyof Hooks>({ hooks }: Scope, name: Name): Hooks[Name] =>
  hooks[name] ?? sharedHooks[name];

// A Config's own hook may call the built-in one with only the value, as in `cloner(value)`. The
// built-in one must then recurse through that hook. No parameter can carry the Config, so it is
// stored here during the call. This is safe because hooks are synchronous.
let calling: Scope = { hooks: {}, dimensions: new Map() };

/** Runs a hook on behalf of a Config. */
export function within<T>(scope: Scope, work: () => T): T {
  const outer = calling;
  calling = scope;
  try {
    return work();
  } finally {
    calling = outer;
  }
}

/** True if the context matches every key of the section. */
export function matcher(section: Context, context: Context, _options?: CallOptions): boolean {
  const values = toContext(context, calling.dimensions);
  return Object.entries(section).every(([name, wanted]) =>
    itemsOf(wanted).some((value) => {
      const dimension = calling.dimensions.get(name);
      const term = dimension?.terms.get(value);
      if (dimension && term) return holds({ dimension, terms: [term] }, values);
      return itemsOf(values[name]).some((item) => item != null && textOf(item) === textOf(value));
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
    const old = own(base as Tree, key as string);
    return isPlain(old) && isPlain(change)
      ? (hookOf(calling, 'merger')(old, change, options) ?? old)
      : hookOf(calling, 'cloner')(change, options);
  });
  return Object.assign(base, merged);
}

/** A deep copy of plain objects, arrays and dates. Other instances pass through. */
export function cloner<T>(value: T, options?: CallOptions): T {
  const hook = hookOf(calling, 'cloner');
  return hook === cloner ? copy(value) : (mapChildren(value, (child) => hook(child, options)) as T);
}
