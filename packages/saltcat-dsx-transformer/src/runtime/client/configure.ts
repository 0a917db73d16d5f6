import { CLIENT_RULES, validate } from '../../options.ts';

/** The options of `configureClient`. */
export interface ClientOptions {
  /** The URL of the server's handler. Default: `_dsx` under Vite's `base`, or else `/_dsx`. */
  endpoint?: string;
  /** Replaces `fetch`, for example to add headers or credentials. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /**
   * With `true`, a component suspends until its server values arrive, so the nearest `Suspense`
   * shows its fallback. Preact ignores this. Default: `false`.
   */
  suspense?: boolean;
}

export const clientOptions: ClientOptions = {};

/**
 * Configures how the browser fetches server values and calls actions. Call it before the first
 * render. Throws `DSX_OPTIONS` if an option is invalid.
 *
 * @example
 * ```js
 * import { configureClient } from 'saltcat-dsx-transformer/client';
 *
 * // Show the nearest `Suspense` fallback until a component's server values arrive.
 * configureClient({ suspense: true });
 * ```
 */
export function configureClient(changes: ClientOptions): void {
  Object.assign(clientOptions, validate(changes, CLIENT_RULES, ' of configureClient'));
}
