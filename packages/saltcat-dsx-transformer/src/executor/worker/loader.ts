import { readFileSync } from 'node:fs';
import Module, { createRequire, isBuiltin } from 'node:module';
import { dirname, extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isModuleNamespaceObject } from 'node:util/types';
import { describeThrown } from '../../errors.ts';
import { phaseErrors } from '../../messages.ts';
import { unwrap } from '../../runtime/shared/phase-support.ts';
import { decodeSource } from '../../text/source.ts';
import { readTsconfig } from '../../text/tsconfig.ts';
import { hash, isPackageFile } from '../observations.ts';
import type { BundlerView } from '../protocol.ts';
import { isOwnFile } from './caller.ts';
import { compileModule, needsTsconfig } from './compile-module.ts';
import { globImport, recordedEnv } from './import-meta.ts';
import type { GlobOptions } from './import-meta.ts';
import { locate } from './locate.ts';
import type { Mode } from './locate.ts';
import { packages } from './packages.ts';
import { unobserved } from './recorder.ts';
import type { Recorder } from './recorder.ts';

export interface Loaded {
  kind: 'json' | 'commonjs' | 'esm';
  exports: unknown;
  /** Whether Node imported it. */
  isPackage?: boolean;
  /** Set while an ES module is being evaluated asynchronously. */
  pending?: Promise<unknown>;
  /** The modules that it is waiting for. */
  awaits?: Set<Loaded>;
}

type Namespace = Record<string, unknown>;

const nativeRequire = createRequire(import.meta.url);
/** These built-in modules reach outside the process without calling any hooked function. */
const UNTRACKED = /^(node:)?(wasi|cluster|inspector)/;

/**
 * Loads modules for one job. The project's modules, TypeScript included, are evaluated again for
 * each job. So all their reads are recorded, and none of their state is reused. Node loads packages
 * itself. Vite's module runner would not do here, because it cannot load synchronously. Neither it
 * nor jiti reports the paths that it tried.
 */
export class Loader {
  readonly #modules = new Map<string, Loaded>();
  readonly #recorder: Recorder;

  readonly #root: string;
  readonly #env: object | undefined;
  /** The names that were read from `import.meta.env`. */
  readonly envNames: Set<string> = new Set();

  constructor(recorder: Recorder, { root, env }: BundlerView) {
    this.#root = root;
    this.#env = env && recordedEnv(env, this.envNames);
    this.#recorder = recorder;
  }

  /**
   * Returns the `require` function for the file `from`. In phase code, it unwraps a module that has
   * only a default export.
   */
  requireFrom(from: string, isPhaseCode: boolean): NodeJS.Require {
    const require = (specifier: string): unknown => {
      const { kind, exports } = this.#loadSync(specifier, from, 'require');
      const isModule =
        kind === 'esm' || (kind === 'commonjs' && (exports as Namespace)?.__esModule);
      return isPhaseCode && isModule ? unwrap(exports as object) : exports;
    };
    const resolve = (specifier: string): string => this.#find(specifier, from, 'require');
    return Object.assign(require, { resolve, cache: {} }) as NodeJS.Require;
  }

  metaOf(path: string): object {
    const resolve = (specifier: string): string =>
      isBuiltin(specifier) ? specifier : pathToFileURL(this.#find(specifier, path, 'import')).href;
    const importer = {
      path,
      root: this.#root,
      recorder: this.#recorder,
      loadSync: (specifier: string) => toNamespace(this.#loadSync(specifier, path, 'import')),
      load: async (specifier: string) => toNamespace(await this.load(specifier, path)),
    };
    return {
      url: pathToFileURL(path).href,
      filename: path,
      dirname: dirname(path),
      resolve,
      env: this.#env,
      glob: (patterns: string | string[], options?: GlobOptions) =>
        globImport(importer, patterns, options),
    };
  }

  async load(specifier: string, from: string, importer?: Loaded): Promise<Loaded> {
    const raw = this.#loadSpecial(String(specifier), from);
    if (raw) return raw;
    const path = this.#find(String(specifier), from, 'import');
    if (this.#isNative(path) && !/^(node:)?module$/.test(path)) {
      const url = isBuiltin(path) ? path : pathToFileURL(path).href;
      const claimGlobals = packages.noteGlobals();
      const exports: unknown = await import(url);
      claimGlobals();
      return { kind: 'esm', exports, isPackage: true };
    }
    const loaded = this.#evaluate(path, true);
    // In an import cycle, waiting would deadlock, so the importer gets the exports that exist so
    // far.
    if (!loaded.pending || (importer && waitsFor(loaded, importer))) return loaded;
    importer?.awaits!.add(loaded);
    await loaded.pending;
    importer?.awaits!.delete(loaded);
    return loaded;
  }

  #loadSync(specifier: string, from: string, mode: Mode): Loaded {
    return (
      this.#loadSpecial(specifier, from) ?? this.#evaluate(this.#find(specifier, from, mode), false)
    );
  }

  #loadSpecial(specifier: string, from: string): Loaded | undefined {
    // This package is a marker for bundlers, and throws if it is really loaded.
    if (specifier === 'server-only') return { kind: 'esm', exports: {} };
    return this.#loadRaw(specifier, from);
  }

