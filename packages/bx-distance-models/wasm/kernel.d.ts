/* tslint:disable */
/* eslint-disable */
export const memory: WebAssembly.Memory;
export const align: () => number;
export const at_line_start: () => number;
export const configure: (a: number, b: number) => void;
export const dots: () => number;
export const hits: () => number;
export const inflate: (a: number) => number;
export const inflated: () => number;
export const input: (a: number) => number;
export const letters: () => number;
export const line: () => number;
export const measure: (a: number, b: number, c: number) => number;
export const pack: () => number;
export const page: (a: number) => number;
export const pair_distance: (a: number) => number;
export const pair_looks_unaligned: () => number;
export const record: (a: number, b: number) => number;
export const reset: () => void;
export const scan: (a: number, b: number, c: number) => number;
export const scanned_sites: () => number;
export const search: (a: number, b: number, c: number) => number;
export const set_reference: () => void;
export const start_band: (a: number, b: number, c: number, d: number, e: number, f: number, g: number) => number;
export const thresholds: () => number;
export const turn_page: () => void;
export const __wbindgen_externrefs: WebAssembly.Table;
export const __wbindgen_start: () => void;
