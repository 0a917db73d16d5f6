export const MAX_SITES = 50_000_000;
export const MAX_SEQUENCES = 5_000_000;
export const MAX_ID_BYTES = 65_536;
/**
 * The most objects in one array of results. Each takes about 70 bytes, and the heap has 2 to 4 GB.
 */
export const MAX_RESULTS = 20_000_000;
/** The limit for a format that must be read into memory whole, and for the result of `toFasta`. */
export const MAX_TEXT_BYTES = 500_000_000;
/** The limit for one line of a table. In a square matrix, a line has a cell for every sample. */
export const MAX_LINE_BYTES = 16_000_000;
export const MAX_REFERENCE_SITES = 200_000;
/** The limit for a sequence that is to be aligned. */
export const MAX_UNALIGNED_SITES = 2_000_000;
/** Whole-genome schemes have up to about 25,000 loci. */
export const MAX_LOCI = 100_000;
