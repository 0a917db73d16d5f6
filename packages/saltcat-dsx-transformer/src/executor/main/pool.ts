import type { Outcome } from '../protocol.ts';
import { STALE, Thread } from './thread.ts';
import type { Task } from './thread.ts';

/** Most jobs take a millisecond and a thread takes a hundred to start, so a job first queues. */
const PATIENCE = 200;
const MAX_THREADS = 4;

const idle: Thread[] = [];
const waiting: (() => void)[] = [];
let busy = 0;

let impatience: NodeJS.Timeout | undefined;

function take(): Thread {
  for (let thread; (thread = idle.pop());) if (thread.isAlive) return thread;
  return new Thread();
}

function release(thread: Thread): void {
  if (thread.isAlive && idle.length < MAX_THREADS) idle.push(thread);
  else thread.stop();
}

export function runSync(task: Task): Outcome<unknown> {
  for (let thread = take(); ; thread = new Thread()) {
    const ending = thread.runSync(task);
    release(thread);
    if (ending !== STALE) return ending;
  }
}

export async function runAsync(task: Task): Promise<Outcome<unknown>> {
  await new Promise<void>((resolve) => {
    waiting.push(resolve);
    admit(busy === 0 || idle.length > busy);
  });
  try {
    for (let thread = take(); ; thread = new Thread()) {
      const ending = await thread.run(task);
      release(thread);
      if (ending !== STALE) return ending;
    }
  } finally {
    busy--;
    admit(true);
  }
}

function admit(hasRoom: boolean): void {
  if (hasRoom && waiting.length > 0) {
    busy++;
    waiting.shift()!();
    clearTimeout(impatience);
    impatience = undefined;
  }
  if (waiting.length === 0 || impatience || busy >= MAX_THREADS) return;
  impatience = setTimeout(() => admit(true), PATIENCE);
}
