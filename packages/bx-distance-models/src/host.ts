// Node's modules are asked for at run time, so that a bundler for browsers sees no import of them.
const node = typeof process === 'object' && 'getBuiltinModule' in process ? process : undefined;

export function nodeThreads(): typeof import('node:worker_threads') | undefined {
  return node?.getBuiltinModule('node:worker_threads');
}

export function coreCount(): number {
  const cores = node?.getBuiltinModule('node:os').availableParallelism();
  return cores ?? globalThis.navigator?.hardwareConcurrency ?? 1;
}

let budget: number | undefined;

/** The most bytes that one alignment or one matrix may take. */
export function memoryBudget(): number {
  if (!node) return 2e9;
  const machine = (): number => node.getBuiltinModule('node:os').totalmem();
  return (budget ??= Math.min(machine(), node.constrainedMemory() || Infinity) / 2);
}

/** Browsers have shared memory only on pages that are cross-origin isolated. */
export function canShareMemory(): boolean {
  return typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
}

/** Lets timers, input and rendering run, without the delay that browsers give to `setTimeout`. */
export function breathe(): Promise<void> {
  return new Promise((resolve) => {
    if (node) return node.getBuiltinModule('node:timers').setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}
