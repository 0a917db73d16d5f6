import type * as Wasm from '../../wasm/kernel.d.ts';

/** An instance of the Rust core. See crate/src/exports.rs. */
export type Kernel = typeof Wasm;

/** The most columns that the kernel takes at once, and the length of a line of its tiles. */
export const LANES = 128;
export const BLOCK_SITES = 128;

// A packed sequence is a header and its blocks. See crate/src/record.rs.
export const HEADER_BYTES = 16;
const BLOCK_BYTES = 64;

export function recordBytes(blocks: number): number {
  return HEADER_BYTES + BLOCK_BYTES * blocks;
}

export function blocksFor(sites: number): number {
  return Math.ceil(sites / BLOCK_SITES);
}

export function instantiate(module: WebAssembly.Module): Kernel {
  // wasm-bindgen's start-up hook is the only import, and is needed only to pass objects.
  const imports = { './kernel_bg.js': { __wbindgen_init_externref_table() {} } };
  return new WebAssembly.Instance(module, imports).exports as unknown as Kernel;
}

/** A view of the kernel's memory, good until the next call into it. */
export function bytesAt(kernel: Kernel, address: number, length: number): Uint8Array {
  return new Uint8Array(kernel.memory.buffer, address >>> 0, length);
}

/** As `bytesAt`. */
export function floatsAt(kernel: Kernel, address: number, length: number): Float64Array {
  return new Float64Array(kernel.memory.buffer, address >>> 0, length);
}

/** As `bytesAt`. */
export function intsAt(kernel: Kernel, address: number, length: number): Int32Array {
  return new Int32Array(kernel.memory.buffer, address >>> 0, length);
}
