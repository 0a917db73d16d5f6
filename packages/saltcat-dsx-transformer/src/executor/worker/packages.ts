import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors, isFresh, isOfEnvironment, observe } from '../observations.ts';
import type { Observation } from '../observations.ts';
import { keyOf, unobserved } from './recorder.ts';
import type { Recorder } from './recorder.ts';

/**
 * The files that npm, pnpm and Yarn rewrite on each install. We check these in place of every
 * package's own dependencies.
 */
const INSTALL_RECORDS = [
  '.package-lock.json',
  '.modules.yaml',
  '.yarn-integrity',
  '.yarn-state.yml',
];

/**
 * Each job inherits the reads that packages made for earlier jobs. Without a limit, a build would
 * take quadratic time.
 */
const MAX_INHERITED = 200;

/**
 * Tracks what the packages loaded in this thread may have cached. A package cannot be unloaded, and
 * one that caches a file does not read it again. So a package's reads count as inputs of every
 * later job that uses a package. The thread is replaced once any of those inputs changes.
 */
class PackageState {
  /** The files that are checked to detect a change in a loaded package. */
  readonly #files = new Map<string, Observation>();
  readonly #reads = new Map<string, Observation>();
  /** Each environment variable that a package has read, and the first job in which it did. */
  readonly #values = new Map<string, Recorder>();
  readonly #setOnLoad = new Set<string>();
  readonly #globals = new Set<string>();

  noteEntry(entry: string, recorder: Recorder): void {
    recorder.usesPackages = true;
    const manifests = [...ancestors(dirname(entry))].map((folder) => join(folder, 'package.json'));
    const manifest = unobserved(() => manifests.find((path) => existsSync(path)));
    const [folder] = /^.*?[/\\]node_modules(?=[/\\])/.exec(entry) ?? [];
    const records = folder ? INSTALL_RECORDS.map((name) => join(folder, name)) : [];
    const installs = unobserved(() => records.filter((path) => existsSync(path)));
    const files = manifest ? [entry, manifest] : [entry];
    for (const path of files) recorder.observe('content', path);
    for (const path of installs) recorder.observe('stats', path, true);
    for (const path of [...files, ...installs]) {
      if (!this.#files.has(path)) this.#files.set(path, observe('stats', path));
    }
  }

  noteRead(observation: Observation): void {
    const key = keyOf(observation);
    if (!this.#reads.has(key)) this.#reads.set(key, { ...observation, isIncidental: true });
  }

  noteValueTaken(name: string, recorder: Recorder): void {
    // The package may cache this job's value, but the next job starts from the host's environment
    // again.
    if (recorder.variables.has(name)) {
      recorder.events.add('let a package read a variable that the job had set');
    }
    if (!this.#values.has(name)) this.#values.set(name, recorder);
  }

  noteSetOnLoad(name: string, recorder: Recorder): void {
    this.#setOnLoad.add(name);
    recorder.events.add('loaded a package that sets variables');
  }

  /**
   * Call this before a package loads, and call the returned function afterwards. Any new globals,
   * such as zod's, are recorded as belonging to a package.
   */
  noteGlobals(): () => void {
    const before = new Set(Object.keys(globalThis));
    return () => {
      for (const name of Object.keys(globalThis)) if (!before.has(name)) this.#globals.add(name);
    };
  }

  ownsGlobal(name: string): boolean {
    return this.#globals.has(name);
  }

  hasChanged(): boolean {
    return !isFresh(this.#files.values()) || !isFresh(this.#reads.values());
  }

  /**
   * True if packages loaded for an earlier job read or set environment variables that differ in
   * this job.
   */
  conflictsWith(recorder: Recorder): boolean {
    if (!recorder.usesPackages) return false;
    const wasTakenEarlier = (name: string): boolean =>
      (this.#values.get(name) ?? recorder) !== recorder;
    return (
      [...recorder.variables.keys()].some(wasTakenEarlier) ||
      [...this.#setOnLoad].some((name) => !recorder.variables.has(name))
    );
  }

  /** Adds what packages read during earlier jobs to the inputs of a job that has ended. */
  passOn(recorder: Recorder): void {
    if (!recorder.usesPackages) return;
    let inherited = 0;
    for (const read of this.#reads.values()) {
      if (read.aspect === 'resolution' || recorder.has(read.aspect, read.path)) continue;
      recorder.add(read);
      if (!isOfEnvironment(read.aspect)) inherited++;
    }
    if (inherited > MAX_INHERITED) recorder.events.add("inherited too many of earlier jobs' reads");
  }
}

export const packages: PackageState = new PackageState();
