// The main entry on Next's edge runtime, where Next 14 and 15 keep their storage out of reach.
// Every page there is dynamic, so asking `headers()` costs nothing.
import type { Host } from './core/base/host.ts';
import { createStore } from './core/store.ts';
import { probeByHeaders } from './hosts/next-headers.ts';
import type { GetHeaders } from './hosts/next-headers.ts';
import { reactHost } from './hosts/react.ts';
import type { CreateServerStore } from './types.ts';

let headers: GetHeaders | undefined;
import('next/headers.js')
  .then((next) => (headers = next.headers))
  // Another framework, which has no such caches.
  .catch(() => {});

const host: Host = {
  ...reactHost,
  probeSharedCache: () => (headers ? probeByHeaders(headers) : reactHost.probeSharedCache()),
};

export const createServerStore: CreateServerStore = (config) => createStore(config, host);

export * from './public.ts';
