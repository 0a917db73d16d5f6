import childProcess from 'node:child_process';
import dgram from 'node:dgram';
import dns from 'node:dns';
import fs, { readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import net from 'node:net';
import os from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import workerThreads from 'node:worker_threads';
import { isPackageFile } from '../observations.ts';
import type { Aspect } from '../observations.ts';
import { caller, isOwnFile } from './caller.ts';
import { isolateEnvironment } from './environment.ts';
import { packages } from './packages.ts';
import { recording, treeOf } from './recorder.ts';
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

/**
 * Makes a method call `before` first. A proxy is used so that the method keeps its properties, such
 * as `realpath.native`.
 */
function intercept(
  owner: object,
  name: string,
  before: (recorder: Recorder, args: unknown[]) => void,
): void {
  const original: unknown = Reflect.get(owner, name);
  if (typeof original !== 'function') return;
  const note = (args: unknown[]): void => {
    if (recording.current) before(recording.current, args);
  };
  const wrapped = new Proxy(original, {
    apply(target, self, args) {
      note(args);
      return Reflect.apply(target, self, args) as unknown;
    },
    construct(target, args, derived) {
      note(args);
      return Reflect.construct(target, args, derived) as object;
    },
  });
  Reflect.set(owner, name, wrapped);
}

function toPath(target: unknown): string | undefined {
  if (target instanceof URL) {
    return target.protocol === 'file:' ? resolve(fileURLToPath(target)) : undefined;
  }
  return typeof target === 'string' || Buffer.isBuffer(target)
    ? resolve(String(target))
    : undefined;
}

function isWriteFlag(flag: unknown): boolean {
  if (typeof flag === 'string') return /^[wa]/.test(flag);
  return typeof flag === 'number' && (flag & fs.constants.O_WRONLY) !== 0;
}

function observeRead(name: string, recorder: Recorder, [target, options]: unknown[]): void {
  const path = toPath(target);
  if (path === undefined || (name === 'open' && isWriteFlag(options))) return;
  const { owner, isLoading } = caller();
  if (owner === 'loader' && (isPackageFile(path) || isOwnFile(path))) return;
  // Packages read these folders to detect the platform.
  if (owner === 'package' && /^\/(proc|sys)\//.test(path)) return;

  const isIncidental = owner !== 'project' && (isLoading || isPackageFile(path));
  // Node loads a project's module only once, so later jobs that use the same package would not
  // record this read.
  if (owner === 'loader') recorder.events.add("let a package load one of the project's modules");
  const aspect = READERS[name]!;
  const isRecursive =
    aspect === 'listing' && (options as { recursive?: boolean } | undefined)?.recursive;
  const observeOne = (each: string): void => {
    const observation = recorder.observe(aspect, each, isIncidental && owner !== 'loader');
    if (owner === 'package') packages.noteRead(observation);
  };
  observeOne(path);
  if (!isRecursive) return;
  for (const entry of treeOf(path)) if (entry.isFolder) observeOne(entry.path);
}

function markVolatile(recorder: Recorder): void {
  const { owner } = caller();
  if (owner === 'loader') return;
  recorder.events.add(
    owner === 'package'
      ? 'used the network, a process or the machine through a package'
      : 'used the network, a process or the machine',
  );
}

/** Our hooks cannot see what a native addon reads, in this job or in any later one. */
function markNative(recorder: Recorder): void {
  recorder.events.add('loaded a native addon');
}

function interceptSqlite(): void {
  // Older versions of Node print an "experimental" warning when `node:sqlite` loads. Silence it,
  // because phase code may never use the module. Node 24.21 prints none, so this can go when we
  // require that version.
  const { emitWarning } = process;
  process.emitWarning = () => {};
  const sqlite = process.getBuiltinModule('node:sqlite') as object | undefined;
  process.emitWarning = emitWarning;
  if (!sqlite) return;
  intercept(sqlite, 'DatabaseSync', (recorder, [target]) => {
    markVolatile(recorder);
    const path = target === ':memory:' ? undefined : toPath(target);
    if (path !== undefined) recorder.observeDatabase(path);
  });
}

/**
 * Makes Node's file, network and process functions report to the current job. Returns true if that
 * covers every way to read a file.
 */
export function installHooks(): boolean {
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
  for (const [owner, names] of volatile) {
    for (const name of names) intercept(owner, name, markVolatile);
  }
  intercept(process, 'dlopen', markNative);
  interceptSqlite();
  isolateEnvironment();
  syncBuiltinESMExports();
  // In Deno 2.9, `syncBuiltinESMExports` does not update `import { readFileSync } from 'node:fs'`.
  // Deno 2.9 and Bun 1.5 also have file APIs that we do not hook, such as `Deno.readTextFileSync`
  // and `Bun.file`. Each check can go once all of that runtime's reads can be hooked.
  return readFileSync === fs.readFileSync && !('Deno' in globalThis) && !('Bun' in globalThis);
}
