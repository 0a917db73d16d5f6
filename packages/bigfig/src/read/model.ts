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
import { cloner, hookOf, matcher, merger, within } from './hooks.ts';
import { fullRanks } from './ranks.ts';

/** The form in which a Config keeps its parsed source. */
export interface Model {
  settings: Settings;
  /** The first root, then the rest in the order that they apply. */
  sections: Section[];
  /** For each section, if any has a rank. */
  ranks: Rank[] | undefined;
}

export function createModel(source: unknown, options: ConfigOptions | undefined): Model {
  const layers = layersOf(source);
  const settings = readSettings(layers, options);
  // A replaced cloner copies the instances that it knows. If it converts an instance instead, that
  // is left until a read.
  function copyInstance(value: object): unknown {
    const clone = within(settings, () => hookOf(settings, 'cloner')(value));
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

export const matchesPlainly = (settings: Settings): boolean =>
  hookOf(settings, 'matcher') === matcher;

export const mergesPlainly = (settings: Settings): boolean =>
  hookOf(settings, 'merger') === merger && hookOf(settings, 'cloner') === cloner;

/** Asks the matcher hook. It is asked again about each outer clause that an inner one hides. */
export function accepts(
  settings: Settings,
  clauses: Clause[],
  context: object,
  options?: CallOptions,
): boolean {
  const ask = (some: Clause[]): boolean =>
    within(settings, () =>
      hookOf(settings, 'matcher')(contextOf(some), context as Context, options),
    );
  return ask(clauses) && clauses.every((each) => !isShadowed(each, clauses) || ask([each]));
}
