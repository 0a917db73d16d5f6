import { declare } from './dimensions.ts';
import type { Dimension } from './dimensions.ts';
import { fail } from './errors.ts';
import { hooks } from './hooks.ts';
import { expectPlain } from './objects.ts';
import { failUnknown } from './suggest.ts';
import type { ConfigOptions, Hooks, Tree } from './types.ts';

export const OPTIONS_KEY = '__options';
export const DEFAULT_PREFIX = '__context?';

export interface Settings extends Hooks {
  prefix: string;
  /** `'fixed'` is source order that the constructor's options cannot change. */
  order: NonNullable<ConfigOptions['order']> | 'fixed';
  cacheSize: number;
  dimensions: Map<string, Dimension>;
  /** Whether sections may name only the declared dimensions. */
  closed: boolean;
}

/** Joins the constructor's options with those in the source, which they override. */
export function settle(source: Tree, options: ConfigOptions): Settings {
  const inline = expectPlain(source[OPTIONS_KEY] ?? {}, [OPTIONS_KEY]);
  const defaults = { prefix: DEFAULT_PREFIX, order: 'source', cacheSize: 4096, dimensions: {} };
  for (const name in inline) {
    if (!(name in defaults)) failUnknown('option', name, Object.keys(defaults), [OPTIONS_KEY]);
  }
  const declared = Object.entries({
    ...(inline as ConfigOptions).dimensions,
    ...options.dimensions,
  });
  // A hook that is not given is looked up in the shared ones at each call.
  const settings = {
    __proto__: hooks,
    ...defaults,
    ...inline,
    ...Object.fromEntries(Object.entries(options).filter(([, value]) => value != null)),
    dimensions: new Map(declared.map(([name, values]) => [name, declare(name, values)])),
    closed: !!declared[0],
  } as unknown as Settings;

  const { prefix, order } = settings;
  if (!prefix) fail('INVALID_OPTION', 'expected text', ['prefix']);
  if (inline.order === 'fixed') settings.order = 'fixed';
  else if (typeof order !== 'function' && order !== 'source' && order !== 'specificity') {
    failUnknown('order', `${order}`, ['source', 'specificity']);
  }
  return settings;
}
