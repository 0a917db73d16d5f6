// Node's modules are loaded at run time, so that a bundler for browsers finds no import of them.
const node = typeof process === 'object' && 'getBuiltinModule' in process ? process : undefined;

export function nodeThreads(): typeof import('node:worker_threads') | undefined {
  return node?.getBuiltinModule('node:worker_threads');
}

export function coreCount(): number {
  const cores = node?.getBuiltinModule('node:os').availableParallelism();
  return cores ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

/** The bytes of address space that `ulimit -v` allows, if Linux reports it. */
export function addressSpaceLimit(): number {
  try {
    const limits = node?.getBuiltinModule('node:fs').readFileSync('/proc/self/limits', 'latin1');
    return Number(/^Max address space +(\d+)/m.exec(limits ?? '')?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

let budget: number | undefined;

/** The most bytes that one alignment or one matrix may take. */
export function memoryBudget(): number {
  if (!node) return 2e9;
  const machine = (): number => node.getBuiltinModule('node:os').totalmem();
  budget ??= Math.min(machine(), node.constrainedMemory() || Infinity) / 2;
  return budget;
}

/** Browsers have shared memory only on pages that are cross-origin isolated. */
export function canShareMemory(): boolean {
  return typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
}

/**
 * Lets timers, input and rendering run. It avoids `setTimeout`, which browsers delay by several
 * milliseconds.
 */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    if (node) return node.getBuiltinModule('node:timers').setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
