import { shared } from './shared.ts';
import type { StorageAdapter } from './types.ts';

/** Extra information and methods that a built-in adapter provides beyond `StorageAdapter`. */
export interface Traits {
  /** Names where the state is kept, such as `the Redis key "cart"`. */
  place: string;
  /** Equal for two adapters only if they have the same client, place and options. */
  identity: string;
  /** The adapter's original methods. An app may since have replaced some with its own. */
  members: StorageAdapter<unknown>;
  /** Milliseconds that a call may take, or Infinity. */
  timeout: number;
  /**
   * Like `read`, but returns `known` itself, without parsing, if the stored text has not changed.
   */
  reread(known: unknown): Promise<unknown>;
  /** Throws if the value cannot be stored. Otherwise returns a function that makes a copy of it. */
  checkpoint(stored: unknown): () => unknown;
}

// Keyed by the `read` function. An adapter that wraps `read` then has no traits, so its wrapper is
// never bypassed.
const traitsByRead = shared('traits', () => new WeakMap<object, Traits>());

export function setTraits(adapter: StorageAdapter<unknown>, traits: Traits): void {
  traitsByRead.set(adapter.read, traits);
}

export const traitsOf = (adapter: StorageAdapter<unknown>): Traits | undefined =>
  traitsByRead.get(adapter.read);

/** Returns a value that is equal for two adapters only if either can perform the other's writes. */
export function identityOf(adapter: StorageAdapter<unknown>): unknown {
  const traits = traitsOf(adapter);
  const writer = adapter.compareAndSet ? 'compareAndSet' : 'write';
  return traits && adapter[writer] === traits.members[writer] ? traits.identity : Symbol();
}
