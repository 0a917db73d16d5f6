// The import needs its extension, because Next has no export map (up to 16.5.2 at least). Without
// it, Node would not find the file when this package is not bundled.
import { headers } from 'next/headers.js';
import type { Host } from './core/base/host.ts';
import { createStore } from './core/store.ts';
import { probeByHeaders, scopeByHeaders } from './hosts/next-headers.ts';
import { reactHost } from './hosts/react.ts';
import type { CreateServerStore } from './types.ts';

const host: Host = {
  ...reactHost,
  probeSharedCache: () => probeByHeaders(headers),
  handlerScope: () => scopeByHeaders(headers),
};

/**
 * Creates a store that also works in Next's Server Actions and route handlers, without
 * `withStores`. Call it once, at the top level of a module. Throws `INVALID_CONFIG` if an option is
 * unknown, missing or of the wrong type.
 */
export const createServerStore: CreateServerStore = (config) => createStore(config, host);

export * from './public.ts';
