import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { compile } from './compile.ts';
import type { Compiled, Job } from './compile.ts';

/** Below this many files, a worker costs more to start than it saves. */
const INLINE_FILES = 20;

/** Compiles the files of a large build on a second thread, since Astro's compiler fills the first. */
export class SideThread {
  #files = 0;
  #worker: Worker | undefined;
  /** The worker answers in order. */
  #waiting: ((result?: Compiled) => void)[] = [];

  async compile(job: Job): Promise<Compiled | undefined> {
    if (++this.#files <= INLINE_FILES || availableParallelism() < 2) return compile(job);
    const worker = (this.#worker ??= this.#start());
    worker.ref();
    worker.postMessage(job);
    return (
      (await new Promise<Compiled | undefined>((resolve) => this.#waiting.push(resolve))) ??
      compile(job)
    );
  }

  #start(): Worker {
    const worker = new Worker(new URL('worker.js', import.meta.url), { execArgv: [] });
    worker.on('message', (result?: Compiled) => {
      this.#waiting.shift()?.(result);
      if (this.#waiting.length === 0) worker.unref();
    });
    worker.on('error', () => {
      this.#files = -Infinity;
      for (const resolve of this.#waiting.splice(0)) resolve();
    });
    return worker;
  }
}
