import { availableParallelism } from 'node:os';
import { MessageChannel, Worker, receiveMessageOnPort } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import type { Compiled, Job, Settings } from './compile.ts';

export interface Assignment {
  folder: string;
  settings: Settings;
  port: MessagePort;
}

export type Finished = [job: Job, compiled: Compiled];

/**
 * Astro starts up on one core, for about as long as it takes to rewrite a large site. This rewrites
 * a folder's files on another meanwhile, and gives a function that collects those done so far.
 * Nothing waits for the thread: what it has not reached, or has failed on, the build does itself.
 */
export function takeHeadStart(folder: string, settings: Settings): () => Finished[] {
  if (availableParallelism() < 2) return () => [];
  const { port1, port2 } = new MessageChannel();
  new Worker(new URL('worker.js', import.meta.url), {
    workerData: { folder, settings, port: port2 } satisfies Assignment,
    transferList: [port2],
    execArgv: [],
    // As much as the main thread has, for the native parser.
    resourceLimits: { stackSizeMb: 8 },
  })
    .on('error', () => {})
    .unref();
  return () => {
    const finished: Finished[] = [];
    for (let next; (next = receiveMessageOnPort(port1));) finished.push(next.message as Finished);
    return finished;
  };
}
