import { CLIENT_RULES, validate } from '../../options.ts';

/** The options of `configureClient`. */
export interface ClientOptions {
  /** Where the server's handler is. Default: `_dsx` under Vite's `base`, or else `/_dsx`. */
  endpoint?: string;
  /** Replaces `fetch`, for example to add headers or credentials. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Whether a component waits for its values under the nearest `Suspense`. React only. Default: `false`. */
  suspense?: boolean;
}

export const clientOptions: ClientOptions = {};

/**
 * Says how the browser gets server values. Call it before the first render.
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
