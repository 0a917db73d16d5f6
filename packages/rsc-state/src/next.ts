// The import has its extension because Next has no export map, and Node would not find the file
// without it.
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

/** Makes a store that needs no `withStores` in Server Actions and route handlers. */
export const createServerStore: CreateServerStore = (config) => createStore(config, host);

export * from './public.ts';
