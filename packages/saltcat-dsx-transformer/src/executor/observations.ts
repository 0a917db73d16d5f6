import crypto from 'node:crypto';
import fs from 'node:fs';
import { dirname } from 'node:path';
import { resolveBare } from './resolve-module.ts';

// Save these before the worker wraps them, so that checking an input is not recorded as a read.
const { readFileSync, readdirSync, statSync, realpathSync } = fs;
const { env } = process;

/**
 * What a build read about a path. `module` is the content of an imported file. `wal` is SQLite's
 * write-ahead log. Readers also touch that log, so a bundler that watched it would rebuild for
 * ever.
 */
type FileAspect = 'content' | 'module' | 'listing' | 'stats' | 'kind' | 'realpath' | 'wal';

/**
 * For `variable`, the observation's `path` is the name of an environment variable. `variables` is
 * the list of all their names.
 */
export type Aspect = FileAspect | 'variable' | 'variables';

/** One input that a build read, such as a file's content, with a digest of the result. */
export type Observation = {
  path: string;
  digest: string;
  /**
   * True if an identical run might skip this read. For example, a package may read a file only once
   * in each thread.
   */
  isIncidental?: boolean;
} & (
  | { aspect: Aspect }
  /** What a package name resolved to, when imported from the file at `path`. */
  | { aspect: 'resolution'; specifier: string; mode: 'import' | 'require' }
);

export interface Inputs {
  observations: Observation[];
  /** True if the run used something that cannot be checked again, such as the network. */
  isVolatile: boolean;
  /** Why the run is volatile, for the debug log. */
  volatileBecause?: string;
  /** True if the recorded inputs do not fully determine the result, so they cannot serve as the module's id. */
  isIndefinite?: boolean;
}

export const MISSING = 'missing';
/** The digest of a device or pipe, which returns different data on each read. */
export const STREAM = 'stream';

export function hash(data: string | Uint8Array): string {
  return crypto.hash('sha256', data, 'base64url');
}

export function digestOf(aspect: Aspect, path: string): string {
  try {
    if (aspect === 'variable') return env[path] === undefined ? MISSING : hash(env[path]);
    if (aspect === 'variables') return hash(Object.keys(env).sort().join('\0'));
    if (aspect === 'module') return hash(readFileSync(path));
    const stats = statSync(path, { throwIfNoEntry: false });
    if (aspect === 'wal') return stats?.size ? `${stats.size} ${stats.mtimeMs}` : 'empty';
    if (!stats) return MISSING;
    const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : STREAM;
    if (aspect === 'realpath') return realpathSync.native(path);
    if (aspect === 'stats') return `${kind} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    if (aspect === 'listing' && kind === 'folder') {
      const entries = readdirSync(path, { withFileTypes: true });
      return hash(
        entries
          .map((entry) => `${entry.name}/${entry.isDirectory()}`)
          .sort()
          .join('\0'),
      );
    }
    return kind === 'file' && aspect === 'content' ? hash(readFileSync(path)) : kind;
  } catch {
    return MISSING;
  }
}

export function isOfEnvironment(aspect: Observation['aspect']): boolean {
  return aspect === 'variable' || aspect === 'variables';
}

export function isPackageFile(path: string): boolean {
  return /[/\\]node_modules[/\\]/.test(path);
}

export function observe(aspect: Aspect, path: string): Observation {
  return { aspect, path, digest: digestOf(aspect, path) };
}

export function isFresh(observations: Iterable<Observation>): boolean {
  return findChanged(observations) === undefined;
}

export function findChanged(observations: Iterable<Observation>): Observation | undefined {
  for (const each of observations) {
    const now =
      each.aspect === 'resolution'
        ? (resolveBare(each.specifier, each.path, each.mode) ?? MISSING)
        : digestOf(each.aspect, each.path);
    if (now !== each.digest) return each;
  }
  return undefined;
}

/** Returns the paths to watch, grouped as bundlers expect them. */
export function watchedPaths(
  observations: Observation[],
): Record<'files' | 'folders' | 'missing', string[]> {
  const paths = {
    files: new Set<string>(),
    folders: new Set<string>(),
    missing: new Set<string>(),
  };
  for (const { aspect, path, digest } of observations) {
    if (aspect === 'resolution' || isOfEnvironment(aspect) || digest === STREAM) continue;
    if (aspect === 'wal') continue;
    if (digest === MISSING) paths.missing.add(path);
    else if (aspect === 'listing') paths.folders.add(path);
    else if (digestOf('kind', path) === 'file') paths.files.add(path);
    else if (aspect === 'stats') paths.folders.add(path);
  }
  return { files: [...paths.files], folders: [...paths.folders], missing: [...paths.missing] };
}

/** A path and each folder above it. */
export function* ancestors(path: string): Generator<string> {
  for (; ; path = dirname(path)) {
    yield path;
    if (dirname(path) === path) return;
  }
}

export function noInputs(): Inputs {
  return { observations: [], isVolatile: false };
}

export function addInputs(inputs: Inputs, more: Inputs): void {
  inputs.observations = inputs.observations.concat(more.observations);
  inputs.isVolatile ||= more.isVolatile;
  inputs.volatileBecause ??= more.volatileBecause;
  inputs.isIndefinite ||= more.isIndefinite;
}
