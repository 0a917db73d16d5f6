import type { Progress } from 'bx-distance-models';
import { toFailure } from '../failure.ts';
import type { Failure } from '../failure.ts';
import { tasks } from './tasks.ts';
import type { Task } from './tasks.ts';

/** Without a task, it cancels the request with that id. */
export interface Request {
  id: number;
  task?: Task;
  input?: unknown;
}

export type Reply = { id: number } & (
  { progress: number } | { output: unknown } | { failure: Failure }
);

const running = new Map<number, AbortController>();
const reply = (message: Reply): void => postMessage(message);

async function perform(id: number, task: Task, input: unknown): Promise<void> {
  const controller = new AbortController();
  running.set(id, controller);
  const onProgress = ({ done, total }: Progress): void =>
    reply({ id, progress: done / (total || 1) });
  try {
    reply({
      id,
      output: await tasks[task](input as never, { signal: controller.signal, onProgress }),
    });
  } catch (error) {
    reply({ id, failure: toFailure(error) });
  } finally {
    running.delete(id);
  }
}

onmessage = ({ data: { id, task, input } }: MessageEvent<Request>) => {
  if (task) void perform(id, task, input);
  else running.get(id)?.abort();
};
