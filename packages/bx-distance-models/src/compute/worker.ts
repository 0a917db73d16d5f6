// The program of a worker, in Node and in browsers. tsup.config.ts bundles it into a string.
import { nodeThreads } from '../host.ts';
import { instantiate } from '../kernel/kernel.ts';
import type { Kernel } from '../kernel/kernel.ts';
import type { Band } from './job.ts';
import { runToEnd, stepsFor } from './work.ts';
import type { Steps, Work } from './work.ts';

/** A message to a worker: either the work to prepare for, or a band of that work to compute. */
export type Request = { module: WebAssembly.Module; work: Work } | Band;

const port = (nodeThreads()?.parentPort ?? globalThis) as unknown as MessagePort;
let kernel: Kernel;
let steps: Steps<Work>;

port.onmessage = ({ data }: MessageEvent<Request>) => {
  if ('work' in data) {
    kernel ??= instantiate(data.module);
    steps = stepsFor(kernel, data.work);
    return;
  }
  const result = runToEnd(steps(data));
  const arrays = Object.values(result).filter((value) => ArrayBuffer.isView(value));
  port.postMessage(
    result,
    arrays.map((array) => array.buffer as ArrayBuffer),
  );
};
