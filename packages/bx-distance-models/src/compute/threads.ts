import { nodeThreads } from '../host.ts';
import type { Request } from './worker.ts';

/** Filled in by tsup.config.ts. */
declare const WORKER_SOURCE: string;

/** An idle worker is kept for this long, so that consecutive jobs can reuse it. */
const IDLE_MILLISECONDS = 5000;

/** A worker of Node or of a browser. */
export interface Thread {
  post(request: Request): void;
  onResult?: (result: unknown) => void;
  onError?: (cause: unknown) => void;
  /** Whether it keeps a Node process from exiting. */
  keepAlive(busy: boolean): void;
  terminate(): void;
}

const idle = new Map<Thread, ReturnType<typeof setTimeout>>();
let workerUrl: string | undefined;

export function borrowThread(): Thread {
  for (const thread of idle.keys()) {
    forget(thread);
    return thread;
  }
  const node = nodeThreads();
  return node ? startNodeThread(node) : startBrowserThread();
}

export function returnThread(thread: Thread): void {
  const retire = (): void => {
    forget(thread);
    thread.terminate();
  };
  const timer = setTimeout(retire, IDLE_MILLISECONDS);
  timer.unref?.();
  idle.set(thread, timer);
  thread.onResult = undefined;
  thread.onError = retire;
}

function forget(thread: Thread): void {
  clearTimeout(idle.get(thread));
  idle.delete(thread);
}

function startNodeThread({ Worker }: typeof import('node:worker_threads')): Thread {
  // The parent's flags, such as --import, are not meant for this script.
  const worker = new Worker(WORKER_SOURCE, { eval: true, execArgv: [] });
  const thread: Thread = {
    post: (request) => worker.postMessage(request),
    keepAlive: (busy) => (busy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
  worker.on('message', (result: unknown) => thread.onResult?.(result));
  worker.on('error', (cause) => thread.onError?.(cause));
  worker.on('exit', (status) => thread.onError?.(`it exited with status ${status}`));
  worker.unref();
  return thread;
}

function startBrowserThread(): Thread {
  workerUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  const worker = new Worker(workerUrl);
  const thread: Thread = {
    post: (request) => worker.postMessage(request),
    keepAlive() {},
    terminate: () => worker.terminate(),
  };
  worker.onmessage = ({ data }: MessageEvent<unknown>) => thread.onResult?.(data);
  worker.onerror = (event) => {
    event.preventDefault();
    thread.onError?.(
      event.message ?? "it did not start (does the page's policy allow worker-src blob:?)",
    );
  };
  return thread;
}
