export const MAX_SITES = 50_000_000;
export const MAX_SEQUENCES = 5_000_000;
export const MAX_ID_BYTES = 65_536;
/** Objects in one array of results. They take about 70 bytes each of a heap of 2 to 4 GB. */
export const MAX_RESULTS = 20_000_000;
