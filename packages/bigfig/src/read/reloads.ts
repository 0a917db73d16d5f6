/**
 * The key of a LiveConfig's set of reload listeners. The OpenFeature provider adds a listener to
 * it.
 */
export const RELOAD_LISTENERS = Symbol.for('bigfig.reloadListeners');

/** Called after each reload, with the error if it failed. */
export type ReloadListener = (error?: Error) => void;

export const listenersOf = (source: unknown): Set<ReloadListener> | undefined =>
  (source as { [RELOAD_LISTENERS]?: Set<ReloadListener> } | undefined)?.[RELOAD_LISTENERS];
