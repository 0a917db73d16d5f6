// React's development build, which runs unless NODE_ENV is 'production', writes the message and the
// stacks of an error under a Suspense into the page. These are the two forms in React 18 and 19. A
// page's own text cannot match either, because React escapes its quotes and angle brackets. Last
// seen in React 19.3. This file can go once React has an option that omits these details.

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;

/** A boundary that failed before it was sent: `<!--$!--><template data-dgst data-msg data-stck>`. */
const FAILED = /(<!--\$!--><template(?: data-dgst="[^"]*")?)[^>]*>/g;

/**
 * A boundary that failed after its fallback was sent: `$RX(id, digest, message, stack,
 * componentStack)`.
 */
const FAILED_LATER = new RegExp(
  String.raw`(\$RX\(${STRING},(?:${STRING}|null))(?:,${STRING})+\)`,
  'g',
);

/**
 * Removes each error's message and stacks. Only the digest remains, as in React's production build.
 */
export function hideErrors(flush: Uint8Array): Uint8Array {
  const html = new TextDecoder().decode(flush);
  const hidden = html.replace(FAILED, '$1>').replace(FAILED_LATER, '$1)');
  return hidden === html ? flush : new TextEncoder().encode(hidden);
}
