import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import dns from 'node:dns';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import os from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import workerThreads from 'node:worker_threads';
import type { Aspect } from '../observations.ts';
import { caller, directCaller, isOwnFile, isPackageFile } from './caller.ts';
import { noteVariable } from './packages.ts';
import { recording, unobserved } from './recorder.ts';
import type { Recorder } from './recorder.ts';

const READERS: Record<string, Aspect> = {
  readFile: 'content',
  open: 'content',
  openAsBlob: 'content',
  createReadStream: 'content',
  copyFile: 'content',
  readdir: 'listing',
  opendir: 'listing',
  stat: 'stats',
  lstat: 'stats',
  exists: 'kind',
  access: 'kind',
  realpath: 'realpath',
  readlink: 'realpath',
};

/** Runs `before` ahead of a method. A proxy keeps its properties, such as `realpath.native`. */
function intercept(
  owner: object,
  name: string,
  before: (recorder: Recorder, args: unknown[]) => void,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const note = (args: unknown[]): void => recording.current && before(recording.current, args);
  const wrapped = new Proxy(original, {
    apply: (target, self, args) => (note(args), Reflect.apply(target, self, args) as unknown),
    construct: (target, args, derived) => (
      note(args),
      Reflect.construct(target, args, derived) as object
    ),
  });
  Reflect.set(owner, name, wrapped);
}

function toPath(target: unknown): string | undefined {
  if (target instanceof URL)
    return target.protocol === 'file:' ? resolve(fileURLToPath(target)) : undefined;
  return typeof target === 'string' || Buffer.isBuffer(target)
    ? resolve(String(target))
    : undefined;
}

function observeTree(recorder: Recorder, folder: string): void {
  recorder.observe('listing', folder);
  if (recorder.observe('kind', folder) !== 'folder') return;
  for (const entry of unobserved(() => fs.readdirSync(folder, { withFileTypes: true }))) {
    if (entry.isDirectory()) observeTree(recorder, join(folder, entry.name));
  }
}

function observeRead(name: string, recorder: Recorder, [target, options]: unknown[]): void {
  const path = toPath(target);
  const isWrite =
    name === 'open' &&
    (typeof options === 'string'
      ? /^[wa]/.test(options)
      : typeof options === 'number' && (options & 1) === 1);
  if (path === undefined || isWrite) return;
  const from = caller();
  if (from === 'loader' && (isPackageFile(path) || isOwnFile(path))) return;
  // A package that keeps what it read would not read it again. Nor would Node, for a project's module.
  if (from !== 'project') recorder.spendsThread = true;
  const aspect = READERS[name]!;
  if (aspect === 'listing' && (options as { recursive?: boolean } | undefined)?.recursive)
    observeTree(recorder, path);
  else recorder.observe(aspect, path);
}

function markVolatile(recorder: Recorder): void {
  const from = caller();
  if (from === 'loader') return;
  recorder.isVolatile = true;
  if (from === 'package') recorder.spendsThread = true;
}

function hookEnvironment(): void {
  const note = (name?: string | symbol): void => {
    const recorder = recording.current;
    if (!recorder) return;
    const file = directCaller();
    // Node itself consults the environment, to colour `console.log` for one.
    if (file.startsWith('node:')) return;
    recorder.isVolatile = true;
    if (isPackageFile(file) && typeof name === 'string') noteVariable(name);
  };
  const { env } = process;
  process.env = new Proxy(env, {
    get: (_, name) => (note(name), Reflect.get(env, name) as unknown),
    has: (_, name) => (note(name), name in env),
    ownKeys: () => (note(), Reflect.ownKeys(env)),
    getOwnPropertyDescriptor: (_, name) => (note(), Reflect.getOwnPropertyDescriptor(env, name)),
    set: (_, name, value) => (note(), Reflect.set(env, name, value)),
  });
}

/** Makes Node's file, network and process functions report to the job in hand. */
export function installHooks(): void {
  for (const name of Object.keys(READERS)) {
    const before = observeRead.bind(undefined, name);
    intercept(fs, name, before);
    intercept(fs, `${name}Sync`, before);
    intercept(fs.promises, name, before);
  }

  const everything = (owner: object): [object, string[]] => [
    owner,
    Object.keys(owner).filter((name) => /^[a-z]/.test(name)),
  ];
  const volatile: [object, string[]][] = [
    [globalThis, ['fetch', 'WebSocket']],
    [net.Socket.prototype, ['connect', 'write']],
    [dgram, ['createSocket']],
    [process, ['dlopen', 'loadEnvFile']],
    // `promisify(execFile)` does not go through the module's exports.
    [childProcess.ChildProcess.prototype, ['spawn']],
    [dns, ['Resolver']],
    [dns.promises, ['Resolver']],
    [fs, ['cp', 'cpSync']],
    [fs.promises, ['cp']],
    [workerThreads, ['Worker']],
    [
      os,
      [
        'hostname',
        'userInfo',
        'homedir',
        'tmpdir',
        'networkInterfaces',
        'uptime',
        'freemem',
        'loadavg',
      ],
    ],
    ...[childProcess, dns, dns.promises].map(everything),
  ];
  for (const [owner, names] of volatile)
    for (const name of names) intercept(owner, name, markVolatile);
  hookEnvironment();
  syncBuiltinESMExports();
}