  /**
   * Loads the text of a file that is imported with `?raw`. Only the bundler can handle other
   * queries.
   */
  #loadRaw(specifier: string, from: string): Loaded | undefined {
    const [, file, query] = /^([^?]*)\?(.*)$/s.exec(specifier) ?? [];
    if (file === undefined || specifier.startsWith('file:')) return undefined;
    if (!new URLSearchParams(query).has('raw')) throw new Error(phaseErrors.query(specifier));
    const path = this.#find(file, from, 'import');
    this.#recorder.observe('content', path);
    const text = decodeSource(
      unobserved(() => readFileSync(path)),
      path,
    );
    return { kind: 'esm', exports: { default: text } };
  }

  #find(specifier: string, from: string, mode: Mode): string {
    if (!isBuiltin(specifier)) return locate(specifier, from, mode, this.#recorder);
    if (UNTRACKED.test(specifier)) {
      this.#recorder.events.add('used the network, a process or the machine');
    }
    return specifier;
  }

  #isNative(path: string): boolean {
    if (isBuiltin(path) || isOwnFile(path)) return true;
    const isNative = path.endsWith('.node') || (isPackageFile(path) && /\.[cm]?js$/.test(path));
    if (isNative) packages.noteEntry(path, this.#recorder);
    return isNative;
  }

  #evaluate(path: string, mayAwait: boolean): Loaded {
    if (/^(node:)?module$/.test(path)) return { kind: 'commonjs', exports: this.#moduleBuiltin() };
    if (this.#isNative(path)) {
      const claimGlobals = packages.noteGlobals();
      const exports: unknown = nativeRequire(path);
      claimGlobals();
      return { kind: isModuleNamespaceObject(exports) ? 'esm' : 'commonjs', exports };
    }
    const known = this.#modules.get(path);
    if (known) return known;
    const loaded: Loaded = { kind: 'commonjs', exports: {} };
    this.#modules.set(path, loaded);
    try {
      this.#run(path, loaded, mayAwait);
    } catch (error) {
      this.#modules.delete(path);
      throw error;
    }
    return loaded;
  }

  #run(path: string, loaded: Loaded, mayAwait: boolean): void {
    const text = this.#read(path);
    if (path.endsWith('.json')) {
      Object.assign(loaded, { kind: 'json', exports: parseJson(text, path) });
      return;
    }

    const tsconfig = needsTsconfig(path, text) ? unobserved(() => readTsconfig(path)) : undefined;
    for (const file of tsconfig?.files ?? []) this.#recorder.observe('content', file);
    const compiled = unobserved(() => compileModule(path, text, tsconfig?.lowering ?? {}));
    const dynamicImport = async (specifier: string): Promise<Namespace> =>
      toNamespace(await this.load(specifier, path, loaded.awaits && loaded));
    if (!compiled.isEsm) {
      const require = this.requireFrom(path, false);
      compiled.async.call(
        loaded.exports,
        require,
        loaded,
        loaded.exports,
        path,
        dirname(path),
        dynamicImport,
      );
      return;
    }
    const exports = Object.create(null) as Namespace;
    Object.assign(loaded, { kind: 'esm', exports });
    const rest = [dynamicImport, exportAll.bind(undefined, exports), this.metaOf(path)];
    if (mayAwait) {
      loaded.awaits = new Set();
      loaded.pending = compiled.async(exports, dynamicImport, ...rest) as Promise<unknown>;
    } else if (compiled.sync) {
      compiled.sync(
        exports,
        (name: string) => toNamespace(this.#loadSync(name, path, 'import')),
        ...rest,
      );
    } else throw new Error(phaseErrors.topLevelAwait(path));
  }

  #read(path: string): string {
    const bytes = unobserved(() => readFileSync(path));
    this.#recorder.add({ aspect: 'module', path, digest: hash(bytes) });
    if (/^\.([cm]?[jt]s|[jt]sx|json)$/.test(extname(path))) return decodeSource(bytes, path);
    throw new Error(phaseErrors.notCode(path));
  }

  /** Returns a copy of `node:module` whose `createRequire` uses this loader. */
  #moduleBuiltin(): object {
    const createRequire = (from: string | URL): NodeJS.Require =>
      this.requireFrom(
        String(from).startsWith('file:') ? fileURLToPath(from) : String(from),
        false,
      );
    return { ...Module, createRequire };
  }
}

function waitsFor(loaded: Loaded, other: Loaded): boolean {
  return loaded === other || [...(loaded.awaits ?? [])].some((next) => waitsFor(next, other));
}

export function toNamespace({ kind, exports }: Loaded): Namespace {
  const members = exports as Namespace;
  if (kind === 'esm' || (kind === 'commonjs' && members?.__esModule)) return members;
  return { ...(Object(exports) as object), default: exports };
}

function exportAll(exports: Namespace, from: Namespace): void {
  for (const name of Object.keys(from)) {
    if (name === 'default' || name in exports) continue;
    Object.defineProperty(exports, name, {
      enumerable: true,
      configurable: true,
      get: () => from[name],
    });
  }
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new SyntaxError(phaseErrors.json(path, describeThrown(error)), { cause: error });
  }
}
