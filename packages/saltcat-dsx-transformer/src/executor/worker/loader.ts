import { readFileSync } from 'node:fs';
import Module, { createRequire, isBuiltin } from 'node:module';
import { dirname, extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isModuleNamespaceObject } from 'node:util/types';
import { describeThrown } from '../../errors.ts';
import { unwrap } from '../../runtime/shared/phase-support.ts';
import { decodeSource } from '../../text/source.ts';
import { hash } from '../observations.ts';
import { isOwnFile, isPackageFile } from './caller.ts';
import { compileModule } from './compile-module.ts';
import { locate } from './locate.ts';
import type { Mode } from './locate.ts';
import { notePackage } from './packages.ts';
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
/** These reach outside the process without going through anything that is hooked. */
const UNTRACKED = /^(node:)?(sqlite|wasi|cluster|inspector)/;

/**
 * Loads modules for one job. The project's are evaluated afresh, TypeScript included, so that all
 * they read is recorded and nothing they kept is reused. Packages are left to Node.
 */
export class Loader {
  private readonly modules = new Map<string, Loaded>();
  private readonly recorder: Recorder;

  constructor(recorder: Recorder) {
    this.recorder = recorder;
  }

  /** `require` as it is in `from`. Phase code gets a lone default export unwrapped. */
  requireFrom(from: string, isPhaseCode: boolean): NodeJS.Require {
    const require = (specifier: string): unknown => {
      const { kind, exports } = this.loadSync(specifier, from, 'require');
      const isModule =
        kind === 'esm' || (kind === 'commonjs' && (exports as Namespace)?.__esModule);
      return isPhaseCode && isModule ? unwrap(exports as object) : exports;
    };
    const resolve = (specifier: string): string => this.find(specifier, from, 'require');
    return Object.assign(require, { resolve, cache: {} }) as NodeJS.Require;
  }

  metaOf(path: string): object {
    const resolve = (specifier: string): string =>
      isBuiltin(specifier) ? specifier : pathToFileURL(this.find(specifier, path, 'import')).href;
    return { url: pathToFileURL(path).href, filename: path, dirname: dirname(path), resolve };
  }

  async load(specifier: string, from: string, importer?: Loaded): Promise<Loaded> {
    const path = this.find(String(specifier), from, 'import');
    if (this.isNative(path) && !/^(node:)?module$/.test(path)) {
      const url = isBuiltin(path) ? path : pathToFileURL(path).href;
      return { kind: 'esm', exports: await import(url), isPackage: true };
    }
    const loaded = this.evaluate(path, true);
    // In a cycle the importer gets the exports as they are so far.
    if (!loaded.pending || (importer && waitsFor(loaded, importer))) return loaded;
    importer?.awaits!.add(loaded);
    await loaded.pending;
    importer?.awaits!.delete(loaded);
    return loaded;
  }

  private loadSync(specifier: string, from: string, mode: Mode): Loaded {
    return this.evaluate(this.find(specifier, from, mode), false);
  }

  private find(specifier: string, from: string, mode: Mode): string {
    if (!isBuiltin(specifier)) return locate(specifier, from, mode, this.recorder);
    if (UNTRACKED.test(specifier)) this.recorder.isVolatile = true;
    return specifier;
  }

  private isNative(path: string): boolean {
    if (isBuiltin(path) || isOwnFile(path)) return true;
    const isNative = path.endsWith('.node') || (isPackageFile(path) && /\.[cm]?js$/.test(path));
    if (isNative) notePackage(path, this.recorder);
    return isNative;
  }

  private evaluate(path: string, mayAwait: boolean): Loaded {
    if (/^(node:)?module$/.test(path)) return { kind: 'commonjs', exports: this.moduleBuiltin() };
    if (this.isNative(path)) {
      const exports: unknown = nativeRequire(path);
      return { kind: isModuleNamespaceObject(exports) ? 'esm' : 'commonjs', exports };
    }
    const known = this.modules.get(path);
    if (known) return known;
    const loaded: Loaded = { kind: 'commonjs', exports: {} };
    this.modules.set(path, loaded);
    try {
      this.run(path, loaded, mayAwait);
    } catch (error) {
      this.modules.delete(path);
      throw error;
    }
    return loaded;
  }

  private run(path: string, loaded: Loaded, mayAwait: boolean): void {
    const text = this.read(path);
    if (path.endsWith('.json'))
      return void Object.assign(loaded, { kind: 'json', exports: parseJson(text, path) });

    const compiled = unobserved(() => compileModule(path, text));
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
        (name: string) => toNamespace(this.loadSync(name, path, 'import')),
        ...rest,
      );
    } else throw new Error(`${path} has a top-level await, so it cannot be required. Import it.`);
  }

  private read(path: string): string {
    const bytes = unobserved(() => readFileSync(path));
    this.recorder.add({ aspect: 'module', path, digest: hash(bytes) });
    if (/^\.([cm]?[jt]s|[jt]sx|json)$/.test(extname(path))) return decodeSource(bytes, path);
    const advice = path.endsWith('.dsx')
      ? 'Use it as a tag, or through dsx.ref'
      : 'Read it with node:fs';
    throw new Error(
      `${path} is not JavaScript, TypeScript or JSON, so it cannot be loaded at build time. ${advice}.`,
    );
  }

  /** `node:module`, with a `createRequire` that loads through here. */
  private moduleBuiltin(): object {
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
    throw new SyntaxError(`${path} is not valid JSON: ${describeThrown(error)}`, { cause: error });
  }
}
