// `import` and `require` each load a copy of the matchers, so they are known by a shared symbol.
const SHIPPED = Symbol.for('bigfig.matcher');

/** What this package knows about one of its own matchers, and cannot know about a user's. */
export interface Shipped {
  name: 'range' | 'rollout' | 'semver';
  /**
   * Returns context values that together match `texts` in every possible way. The caller wants
   * values that match `wanted` and as few of the other texts as possible.
   */
  samples(texts: string[], wanted: string[]): Iterable<unknown>;
}

export function markShipped(matcher: object, shipped: Shipped): void {
  Object.assign(matcher, { [SHIPPED]: shipped });
}

export const shippedOf = (declared: unknown): Shipped | undefined =>
  (declared as { [SHIPPED]?: Shipped })[SHIPPED];
