import { shared } from './shared.ts';
import type { StorageAdapter } from './types.ts';

/** What a shipped adapter tells a store, beyond the public contract. */
export interface Traits {
  /** Names where the state is kept, such as `the Redis key "cart"`. */
  place: string;
  /** Equal for two adapters only if they have the same client, place and options. */
  identity: string;
  /** The members as they were made. An app may have replaced some with its own. */
  members: StorageAdapter<unknown>;
  /** Milliseconds that a call may take, or Infinity. */
  timeout: number;
  /** Like `read`, but gives `known` itself, with no parsing, if its text is still stored. */
  reread(known: unknown): Promise<unknown>;
  /** Throws if the value cannot be stored. Otherwise gives a function that makes a copy of it. */
  checkpoint(stored: unknown): () => unknown;
}

// By the `read` function, so that an adapter that wraps it with its own is not bypassed.
const traitsByRead = shared('traits', () => new WeakMap<object, Traits>());

export function setTraits(adapter: StorageAdapter<unknown>, traits: Traits): void {
  traitsByRead.set(adapter.read, traits);
}

export const traitsOf = (adapter: StorageAdapter<unknown>): Traits | undefined =>
  traitsByRead.get(adapter.read);

/** Equal for two adapters only if a write through one can as well go through the other. */
export function identityOf(adapter: StorageAdapter<unknown>): unknown {
  const traits = traitsOf(adapter);
  const writer = adapter.compareAndSet ? 'compareAndSet' : 'write';
  return traits && adapter[writer] === traits.members[writer] ? traits.identity : Symbol();
}
