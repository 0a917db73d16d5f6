// The main entry for Next's edge runtime (`export const runtime = 'edge'`). That runtime has no
// module cache in which to find the AsyncLocalStorage of Next 14.2.35 or 15.5.29, so this entry
// calls `headers()` to detect a cache. Every page there is already dynamic, so the call changes
// nothing. This file can go once every supported release keeps its storage under a global symbol.
import type { Host } from './core/base/host.ts';
import { createStore } from './core/store.ts';
import { probeByHeaders } from './hosts/next-headers.ts';
import type { GetHeaders } from './hosts/next-headers.ts';
import { reactHost } from './hosts/react.ts';
import type { CreateServerStore } from './types.ts';

let headers: GetHeaders | undefined;
import('next/headers.js')
  .then((next) => (headers = next.headers))
  // The import fails in other frameworks, which have no such caches.
  .catch(() => {});

const host: Host = {
  ...reactHost,
  probeSharedCache: () => (headers ? probeByHeaders(headers) : reactHost.probeSharedCache()),
};

/**
 * Creates a store. Call it once, at the top level of a module. Throws `INVALID_CONFIG` if an option
 * is unknown, missing or of the wrong type.
 */
export const createServerStore: CreateServerStore = (config) => createStore(config, host);

export * from './public.ts';
