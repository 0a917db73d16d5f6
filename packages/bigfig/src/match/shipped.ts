/** Marks a matcher of this package. `import` and `require` each load a copy, so identity cannot. */
const SHIPPED = Symbol.for('bigfig.matcher');

export type ShippedName = 'range' | 'rollout' | 'semver';

export const markShipped = <Matcher extends object>(name: ShippedName, matcher: Matcher): Matcher =>
  Object.assign(matcher, { [SHIPPED]: name });

export const shippedName = (declared: unknown): ShippedName | undefined =>
  (declared as { [SHIPPED]?: ShippedName })[SHIPPED];
