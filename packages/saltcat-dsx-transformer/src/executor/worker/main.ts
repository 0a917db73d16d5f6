import { Console } from 'node:console';
import { writeSync } from 'node:fs';
import { Writable } from 'node:stream';
import { toThrown } from '../protocol.ts';
import type { Failure, Job } from '../protocol.ts';
import { aborts, onJob, progress, send } from './channel.ts';
import { isolateEnvironment } from './environment.ts';
import { causeOf } from './events.ts';
import { installHooks } from './intercept.ts';
import { describeConfig, runHandlers } from './load-config.ts';
import { packages } from './packages.ts';
import { Recorder, recording } from './recorder.ts';
import { runProgram } from './run.ts';

let onStrayError: ((error: unknown) => void) | undefined;
let hasCrashed = false;

function perform(job: Job, recorder: Recorder): Promise<unknown> {
  if (job.kind === 'run') return runProgram(job, recorder);
  return job.kind === 'config' ? describeConfig(job.config, recorder) : runHandlers(job, recorder);
}

async function handle(job: Job): Promise<void> {
  if (hasCrashed || packages.hasChanged()) return send({ type: 'stale' });
  progress.begin();
  const recorder = new Recorder();
  if (!seesEveryRead) recorder.events.add('ran where reads cannot be recorded');
  recording.current = recorder;
  aborts.first = undefined;

  // An earlier job may have assigned to `process.env` itself.
  isolateEnvironment();

  let ending: { value: unknown } | { failure: Failure; step: number };
  try {
    const value = await new Promise((resolve, reject) => {
      onStrayError = reject;
      perform(job, recorder).then(resolve, reject);
    });
    if (aborts.first) throw new Error('Stopped');
    ending = { value };
  } catch (error) {
    const failure: Failure = aborts.first ?? { kind: 'threw', error: toThrown(error) };
    ending = { failure, step: progress.get() };
  }
  recording.current = undefined;
  onStrayError = undefined;
  if (packages.conflictsWith(recorder)) return send({ type: 'stale' });

  packages.passOn(recorder);
  const inputs = recorder.inputs();
  const isLast = hasCrashed || causeOf('retiresThread', recorder.events) !== undefined;
  try {
    send({ type: 'done', outcome: { ...ending, inputs }, isLast });
  } catch (error) {
    const failure = { kind: 'threw', error: toThrown(error) } as const;
    send({ type: 'done', outcome: { failure, step: 0, inputs }, isLast });
  }
}

/**
 * Returns a stream that writes straight to a file descriptor. A worker's own streams go through the
 * main thread, which may be blocked, or may exit first.
 */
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
  hasCrashed = true;
  onStrayError?.(error);
});
const seesEveryRead = installHooks();
onJob((job) => void handle(job));
