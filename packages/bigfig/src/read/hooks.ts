import type { Settings } from '../parse/settings.ts';
import type { CallOptions, Context, Hooks, Tree } from '../types.ts';
import { copy, mapChildren } from '../values/copy.ts';
import { isPlain, own } from '../values/kinds.ts';
import { itemsOf, meetsClause, textOf, toContext } from './context.ts';

type Scope = Pick<Settings, 'hooks' | 'dimensions'>;

/** The hooks of every Config that has none of its own. Users assign to this object. */
export const sharedHooks: Hooks = { matcher, merger, cloner };

export const hookOf = <Name extends keyof Hooks>({ hooks }: Scope, name: Name): Hooks[Name] =>
  hooks[name] ?? sharedHooks[name];

// A Config's own hook may call the built-in one with only the value, as in `cloner(value)`. The
// built-in one must then recurse through that hook. No parameter can carry the Config, so it is
// stored here during the call. This is safe because hooks are synchronous.
let currentScope: Scope = { hooks: {}, dimensions: new Map() };

/** Runs `work` with a Config's hooks and dimensions as the current ones. */
export function withScope<T>(scope: Scope, work: () => T): T {
  const outer = currentScope;
  currentScope = scope;
  try {
    return work();
  } finally {
    currentScope = outer;
  }
}

/**
 * The built-in `matcher` hook. Returns true if the context matches every key of the section. Throws
 * if `context` is not a valid kind of context.
 */
export function matcher(section: Context, context: Context, _options?: CallOptions): boolean {
  const values = toContext(context, currentScope.dimensions);
  return Object.entries(section).every(([name, wanted]) =>
    itemsOf(wanted).some((value) => {
      const dimension = currentScope.dimensions.get(name);
      const term = dimension?.terms.get(value);
      if (dimension && term) return meetsClause({ dimension, terms: [term] }, values);
      return itemsOf(values[name]).some((item) => item != null && textOf(item) === textOf(value));
    }),
  );
}

/**
 * The built-in `merger` hook. Merges `changes` into `base`, and returns `base`. Plain objects are
 * merged key by key. Any other value is copied, and replaces the earlier one. Throws if `changes`
 * contains a cycle.
 */
export function merger<Base extends object>(
  base: Base,
  changes: object,
  options?: CallOptions,
): Base {
  const merged = mapChildren(changes, (change, key) => {
    const old = own(base as Tree, key as string);
    return isPlain(old) && isPlain(change)
      ? (hookOf(currentScope, 'merger')(old, change, options) ?? old)
      : hookOf(currentScope, 'cloner')(change, options);
  });
  return Object.assign(base, merged);
}

/**
 * The built-in `cloner` hook. Returns a deep copy of plain objects, arrays and dates. Other
 * instances are returned as they are. Throws if the value contains a cycle.
 */
export function cloner<T>(value: T, options?: CallOptions): T {
  const hook = hookOf(currentScope, 'cloner');
  return hook === cloner ? copy(value) : (mapChildren(value, (child) => hook(child, options)) as T);
}
