import { badOption, unknownName } from '../messages.ts';
import type { ConfigOptions, Hooks, Path, Tree } from '../types.ts';
import { isPlain } from '../values/kinds.ts';
import { aCount, aFunction, aText, anObject, checkOptions } from '../options.ts';
import type { Rule } from '../options.ts';
import { declare } from './dimensions.ts';
import type { Dimension } from './dimensions.ts';
import { OPTIONS_KEY, mapLayers } from './layers.ts';

export const DEFAULT_PREFIX = '__context?';
const DEFAULT_CACHE_SIZE = 4096;

/**
 * `specialize` writes `'fixed'` when it has already sorted the sections. It means source order, and
 * the constructor's options cannot override it.
 */
export type Order = NonNullable<ConfigOptions['order']> | 'fixed';

/** Decides a section's order when the context contains an array. read/ranks.ts explains it. */
export type Rank = (number | string)[];

interface InlineOptions extends Omit<ConfigOptions, 'order' | keyof Hooks> {
  order?: Order;
  ranks?: Record<string, Rank>;
}

export interface Settings {
  prefix: string;
  cacheSize: number;
  dimensions: Map<string, Dimension>;
  /** Whether sections may name only the declared dimensions. */
  closed: boolean;
  /** This Config's own hooks. For a hook that is missing here, each call uses the shared one. */
  hooks: Partial<Hooks>;
  /** How to order the sections of each layer. */
  ordering: { order: Order; ranks: Record<string, Rank> }[];
}

const commonRules: Record<string, Rule> = {
  prefix: aText,
  order: [
    'a name or a comparator',
    (value) => typeof value === 'string' || typeof value === 'function',
  ],
  dimensions: anObject,
  cacheSize: aCount,
};

export const constructorRules = {
  ...commonRules,
  matcher: aFunction,
  merger: aFunction,
  cloner: aFunction,
};

const inlineRules: Record<string, Rule> = {
  ...commonRules,
  ranks: [
    'an object of arrays',
    (value) => isPlain(value) && Object.values(value).every(Array.isArray),
  ],
  layers: ['a flat list from layer()', (value) => Array.isArray(value) && value.length === 0],
};

function checkOrder(order: Order | undefined, path: Path): void {
  const names = ['source', 'specificity'];
  if (typeof order === 'string' && order !== 'fixed' && !names.includes(order)) {
    throw unknownName('order', order, names, path);
  }
}

/** Combines the `__options` of the layers with the constructor's options, which take precedence. */
export function readSettings(layers: Tree[], given: ConfigOptions | undefined): Settings {
  const options = checkOptions(given, constructorRules);
  checkOrder(options.order, ['order']);

  // The options that one layer sets also apply to the later layers.
  const inherited: Omit<InlineOptions, 'dimensions'> = {};
  const declared = new Map<string, unknown>();
  const ordering = mapLayers(layers, (source) => {
    const inline = checkOptions(source[OPTIONS_KEY] as InlineOptions, inlineRules, [OPTIONS_KEY]);
    const { prefix = inherited.prefix, order, ranks = {}, dimensions = {} } = inline;
    checkOrder(order, [OPTIONS_KEY, 'order']);
    if (inherited.prefix && prefix !== inherited.prefix) {
      throw badOption(`the prefix of the earlier layers, "${inherited.prefix}"`, prefix, [
        OPTIONS_KEY,
        'prefix',
      ]);
    }
    for (const [name, values] of Object.entries(dimensions)) {
      const earlier = declared.get(name);
      const extendsList = Array.isArray(earlier) && Array.isArray(values);
      declared.set(name, extendsList ? earlier.concat(values) : values);
    }
    Object.assign(inherited, inline, order === 'fixed' && { order: inherited.order });
    return {
      order: order === 'fixed' ? order : (options.order ?? inherited.order ?? 'source'),
      ranks,
    };
  });

  for (const [name, values] of Object.entries(options.dimensions ?? {})) declared.set(name, values);
  return {
    prefix: options.prefix ?? inherited.prefix ?? DEFAULT_PREFIX,
    cacheSize: options.cacheSize ?? inherited.cacheSize ?? DEFAULT_CACHE_SIZE,
    dimensions: new Map([...declared].map(([name, values]) => [name, declare(name, values)])),
    closed: declared.size > 0,
    hooks: options,
    ordering,
  };
}
