import { recordBytes } from '../store/record.ts';
import type * as Wasm from '../../wasm/kernel.d.ts';

/**
 * A kernel is an instance of the WebAssembly module. crate/src/exports.rs describes its exports.
 * They must be called in a certain order, so only the classes in this folder call them. Each class
 * keeps its state in the instance, so one kernel can serve only one object of each class at a time.
 */
export type Kernel = typeof Wasm;

export function instantiate(module: WebAssembly.Module): Kernel {
  // wasm-bindgen's start-up hook is the only import, and is needed only to pass objects.
  const imports = { './kernel_bg.js': { __wbindgen_init_externref_table() {} } };
  return new WebAssembly.Instance(module, imports).exports as unknown as Kernel;
}

/** A view of the kernel's memory, valid until the next call into it. */
export function bytesAt(kernel: Kernel, address: number, length: number): Uint8Array {
  return new Uint8Array(kernel.memory.buffer, address >>> 0, length);
}

/** Like `bytesAt`, and valid for as long. */
export function floatsAt(kernel: Kernel, address: number, length: number): Float64Array {
  return new Float64Array(kernel.memory.buffer, address >>> 0, length);
}

/** Like `bytesAt`, and valid for as long. */
export function intsAt(kernel: Kernel, address: number, length: number): Int32Array {
  return new Int32Array(kernel.memory.buffer, address >>> 0, length);
}

/** Copies bytes to the kernel's input, for scanning, inflating or a label. */
export function writeInput(kernel: Kernel, bytes: Uint8Array): void {
  bytesAt(kernel, kernel.input(bytes.length), bytes.length).set(bytes);
}

/** Where to write a packed record, as the first (0) or the second (1) of the kernel's pair. */
export function slotOf(kernel: Kernel, slot: 0 | 1, blocks: number): Uint8Array {
  return bytesAt(kernel, kernel.record(slot, blocks), recordBytes(blocks));
}
