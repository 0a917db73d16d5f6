import { Console } from 'node:console';
import { writeSync } from 'node:fs';
import { Writable } from 'node:stream';
import { toThrown } from '../protocol.ts';
import type { Failure, Job, Outcome } from '../protocol.ts';
import { aborts, onJob, progress, send } from './channel.ts';
import { installHooks } from './intercept.ts';
import { describeConfig, runHandlers } from './load-config.ts';
import { packagesChanged } from './packages.ts';
import { Recorder, recording } from './recorder.ts';
import { runProgram } from './run.ts';

let onStrayError: ((error: unknown) => void) | undefined;
let isSpoiled = false;

function perform(job: Job, recorder: Recorder): Promise<unknown> {
  if (job.kind === 'run') return runProgram(job, recorder);
  return job.kind === 'config' ? describeConfig(job.config, recorder) : runHandlers(job, recorder);
}

async function handle(job: Job): Promise<void> {
  if (isSpoiled || packagesChanged()) return send({ type: 'stale' });
  progress.begin();
  const recorder = new Recorder();
  recording.current = recorder;
  aborts.first = undefined;

  let outcome: Outcome<unknown>;
  try {
    const value = await new Promise((resolve, reject) => {
      onStrayError = reject;
      perform(job, recorder).then(resolve, reject);
    });
    if (aborts.first) throw new Error('Stopped');
    outcome = { value, inputs: recorder.inputs() };
  } catch (error) {
    const failure: Failure = aborts.first ?? { kind: 'threw', error: toThrown(error) };
    outcome = { failure, step: progress.get(), inputs: recorder.inputs() };
  }
  recording.current = onStrayError = undefined;

  const isSpent = recorder.spendsThread || isSpoiled;
  try {
    send({ type: 'done', outcome, isSpent });
  } catch (error) {
    const failure = { kind: 'threw', error: toThrown(error) } as const;
    send({ type: 'done', outcome: { failure, step: 0, inputs: outcome.inputs }, isSpent });
  }
}

/** A worker's own streams go through the main thread, which may be blocked, or exit first. */
function direct(descriptor: number): Writable {
  return new Writable({
    write(chunk: Buffer, _encoding, done) {
      for (let written = 0; written < chunk.length;) {
        try {
          written += writeSync(descriptor, chunk, written);
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') break;
        }
      }
      done();
    },
  });
}

Error.stackTraceLimit = 50;
globalThis.console = new Console(direct(1), direct(2));
process.exit = () => {
  throw new Error('Phase code cannot call process.exit().');
};
process.on('uncaughtException', (error) => {
  isSpoiled = true;
  onStrayError?.(error);
});
installHooks();
onJob((job) => void handle(job));
