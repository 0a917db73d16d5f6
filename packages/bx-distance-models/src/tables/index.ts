export { parseClusters } from './read-clusters.ts';
export { parseBed, parseMask } from './read-mask.ts';
export { parseTable } from './read-table.ts';
export type { Table } from './read-table.ts';
export { clustersToCsv, linksToCsv } from './write.ts';
export type { CsvOptions } from './write.ts';
export type { FileContents } from '../types.ts';
