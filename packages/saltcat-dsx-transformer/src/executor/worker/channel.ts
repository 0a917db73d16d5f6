import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { phaseErrors } from '../../messages.ts';
import { Quoted, findUnsendable } from '../../runtime/shared/crossing.ts';
import { Cell, fromThrown } from '../protocol.ts';
import type { Answer, Failure, Job, Reply, ThreadData, ToMain, ToWorker } from '../protocol.ts';
import type { Remote, Request } from '../remote.ts';
import { recording } from './recorder.ts';

const { port, cells } = workerData as ThreadData;
const pending = new Map<number, (answer: Answer) => void>();

/** Ends a job for a reason other than an error of the user's code. */
export class Abort extends Error {
  readonly failure: Failure;

  constructor(describe: (stack: string) => Failure) {
    super('The phase code was stopped.');
    this.failure = describe(this.stack ?? '');
    // Record the failure now, because the job must fail even if phase code catches this error.
    aborts.first ??= this.failure;
  }
}

export const aborts: { first: Failure | undefined } = { first: undefined };

export function send(message: ToMain): void {
  port.postMessage(message);
  Atomics.add(cells, Cell.toMain, 1);
  Atomics.notify(cells, Cell.toMain);
}

/**
 * The phase code's progress. It is in shared memory, so the main thread can read it even if this
 * thread is stuck.
 */
export const progress = {
  get: (): number => Atomics.load(cells, Cell.step),
  set: (step: number): void => void Atomics.store(cells, Cell.step, step),
  begin: (): void => void Atomics.store(cells, Cell.hasBegun, 1),
};

export function onJob(run: (job: Job) => void): void {
  port.on('message', (message: ToWorker) => {
    if (message.type === 'job') run(message.job);
    else settle(message);
  });
}

function settle({ promise, answer }: ToWorker & { type: 'settled' }): void {
  pending.get(promise)?.(answer);
  pending.delete(promise);
}

function ask(request: Request, name: string): unknown {
  recording.current?.events.add('used a function or an instance from a context');
  try {
    if ('args' in request) findUnsendable(request.args, throwIfJsx);
    send({ type: 'request', request });
  } catch (error) {
    throw new TypeError(phaseErrors.contextArguments(name), { cause: error });
  }
  const reply = awaitReply();
  if ('cannotWait' in reply) throw new Abort((stack) => ({ kind: 'async', name, stack }));
  if (!('promise' in reply)) return open(reply, name);
  const origin = new Error();
  return new Promise<Answer>((resolve) => pending.set(reply.promise, resolve)).then((answer) =>
    open(answer, name, origin),
  );
}

/** Throws for JSX, because a copy would arrive as a plain object and be rendered as one. */
function throwIfJsx(value: object): boolean {
  if (value instanceof Quoted) throw new TypeError('JSX is not data.');
  return false;
}

function awaitReply(): Reply {
  for (;;) {
    const seen = Atomics.load(cells, Cell.toWorker);
    const message = receiveMessageOnPort(port)?.message as
      Reply | (ToWorker & { type: 'settled' }) | undefined;
    if (!message) Atomics.wait(cells, Cell.toWorker, seen);
    else if ('type' in message) settle(message);
    else return message;
  }
}

function open(answer: Answer, name: string, origin?: Error): unknown {
  if ('value' in answer) return decode(answer.value, name);
  const frames = (origin ?? new Error()).stack!.replace(/^.*/, '');
  throw fromThrown({ ...answer.error, stack: answer.error.stack + frames });
}

/**
 * Rebuilds a context value. Functions and objects that stayed in the main thread become proxies.
 */
export function decode(remote: Remote, name: string): unknown {
  if ('copy' in remote) return remote.copy;
  if ('url' in remote) return new URL(remote.url);
  if ('bytes' in remote) return Buffer.from(remote.bytes);
  if ('entries' in remote) {
    const entries = remote.entries.map(([key, item]) => [key, decode(item, `${name}.${key}`)]);
    return Object.assign(remote.isArray ? [] : {}, Object.fromEntries(entries));
  }
  return remoteProxy(remote.handle, remote.callable, name);
}

function remoteProxy(handle: number, callable: boolean, name: string): object {
  const get = (key: string): unknown => ask({ handle, action: 'get', key }, `${name}.${key}`);
  const keys = (): string[] => ask({ handle, action: 'keys' }, name) as string[];
  const has = (key: string): boolean => ask({ handle, action: 'has', key }, name) as boolean;
  const isLocal = (key: string | symbol): key is symbol =>
    typeof key === 'symbol' || key === 'constructor' || (callable && key in Function.prototype);
  const throwReadOnly = (): never => {
    throw new TypeError(phaseErrors.contextChanged(name));
  };
  // The target is a bound function for two reasons. It works with `new`, and it has no fixed
  // `prototype` property that `ownKeys` would have to list.
  return new Proxy(callable ? function () {}.bind(undefined) : new (class ContextObject {})(), {
    apply: (_, _self, args) => ask({ handle, action: 'apply', args }, name),
    construct: (_, args) => ask({ handle, action: 'construct', args }, name) as object,
    get: (target, key) => (isLocal(key) ? (Reflect.get(target, key) as unknown) : get(key)),
    has: (target, key) => (isLocal(key) ? key in target : has(key)),
    ownKeys: keys,
    getOwnPropertyDescriptor: (_, key) =>
      isLocal(key) || !has(key)
        ? undefined
        : { get: () => get(key), enumerable: true, configurable: true },
    set: throwReadOnly,
    deleteProperty: throwReadOnly,
  });
}
