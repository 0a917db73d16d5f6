// Support for @prisma/extension-read-replicas, checked with 0.5.0. It sends reads straight to a
// replica, so later hooks never run, and `$replica()` returns a client without any extension. This
// file can be removed once that package applies the client's extensions to its replicas.
import { isArgs } from '../args.ts';
import type { Args } from '../args.ts';
import { isClient } from './internals.ts';
import type { Client, Hook } from './internals.ts';
import { hasSoftDelete } from './visibility.ts';

/** The query hooks that send reads to a replica. The hooks after them do not see those reads. */
const routers = new WeakSet<object>();

export function isRouter(hook: Hook): boolean {
  return routers.has(hook);
}

/** Whether a client, or the `client` part of an extension, has the methods of read replicas. */
export function hasReplicas(methods: unknown): methods is Args {
  if (!isArgs(methods)) return false;
  return typeof methods.$replica === 'function' && typeof methods.$primary === 'function';
}

/**
 * If `extension` is the read replicas extension, returns a copy whose `$replica()` returns a client
 * with soft delete.
 */
export function adaptReplicas(extension: Args, extend: (replica: Client) => Client): Args {
  const { client: methods, query } = extension;
  if (!hasReplicas(methods)) return extension;
  if (isArgs(query) && typeof query.$allOperations === 'function') {
    routers.add(query.$allOperations);
  }
  const pick = methods.$replica as (this: Client) => unknown;
  const extended = new WeakMap<Client, Client>();
  function $replica(this: Client): unknown {
    const replica = pick.call(this);
    if (!isClient(replica) || hasSoftDelete(replica)) return replica;
    if (!extended.has(replica)) extended.set(replica, extend(replica));
    return extended.get(replica);
  }
  return { ...extension, client: { ...methods, $replica } };
}
