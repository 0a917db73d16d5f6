import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ancestors, isFresh, isOfEnvironment, observe } from '../observations.ts';
import type { Observation } from '../observations.ts';
import { keyOf, unobserved } from './recorder.ts';
import type { Recorder } from './recorder.ts';

/** What npm, pnpm and Yarn rewrite on each install. It stands for the packages' own dependencies. */
const INSTALL_RECORDS = [
  '.package-lock.json',
  '.modules.yaml',
  '.yarn-integrity',
  '.yarn-state.yml',
];

/** Each job inherits what packages read for earlier ones, so without a bound a build would be quadratic. */
const MAX_INHERITED = 200;

/**
 * What Node's packages may remember in this thread. They cannot be unloaded, and one that keeps what
 * it read does not read it again. So their reads are inputs of every later job that uses a package,
 * and the thread is replaced once any of them changes.
 */
class PackageState {
  /** The files that stand for the loaded packages. */
  readonly #files = new Map<string, Observation>();
  readonly #reads = new Map<string, Observation>();
  /** Each variable whose value a package took, and the first job in which it did. */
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
    // The next job starts from the host's environment again.
    if (recorder.variables.has(name)) {
      recorder.events.add('let a package read a variable that the job had set');
    }
    if (!this.#values.has(name)) this.#values.set(name, recorder);
  }

  noteSetOnLoad(name: string, recorder: Recorder): void {
    this.#setOnLoad.add(name);
    recorder.events.add('loaded a package that sets variables');
  }

  /** Call before a package loads, and call the result after. Its globals, such as zod's, belong to it. */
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

  /** Whether packages loaded for an earlier job saw, or made, another environment than this job's. */
  conflictsWith(recorder: Recorder): boolean {
    if (!recorder.usesPackages) return false;
    const wasTakenEarlier = (name: string): boolean =>
      (this.#values.get(name) ?? recorder) !== recorder;
    return (
      [...recorder.variables.keys()].some(wasTakenEarlier) ||
      [...this.#setOnLoad].some((name) => !recorder.variables.has(name))
    );
  }

  /** Adds the reads of earlier jobs to one that has ended. */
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
