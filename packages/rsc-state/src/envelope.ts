import type { StoreConfig } from './types.ts';

/** Marks the envelope in which state is stored with its version. Part of the stored format. */
const VERSION_KEY = 'rsc-state:version';

/** Undefined for state that is stored bare. */
export const versionOf = (stored: unknown): number | undefined =>
  (stored as Record<string, number> | null)?.[VERSION_KEY];

/** Bare, null would be read back as no state, and state with the mark as an envelope. */
export const toStored = <T>({ version = 0 }: StoreConfig<T, unknown>, state: T): T =>
  version || state === null || versionOf(state) !== undefined
    ? ({ [VERSION_KEY]: version, state } as T)
    : state;
