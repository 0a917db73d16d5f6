import { errors } from '../messages.ts';
import { checkValue, rules } from '../options.ts';
import type { Rule } from '../options.ts';
import { shared } from '../shared.ts';
import { createCell } from './base/cell.ts';
import type { Config } from './base/config.ts';
import type { Host } from './base/host.ts';
import { createScope, runInScope } from './base/scope.ts';
import { expectState } from './base/state.ts';

const configs = shared('configs', () => new WeakMap<object, { storage: string }>());

const seedsRule: Rule = {
  expected: 'an array of [store, state] pairs',
  test: (seeds) =>
    Array.isArray(seeds) && seeds.every((seed) => Array.isArray(seed) && configs.has(seed[0])),
};

/** Records a store's config, so that `withStores` can find it from the store in a seed. */
export function allowSeeding<T>(store: object, config: Config<T>): void {
  configs.set(store, config);
}

/** Runs `work` in a new scope, where each seeded store has its state and counts as loaded. */
export function runSeeded<R>(host: Host, work: () => R, seeds: unknown): R {
  checkValue('withStores', 'the first argument', work, rules.function);
  checkValue('withStores', 'the second argument', seeds, seedsRule);
  const scope = createScope(host.prerender());
  for (const [store, state] of seeds as [object, unknown][]) {
    const config = configs.get(store)!;
    if (config.storage === 'persistent') throw errors.seededPersistent();
    scope.cells.set(config, createCell(expectState(state, 'a seed'), 'loaded'));
  }
  return runInScope(scope, work);
}
