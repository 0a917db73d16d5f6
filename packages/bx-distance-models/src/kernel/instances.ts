import { outOfAddressSpace, unsupportedHost } from '../messages.ts';
import { instantiate } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/** Filled in by tsup.config.ts. */
declare const WASM_BASE64: string;

// Wasm memory never shrinks, so it is used only as scratch space. Each job borrows an instance. An
// instance that has grown large is not reused, so that the garbage collector frees it.
const MAX_IDLE = 2;
const MAX_IDLE_BYTES = 64 << 20;

const idle: Kernel[] = [];
let compiled: WebAssembly.Module | undefined;

export function kernelModule(): WebAssembly.Module {
  if (compiled) return compiled;
  const text = atob(WASM_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  try {
    compiled = new WebAssembly.Module(bytes);
    return compiled;
  } catch (cause) {
    throw unsupportedHost(cause);
  }
}

function createKernel(): Kernel {
  const module = kernelModule();
  try {
    return instantiate(module);
  } catch (cause) {
    throw cause instanceof RangeError ? outOfAddressSpace(cause) : cause;
  }
}

export function borrowKernel(): Kernel {
  const kernel = idle.pop() ?? createKernel();
  kernel.reset();
  return kernel;
}

/**
 * Returns a kernel without borrowing it, so that output can be written between the steps of a job
 * that uses the same one. Under `ulimit -v`, there may be no room for a second kernel.
 */
export function shareKernel(): Kernel {
  if (idle.length === 0) idle.push(createKernel());
  return idle.at(-1)!;
}

/**
 * Do not call this for a kernel whose job has thrown. After a trap, its state cannot be trusted.
 */
export function returnKernel(kernel: Kernel): void {
  const small = kernel.memory.buffer.byteLength <= MAX_IDLE_BYTES;
  if (small && idle.length < MAX_IDLE) idle.push(kernel);
}

export function withKernel<Result>(action: (kernel: Kernel) => Result): Result {
  const kernel = borrowKernel();
  const result = action(kernel);
  returnKernel(kernel);
  return result;
}
