// A shipped matcher is one that comes with this package: `range`, `rollout` or `semver`. A program
// may load several copies of them, so they are recognized by a registered symbol and not by
// identity.
const SHIPPED = Symbol.for('bigfig.matcher');

/** What the checker knows about a shipped matcher. It cannot know this about a custom matcher. */
export interface Shipped {
  name: 'range' | 'rollout' | 'semver';
  /**
   * Returns context values that between them match every possible combination of `texts`. The
   * caller is looking for a value that matches `wanted` and as few other texts as possible, so
   * values that cannot help with that may be skipped.
   */
  samples(texts: string[], wanted: string[]): Iterable<unknown>;
}

export function markShipped(matcher: object, shipped: Shipped): void {
  Object.assign(matcher, { [SHIPPED]: shipped });
}

export const shippedOf = (declared: unknown): Shipped | undefined =>
  (declared as { [SHIPPED]?: Shipped })[SHIPPED];
