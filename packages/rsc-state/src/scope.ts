import { AsyncLocalStorage } from 'node:async_hooks';
import * as React from 'react';
import { fail } from './errors.ts';

/** Cells by the number of their store. An array, because a read is little more than this look-up. */
export type Scope = unknown[];

interface Registry {
  /** Made on first use, which spares an app that has no `withStores` a look-up in each read. */
  explicit?: AsyncLocalStorage<Scope>;
  keyed: Record<string, Scope>;
  stores: number;
}

// Next bundles pages, actions and route handlers apart, each with its own copy of this module.
export const registry = ((globalThis as Record<symbol, Registry>)[Symbol.for('rsc-state/1')] ??= {
  keyed: {},
  stores: 0,
});

const newSlot = (): { scope?: Scope } => ({});
// React 18 has no `cache` of its own; Next 14 brings one.
const renderSlot = React.cache?.(newSlot) ?? newSlot;

export function requestScope(): Scope {
  return registry.explicit?.getStore() ?? renderSlot().scope ?? openRenderScope();
}

function openRenderScope(): Scope {
  const slot = renderSlot();
  // Outside a render, `cache` remembers nothing, and a write would vanish.
  if (slot !== renderSlot()) {
    fail('NO_SCOPE', 'a request store needs a Server Component or withStores().');
  }
  return (slot.scope = []);
}

/** Runs `work` now, in a request scope of its own: for actions, route handlers, loaders and tests. */
export function withStores<R>(work: () => R): R {
  return (registry.explicit ??= new AsyncLocalStorage()).run([], work);
}
