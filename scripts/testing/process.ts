import type { ChildProcess, SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import type { AddressInfo } from 'node:net';
import { delimiter, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
// Node's own `spawn` cannot start npm.cmd, or any other package's command, on Windows.
import { spawn, spawnSync } from 'cross-spawn';
import { offlineEnv } from '../workspace.ts';

export interface RunOptions extends Pick<SpawnOptions, 'cwd' | 'env' | 'uid' | 'gid' | 'timeout'> {
  input?: string | Uint8Array;
}

export interface RunResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Server {
  process: ChildProcess;
  /** Everything that the server has printed so far. */
  output(): string;
  /** Signals the server and its children, and waits until it has exited. */
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/**
 * Returns the environment that a user's npm script would have in that folder. The project's own
 * commands, including its `node`, come first on PATH. The test runner's variables are left out,
 * because they change how frameworks build.
 */
function userEnv(cwd: RunOptions['cwd'] = '.', extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const runner = /^(VITEST.*|NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR)$/;
  const inherited = Object.entries(process.env).filter(([name]) => !runner.test(name));
  const PATH = `${resolve(String(cwd), 'node_modules/.bin')}${delimiter}${process.env.PATH}`;
  return { ...Object.fromEntries(inherited), ...offlineEnv, PATH, NO_COLOR: '1', ...extra };
}

/** Runs a command until it exits. It does not reject for a non-zero exit status. */
export async function attempt(
  command: string,
  args: string[],
  { input, env, ...options }: RunOptions = {},
): Promise<RunResult> {
  const child = spawn(command, args, { ...options, env: userEnv(options.cwd, env) });
  let stdout = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
  // Ignore write errors. A command may exit before it has read its input, and its status shows
  // whether it failed.
  child.stdin.on('error', () => {}).end(input);
  const [status] = (await once(child, 'close')) as [number | null];
  return { status, stdout, stderr };
}

/** Runs a command and returns its standard output. If it fails, rejects with all of its output. */
export async function run(command: string, args: string[], options?: RunOptions): Promise<string> {
  const { status, stdout, stderr } = await attempt(command, args, options);
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`);
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function accepts(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

/** Starts a server in a process group of its own, and waits until it listens on 127.0.0.1:port. */
export async function startServer(
  command: string,
  args: string[],
  { port, env, ...options }: Omit<RunOptions, 'input' | 'timeout'> & { port: number },
): Promise<Server> {
  const child = spawn(command, args, {
    ...options,
    env: userEnv(options.cwd, env),
    detached: process.platform !== 'win32',
  });
  await once(child, 'spawn');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  }
  const exited = once(child, 'exit');
  const running = (): boolean => child.exitCode === null && child.signalCode === null;
  const signalGroup = (signal: NodeJS.Signals): void => {
    if (!running()) return;
    // Windows has neither process groups nor signals.
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', `${child.pid}`, '/t', '/f']);
    else process.kill(-child.pid!, signal);
  };
  const killOnExit = (): void => signalGroup('SIGKILL');
  process.once('exit', killOnExit);

  const stop = async (signal: NodeJS.Signals = 'SIGTERM'): Promise<void> => {
    signalGroup(signal);
    const force = setTimeout(killOnExit, 10_000);
    await exited;
    clearTimeout(force);
    process.off('exit', killOnExit);
  };

  const deadline = Date.now() + 120_000;
  while (!(await accepts(port))) {
    if (!running() || Date.now() > deadline) {
      await stop('SIGKILL');
      throw new Error(`${command} did not listen on port ${port}\n${output}`);
    }
    await sleep(50);
  }
  return { process: child, output: () => output, stop };
}
