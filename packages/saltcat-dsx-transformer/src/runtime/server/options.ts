import { callback } from '../../check-options.ts';
import type { Rules } from '../../check-options.ts';

/** A scheme and a host, as in an `Origin` header, which is `null` for a sandboxed page. */
const isOrigin = (value: unknown): boolean =>
  typeof value === 'string' && /^(null|[a-z][\w+.-]*:\/\/[^/?#*\s]+\/?)$/i.test(value);

export const HANDLER_RULES: Rules = {
  context: callback,
  bodyLimit: [
    'a positive number of bytes',
    (value: unknown): boolean => typeof value === 'number' && value > 0,
  ],
  origins: [
    "an array of origins such as 'https://example.com'",
    (value: unknown): boolean => Array.isArray(value) && value.every(isOrigin),
  ],
  onError: callback,
};

/** An origin as a browser writes it: in lower case, with no slash and no default port. */
export function normalizeOrigin(origin: string): string {
  return /^https?:/i.test(origin) && URL.canParse(origin)
    ? new URL(origin).origin
    : origin.replace(/\/$/, '');
}
