import { useEffect, useState } from 'react';
import type { Failure } from '../failure.ts';
import type { InputOf, OutputOf, Task } from './tasks.ts';
import type { Reply, Request } from './worker.ts';

interface Listener<Output> {
  onProgress?(share: number): void;
  onOutput(output: Output): void;
  onFailure(failure: Failure): void;
}

const listeners = new Map<number, Listener<unknown>>();
let lastId = 0;

const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
worker.onerror = ({ message = 'The worker did not start.' }) => {
  for (const listener of listeners.values()) listener.onFailure({ message });
  listeners.clear();
};
worker.onmessage = ({ data }: MessageEvent<Reply>) => {
  const listener = listeners.get(data.id);
  if ('progress' in data) return listener?.onProgress?.(data.progress);
  listeners.delete(data.id);
  if ('failure' in data) listener?.onFailure(data.failure);
  else listener?.onOutput(data.output);
};

/** Starts a task in the worker, and returns a function that cancels it. */
export function ask<Name extends Task>(
  task: Name,
  input: InputOf<Name>,
  listener: Listener<OutputOf<Name>>,
): () => void {
  const id = ++lastId;
  listeners.set(id, listener);
  worker.postMessage({ id, task, input } satisfies Request);
  return () => {
    if (listeners.delete(id)) worker.postMessage({ id } satisfies Request);
  };
}

interface Answer<Name extends Task> {
  /** The last successful result. It is kept while the next task runs, and if that task fails. */
  last?: { input: InputOf<Name>; output: OutputOf<Name> };
  /** Set while the current input is being worked on. */
  progress?: number;
  failure?: Failure;
}

/** Runs a task whenever its input changes, so the input must be memoized. */
export function useTask<Name extends Task>(
  task: Name,
  input: InputOf<Name> | undefined,
): Answer<Name> {
  const [state, setState] = useState<Answer<Name> & { about?: InputOf<Name> }>({});
  useEffect(() => {
    if (!input) return undefined;
    return ask(task, input, {
      onProgress: (progress) => setState(({ last }) => ({ last, about: input, progress })),
      onOutput: (output) => setState({ last: { input, output }, about: input }),
      onFailure: (failure) => setState(({ last }) => ({ last, about: input, failure })),
    });
  }, [task, input]);
  return state.about === input ? state : { last: state.last, progress: input ? 0 : undefined };
}
