export type { Position } from '../types.ts';
export { load, loadSync } from './load.ts';
export type { LiveConfig, LoadOptions } from './load.ts';
