import fs from 'node:fs';
import { parseEnv } from 'node:util';
import { caller } from './caller.ts';
import { packages } from './packages.ts';
import { recording } from './recorder.ts';

const host = process.env;

function note(question: 'value' | 'presence' | 'names', name: string): void {
  const recorder = recording.current;
  if (!recorder) return;
  const hasListed = recorder.has('variables', '');
  if (question === 'presence' && hasListed) return;
  const { owner, isIndirect, isLoading } = caller();
  // Ignore Node's own reads of the environment, such as the one that decides whether to colour
  // `console.log`.
  if (isIndirect) return;
  const isPackage = owner === 'package';
  if (isPackage && question === 'value') packages.noteValueTaken(name, recorder);
  if (recorder.variables.has(name)) return;

  // No two builds have exactly the same environment, so a copy of all of it cannot identify a
  // build.
  if (!isLoading && (question === 'names' || hasListed)) {
    recorder.events.add('copied the whole environment');
  }
  const observation =
    question === 'names'
      ? recorder.observe('variables', '', true)
      : recorder.observe('variable', name, isLoading || hasListed);
  if (isPackage) packages.noteRead(observation);
}

function read(name: string): string | undefined {
  const own = recording.current?.variables;
  return own?.has(name) ? own.get(name) : host[name];
}

function write(name: string | symbol, value: string | undefined): boolean {
  const recorder = recording.current;
  if (!recorder || typeof name === 'symbol') return true;
  if (caller().isLoading) packages.noteSetOnLoad(name, recorder);
  recorder.variables.set(name, value);
  return true;
}

const view = new Proxy(host, {
  get(_, name) {
    if (typeof name === 'symbol') return undefined;
    note('value', name);
    return read(name);
  },
  has(_, name) {
    if (typeof name === 'symbol') return false;
    note('presence', name);
    return read(name) !== undefined;
  },
  getOwnPropertyDescriptor(_, name) {
    if (typeof name === 'symbol') return undefined;
    note('presence', name);
    const value = read(name);
    if (typeof value !== 'string') return undefined;
    return { value, writable: true, enumerable: true, configurable: true };
  },
  ownKeys() {
    note('names', '');
    const names = new Set([...Object.keys(host), ...(recording.current?.variables.keys() ?? [])]);
    return [...names].filter((name) => read(name) !== undefined);
  },
  set: (_, name, value) => write(name, String(value)),
  defineProperty: (_, name, { value }) => write(name, String(value)),
  deleteProperty: (_, name) => write(name, undefined),
});

/**
 * Replaces `process.loadEnvFile`. In Node 24 it is native code, so our hooks do not see it read the
 * file, and it writes to the host's environment. This can go if Node's version ever uses `fs` and
 * `process.env`.
 */
function loadEnvFile(path: fs.PathLike = '.env'): void {
  const text = fs.readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  for (const [name, value] of Object.entries(parseEnv(text))) {
    if (!(name in view)) view[name] = value;
  }
}

/**
 * Replaces `process.env` with a proxy that records reads, and keeps writes only until the job ends.
 */
export function isolateEnvironment(): void {
  process.env = view;
  process.loadEnvFile = loadEnvFile;
}
