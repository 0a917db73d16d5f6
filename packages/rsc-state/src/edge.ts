// The main entry on Next's edge runtime, where the AsyncLocalStorage of Next 14 and 15 cannot be
// reached. Every page there is already dynamic, so calling `headers()` costs nothing.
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

/** Makes a store. Call it once, at the top level of a module. */
export const createServerStore: CreateServerStore = (config) => createStore(config, host);

export * from './public.ts';
