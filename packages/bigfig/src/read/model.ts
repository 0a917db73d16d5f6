import { dropReplacedHollows } from '../parse/hollow.ts';
import { layersOf } from '../parse/layers.ts';
import { orderSections } from '../parse/order.ts';
import { contextOf, isShadowed } from '../parse/query.ts';
import type { Clause } from '../parse/query.ts';
import { readSections } from '../parse/sections.ts';
import type { Section } from '../parse/sections.ts';
import { readSettings } from '../parse/settings.ts';
import type { Rank, Settings } from '../parse/settings.ts';
import type { CallOptions, ConfigOptions, Context } from '../types.ts';
import { cloner, hookOf, matcher, merger, withScope } from './hooks.ts';
import { fullRanks } from './ranks.ts';

/** The form in which a Config keeps its parsed source. */
export interface Model {
  settings: Settings;
  /** Every section in the order that they apply, starting with the root of the first layer. */
  sections: Section[];
  /** The rank of each section. It is undefined unless the source came from `fromYcb`. */
  ranks: Rank[] | undefined;
}

export function createModel(source: unknown, options: ConfigOptions | undefined): Model {
  const layers = layersOf(source);
  const settings = readSettings(layers, options);
  // Let a replaced cloner copy class instances now, so that later edits to the source have no
  // effect. If the cloner converts an instance to another type, keep the original, because each
  // read will convert it.
  function copyInstance(value: object): unknown {
    const clone = withScope(settings, () => hookOf(settings, 'cloner')(value));
    return (clone as object | undefined)?.constructor === value.constructor ? clone : value;
  }
  const sections = orderSections(readSections(layers, settings, copyInstance), settings);
  dropReplacedHollows(sections);
  return {
    settings,
    sections,
    ranks: sections.some(({ rank }) => rank) ? fullRanks(sections) : undefined,
  };
}

export const hasBuiltInMatcher = (settings: Settings): boolean =>
  hookOf(settings, 'matcher') === matcher;

export const hasBuiltInMerge = (settings: Settings): boolean =>
  hookOf(settings, 'merger') === merger && hookOf(settings, 'cloner') === cloner;

/**
 * Calls the matcher hook for a section. The hook receives only the innermost clause on each
 * dimension, so it is called once more for each outer clause on the same dimension.
 */
export function accepts(
  settings: Settings,
  clauses: Clause[],
  context: object,
  options?: CallOptions,
): boolean {
  const ask = (some: Clause[]): boolean =>
    withScope(settings, () =>
      hookOf(settings, 'matcher')(contextOf(some), context as Context, options),
    );
  return ask(clauses) && clauses.every((each) => !isShadowed(each, clauses) || ask([each]));
}
