export const MAX_SITES = 50_000_000;
export const MAX_SEQUENCES = 5_000_000;
export const MAX_ID_BYTES = 65_536;
/** Objects in one array of results. They take about 70 bytes each of a heap of 2 to 4 GB. */
export const MAX_RESULTS = 20_000_000;
/** A file in a format other than FASTA, which is held in memory as text. */
export const MAX_TEXT_BYTES = 500_000_000;
/** A line of a table, which in a square matrix has a cell for every sequence. */
export const MAX_LINE_BYTES = 16_000_000;
export const MAX_REFERENCE_SITES = 200_000;
/** A sequence that is to be aligned. */
export const MAX_UNALIGNED_SITES = 2_000_000;
/** Whole-genome schemes have up to about 25,000. */
export const MAX_LOCI = 100_000;
