/** The seed of every property test. Set `PROPERTY_SEED` to explore other cases. */
export const propertySeed: number = Number(process.env.PROPERTY_SEED ?? 1);
