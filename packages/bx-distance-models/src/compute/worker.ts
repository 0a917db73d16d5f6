// The program of a worker, in Node and in browsers. tsup.config.ts bundles it into a string.
import { nodeThreads } from '../host.ts';
import { instantiate } from '../kernel.ts';
import type { Kernel } from '../kernel.ts';
import type { Band, Job } from './job.ts';
import { sweepToEnd } from './sweep.ts';

/** A job to keep, or a band of that job to answer with its result. */
export type Request = { module: WebAssembly.Module; job: Job } | Band;

const port = (nodeThreads()?.parentPort ?? globalThis) as unknown as MessagePort;
let kernel: Kernel;
let job: Job;

port.onmessage = ({ data }: MessageEvent<Request>) => {
  if ('job' in data) {
    kernel ??= instantiate(data.module);
    job = data.job;
    return;
  }
  const result = sweepToEnd(kernel, job, data);
  const buffers = [result.rows, result.columns, result.distances].map((array) => array.buffer);
  port.postMessage(result, buffers as ArrayBuffer[]);
};
