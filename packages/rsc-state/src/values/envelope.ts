/** Marks the envelope in which state is stored with its version. Part of the stored format. */
const VERSION_KEY = 'rsc-state:version';

type Envelope = { [VERSION_KEY]: unknown; state: unknown };

export const isEnvelope = (stored: unknown): stored is Envelope =>
  (stored as Envelope | null | undefined)?.[VERSION_KEY] !== undefined;

/** Stored bare, null would be read back as no state, and state with the mark as an envelope. */
export function wrap(state: unknown, version: number): unknown {
  const isBare = version === 0 && state !== null && !isEnvelope(state);
  return isBare ? state : { [VERSION_KEY]: version, state };
}

export function unwrap(stored: unknown): { state: unknown; version: number } {
  if (!isEnvelope(stored)) return { state: stored, version: 0 };
  // Stored data may hold a version that was given as a string.
  return { state: stored.state, version: Number(stored[VERSION_KEY]) };
}
