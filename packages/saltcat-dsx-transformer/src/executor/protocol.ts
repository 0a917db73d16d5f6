import { inspect } from 'node:util';
import type { MessagePort } from 'node:worker_threads';
import type { HandlerContext } from '../phase-handlers.ts';
import type { Unsendable } from '../runtime/shared/crossing.ts';
import type { Phase } from '../syntax/ast.ts';
import type { Inputs } from './observations.ts';
import type { Remote, Request } from './remote.ts';

/** The build program's name in stack traces. */
export const PROGRAM_NAME = 'dsx-phase-code';

export interface ThreadData {
  port: MessagePort;
  /** Indexed by `Cell`. */
  cells: Int32Array;
}

/**
 * Indexes into the memory that the two threads share. `toMain` and `toWorker` count messages, and a
 * blocked thread waits on them. `step` is the phase code's current step. `hasBegun` is 1 once the
 * job has begun.
 */
export const Cell = { toMain: 0, toWorker: 1, step: 2, hasBegun: 3 } as const;

/** Each thread has its own copy of a config, and loads it again when the version differs. */
export interface ConfigKey {
  path: string;
  version: number;
}

/** The bundler's settings that affect build-time code. */
export interface BundlerView {
  /** The folder against which a glob with a leading slash is resolved. */
  root: string;
  /** The value of `import.meta.env`, if the bundler has one. */
  env?: Record<string, unknown>;
}

export interface RunJob {
  kind: 'run';
  program: string;
  filename: string;
  prefix: string;
  timeout: number;
  /**
   * The context entries that each phase uses. The worker takes any that are missing here from the
   * config.
   */
  contexts: Record<Phase, Record<string, Remote>>;
  names: Record<Phase, string[]>;
  config: ConfigKey | undefined;
  bundler: BundlerView;
}

interface ConfigJob {
  kind: 'config';
  config: ConfigKey;
}

export interface HandlerJob {
  kind: 'handle';
  config: ConfigKey;
  code: string;
  context: HandlerContext;
}

export type Job = RunJob | ConfigJob | HandlerJob;

/**
 * A value written as a JavaScript expression, with the JSX templates and `dsx.ref` imports that it
 * uses.
 */
export interface Serialized {
  code: string;
  quotes: number[];
  refs: number[];
}

export interface ModuleRef {
  specifier: string;
  name: string;
}

export interface RunResult {
  given: { slots: number[]; values: Serialized[] }[];
  refs: ModuleRef[];
  /** The names that were read from `import.meta.env`. `*` means all of them. */
  envNames: string[];
  /** The variables that the run set in its own view of `process.env`. */
  variablesSet: string[];
}

export interface ConfigResult {
  /**
   * The config's options. Functions and class instances are removed from its contexts, because they
   * cannot be copied to the main thread.
   */
  options: unknown;
  handledPhases: Phase[];
}

export interface Results {
  run: RunResult;
  config: ConfigResult;
  handle: string | { type: string };
}

export interface Thrown {
  name: string;
  message: string;
  stack: string;
  code?: string;
}

export type Failure =
  | { kind: 'threw'; error: Thrown }
  | { kind: 'timeout'; stack: string }
  | { kind: 'async'; name: string; stack: string }
  | { kind: 'crossing'; slot: number; unsendable: Unsendable };

export type Outcome<Value> = { inputs: Inputs } & (
  { value: Value } | { failure: Failure; step: number }
);

export type Answer = { value: Remote } | { error: Thrown };

export type ToWorker =
  { type: 'job'; job: Job } | { type: 'settled'; promise: number; answer: Answer };

export type Reply = Answer | { promise: number } | { cannotWait: true };

export type ToMain =
  | { type: 'request'; request: Request }
  /**
   * Sent if packages loaded in this thread hold state that is wrong for the job. The job must run
   * again on a new thread.
   */
  | { type: 'stale' }
  | { type: 'done'; outcome: Outcome<unknown>; isLast: boolean };

export function toThrown(thrown: unknown): Thrown {
  if (!(thrown instanceof Error)) {
    return { name: 'Error', message: inspectThrown(thrown), stack: '' };
  }
  const { code } = thrown as { code?: unknown };
  const { name, message, stack = '' } = thrown;
  return {
    name: String(name),
    message: String(message),
    stack: String(stack),
    ...(typeof code === 'string' && { code }),
  };
}

export function fromThrown({ message, ...rest }: Thrown): Error {
  return Object.assign(new Error(message), rest);
}

function inspectThrown(thrown: unknown): string {
  return typeof thrown === 'string' ? thrown : inspect(thrown);
}
