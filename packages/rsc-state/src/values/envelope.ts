/** Marks the envelope in which state is stored with its version. Part of the stored format. */
const VERSION_KEY = 'rsc-state:version';

type Envelope = { [VERSION_KEY]: unknown; state: unknown };

export const isEnvelope = (stored: unknown): stored is Envelope =>
  (stored as Envelope | null | undefined)?.[VERSION_KEY] !== undefined;

/**
 * Wraps state in an envelope with its version. At version 0 the state is stored bare, with two
 * exceptions. A bare null would be read back as no state. State that has the version key would be
 * read back as an envelope.
 */
export function wrap(state: unknown, version: number): unknown {
  const isBare = version === 0 && state !== null && !isEnvelope(state);
  return isBare ? state : { [VERSION_KEY]: version, state };
}

export function unwrap(stored: unknown): { state: unknown; version: number } {
  if (!isEnvelope(stored)) return { state: stored, version: 0 };
  // Stored data may have the version as a string.
  return { state: stored.state, version: Number(stored[VERSION_KEY]) };
}
