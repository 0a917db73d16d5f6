import type { Outcome } from '../protocol.ts';
import { STALE, Thread } from './thread.ts';
import type { Task } from './thread.ts';

/**
 * How long a job waits for a busy thread before a new one starts. Most jobs take a millisecond, and
 * starting a thread takes a hundred.
 */
const QUEUE_TIME = 200;
const MAX_THREADS = 4;

/** The threads that run build-time code. They start when needed, and never keep the process alive. */
export class Pool {
  readonly #idle: Thread[] = [];
  readonly #waiting: (() => void)[] = [];
  #busy = 0;
  #queueTimer: NodeJS.Timeout | undefined;

  runSync(task: Task): Outcome<unknown> {
    for (let thread = this.#take(); ; thread = new Thread()) {
      const ending = thread.runSync(task);
      this.#release(thread);
      if (ending !== STALE) return ending;
    }
  }

  async run(task: Task): Promise<Outcome<unknown>> {
    await new Promise<void>((resolve) => {
      this.#waiting.push(resolve);
      this.#admit(this.#busy === 0 || this.#idle.length > this.#busy);
    });
    try {
      for (let thread = this.#take(); ; thread = new Thread()) {
        const ending = await thread.run(task);
        this.#release(thread);
        if (ending !== STALE) return ending;
      }
    } finally {
      this.#busy--;
      this.#admit(true);
    }
  }

  #take(): Thread {
    while (this.#idle.length > 0) {
      const thread = this.#idle.pop()!;
      if (thread.isAlive) return thread;
    }
    return new Thread();
  }

  #release(thread: Thread): void {
    if (thread.isAlive && this.#idle.length < MAX_THREADS) this.#idle.push(thread);
    else thread.stop();
  }

  #admit(hasRoom: boolean): void {
    if (hasRoom && this.#waiting.length > 0) {
      this.#busy++;
      this.#waiting.shift()!();
      clearTimeout(this.#queueTimer);
      this.#queueTimer = undefined;
    }
    if (this.#waiting.length === 0 || this.#queueTimer || this.#busy >= MAX_THREADS) return;
    this.#queueTimer = setTimeout(() => this.#admit(true), QUEUE_TIME);
  }
}
