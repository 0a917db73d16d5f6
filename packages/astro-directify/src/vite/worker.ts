import { parentPort } from 'node:worker_threads';
import { compile } from './compile.ts';
import type { Job } from './compile.ts';

parentPort!.on('message', (job: Job) => {
  try {
    parentPort!.postMessage(compile(job));
  } catch {
    // The main thread compiles the file again, and so gets the error whole.
    parentPort!.postMessage(undefined);
  }
});
