import { MessageChannel, SHARE_ENV, Worker, receiveMessageOnPort } from 'node:worker_threads';
import type { MessagePort } from 'node:worker_threads';
import { Cell, toThrown } from './protocol.ts';
import type {
  Answer,
  Failure,
  Job,
  Outcome,
  Reply,
  Request,
  ThreadData,
  ToMain,
  ToWorker,
} from './protocol.ts';
import { isThenable } from './remote.ts';
import type { Handles } from './remote.ts';

export interface Task {
  job: Job;
  handles: Handles;
  timeout: number;
}

/** The job was not begun, and needs a new thread. */
export const STALE = Symbol('stale');
type Ending = Outcome<unknown> | typeof STALE;

/** A new thread on a busy machine can take long to start, and that is not the phase code's time. */
const START_LIMIT = 60_000;
/** Loops end themselves at the time limit, and can say where they were. This lets them. */
const GRACE = 250;

/** A worker that runs one job at a time, and that can be waited on with or without blocking. */
export class Thread {
  isAlive = true;
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly cells = new Int32Array(new SharedArrayBuffer(12));
  private promises = 0;
  private onCrash: ((error: unknown) => void) | undefined;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2, cells: this.cells };
    this.port = port1;
    this.worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData,
      transferList: [port2],
      env: SHARE_ENV,
      execArgv: [],
    });
    const crashed = (error: unknown): void => {
      this.isAlive = false;
      this.onCrash?.(error);
    };
    this.worker.on('error', crashed).on('exit', () => crashed(new Error('Its thread ended.')));
    this.worker.unref();
  }

  runSync(task: Task): Ending {
    this.begin(task);
    for (let deadline = performance.now() + START_LIMIT; ;) {
      const seen = Atomics.load(this.cells, Cell.toMain);
      const message = receiveMessageOnPort(this.port)?.message as ToMain | undefined;
      if (message?.type === 'started') deadline = performance.now() + task.timeout + GRACE;
      const ending = message && this.receive(message, task, false);
      if (ending) return ending;
      const left = deadline - performance.now();
      if (!message && left <= 0) return this.abandon({ kind: 'timeout', stack: '' });
      if (!message) Atomics.wait(this.cells, Cell.toMain, seen, left);
    }
  }

  run(task: Task): Promise<Ending> {
    return new Promise((resolve) => {
      const end = (ending: Ending): void => {
        clearTimeout(timer);
        this.port.off('message', listen);
        this.onCrash = undefined;
        resolve(ending);
      };
      const expire = (): void => {
        // Timers run before messages, so a busy main thread may have the result waiting.
        const late = receiveMessageOnPort(this.port);
        if (!late) return end(this.abandon({ kind: 'timeout', stack: '' }));
        timer = setTimeout(expire, GRACE);
        listen(late.message as ToMain);
      };
      const listen = (message: ToMain): void => {
        if (message.type === 'started') {
          clearTimeout(timer);
          timer = setTimeout(expire, task.timeout + GRACE);
        }
        const ending = this.receive(message, task, true);
        if (ending) end(ending);
      };
      let timer = setTimeout(expire, START_LIMIT);
      this.onCrash = (error) => end(this.abandon({ kind: 'threw', error: toThrown(error) }));
      this.port.on('message', listen);
      this.begin(task);
    });
  }

  stop(): void {
    this.isAlive = false;
    this.port.close();
    void this.worker.terminate();
  }

  private begin({ job }: Task): void {
    Atomics.store(this.cells, Cell.offset, 0);
    this.port.postMessage({ type: 'job', job } satisfies ToWorker);
  }

  private receive(message: ToMain, { handles }: Task, canWait: boolean): Ending | undefined {
    if (message.type === 'request') {
      this.port.postMessage(this.reply(message.request, handles, canWait));
      Atomics.add(this.cells, Cell.toWorker, 1);
      Atomics.notify(this.cells, Cell.toWorker);
    }
    if (message.type === 'stale' || (message.type === 'done' && message.isSpent)) this.stop();
    return message.type === 'stale' ? STALE : message.type === 'done' ? message.outcome : undefined;
  }

  private reply(request: Request, handles: Handles, canWait: boolean): Reply {
    try {
      const { value: target, owner } = handles.targets[request.handle]!;
      const isRead = 'key' in request;
      const value: unknown = isRead
        ? Reflect.get(target as object, request.key)
        : Reflect.apply(target as () => unknown, owner, request.args);
      if (!isThenable(value)) return { value: handles.encode(value, isRead ? target : undefined) };

      const promise = this.promises++;
      const settle = (answer: Answer): void => {
        if (canWait && this.isAlive)
          this.port.postMessage({ type: 'settled', promise, answer } satisfies ToWorker);
      };
      Promise.resolve(value)
        .then((result) => settle({ value: handles.encode(result) }))
        .catch((error) => settle({ error: toThrown(error) }));
      return canWait ? { promise } : { cannotWait: true };
    } catch (error) {
      return { error: toThrown(error) };
    }
  }

  private abandon(failure: Failure): Outcome<never> {
    this.stop();
    const offset = Atomics.load(this.cells, Cell.offset);
    return { failure, offset, inputs: { observations: [], isVolatile: true } };
  }
}
