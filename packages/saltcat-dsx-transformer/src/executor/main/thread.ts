import { MessageChannel, SHARE_ENV, Worker, receiveMessageOnPort } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import { Cell, toThrown } from '../protocol.ts';
import type {
  Answer,
  Failure,
  Job,
  Outcome,
  Reply,
  ThreadData,
  ToMain,
  ToWorker,
} from '../protocol.ts';
import { isThenable } from '../remote.ts';
import type { Handles, Request } from '../remote.ts';

export interface Task {
  job: Job;
  handles: Handles;
  timeout: number;
}

/** Returned in place of an outcome if the job must run again on a new thread. */
export const STALE = Symbol('stale');
type Ending = Outcome<unknown> | typeof STALE;

/**
 * The time limit for starting a thread. Starting can be slow on a busy machine, so it does not
 * count towards the phase code's timeout.
 */
const START_LIMIT = 60_000;
/**
 * Extra time before the thread is stopped. A loop throws by itself at the time limit, and its error
 * says where it was.
 */
const GRACE = 250;
const POLL = 50;

/**
 * A thread is replaced after this many jobs, because V8 keeps a little memory for each script that
 * it has run.
 */
const MAX_JOBS = 1000;

/** A worker that runs one job at a time, and that can be waited on with or without blocking. */
export class Thread {
  isAlive = true;
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #cells = new Int32Array(new SharedArrayBuffer(16));
  #promises = 0;
  #jobs = 0;
  #onCrash: ((error: unknown) => void) | undefined;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2, cells: this.#cells };
    this.#port = port1;
    this.#worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData,
      transferList: [port2],
      env: SHARE_ENV,
      execArgv: [],
    });
    const crashed = (error: unknown): void => {
      this.isAlive = false;
      this.#onCrash?.(error);
    };
    this.#worker
      .on('error', crashed)
      .on('exit', () => crashed(new Error('The worker thread exited before the code finished.')));
    this.#worker.unref();
  }

  runSync(task: Task): Ending {
    const isLate = this.#begin(task);

    for (;;) {
      const seen = Atomics.load(this.#cells, Cell.toMain);
      const message = receiveMessageOnPort(this.#port)?.message as ToMain | undefined;
      const ending = message && this.#receive(message, task, false);
      if (ending) return ending;
      if (!message && isLate()) return this.#abandon({ kind: 'timeout', stack: '' });
      if (!message) Atomics.wait(this.#cells, Cell.toMain, seen, POLL);
    }
  }

  run(task: Task): Promise<Ending> {
    return new Promise((resolve) => {
      const end = (ending: Ending): void => {
        clearInterval(timer);
        this.#port.off('message', listen);
        this.#onCrash = undefined;
        resolve(ending);
      };
      const listen = (message: ToMain): void => {
        const ending = this.#receive(message, task, true);
        if (ending) end(ending);
      };
      const isLate = this.#begin(task);
      const timer = setInterval(() => {
        // Timers run before messages are delivered, so on a busy main thread the result may already
        // be waiting.
        const waiting = receiveMessageOnPort(this.#port);
        if (waiting) listen(waiting.message as ToMain);
        else if (isLate()) end(this.#abandon({ kind: 'timeout', stack: '' }));
      }, POLL);
      this.#onCrash = (error) => end(this.#abandon({ kind: 'threw', error: toThrown(error) }));
      this.#port.on('message', listen);
    });
  }

  stop(): void {
    this.isAlive = false;
    // Deno 2.9 emits `exit` synchronously from `terminate()`, so a job that had succeeded would be
    // reported as a crash. This line can go once Deno emits it asynchronously, as Node does.
    this.#onCrash = undefined;
    this.#port.close();
    void this.#worker.terminate();
  }

  /** Sends the job, and returns a function that tells whether it has timed out. */
  #begin({ job, timeout }: Task): () => boolean {
    Atomics.store(this.#cells, Cell.step, 0);
    Atomics.store(this.#cells, Cell.hasBegun, 0);
    this.#port.postMessage({ type: 'job', job } satisfies ToWorker);
    let deadline = performance.now() + START_LIMIT;
    let hasBegun = false;
    return () => {
      if (!hasBegun && Atomics.load(this.#cells, Cell.hasBegun) === 1) {
        hasBegun = true;
        deadline = performance.now() + timeout + GRACE;
      }
      return performance.now() > deadline;
    };
  }

  #receive(message: ToMain, { handles }: Task, canWait: boolean): Ending | undefined {
    if (message.type === 'request') {
      this.#port.postMessage(this.#reply(message.request, handles, canWait));
      Atomics.add(this.#cells, Cell.toWorker, 1);
      Atomics.notify(this.#cells, Cell.toWorker);
    }
    if (
      message.type === 'stale' ||
      (message.type === 'done' && (message.isLast || ++this.#jobs >= MAX_JOBS))
    ) {
      this.stop();
    }
    return message.type === 'stale' ? STALE : message.type === 'done' ? message.outcome : undefined;
  }

  #reply(request: Request, handles: Handles, canWait: boolean): Reply {
    try {
      const { value, owner } = handles.perform(request);
      if (!isThenable(value)) return { value: handles.encode(value, owner) };

      const promise = this.#promises++;
      const settle = (answer: Answer): void => {
        if (canWait && this.isAlive) {
          this.#port.postMessage({ type: 'settled', promise, answer } satisfies ToWorker);
        }
      };
      Promise.resolve(value)
        .then((result) => settle({ value: handles.encode(result) }))
        .catch((error) => settle({ error: toThrown(error) }));
      return canWait ? { promise } : { cannotWait: true };
    } catch (error) {
      return { error: toThrown(error) };
    }
  }

  #abandon(failure: Failure): Outcome<never> {
    this.stop();
    const step = Atomics.load(this.#cells, Cell.step);
    return { failure, step, inputs: { observations: [], isVolatile: true } };
  }
}
