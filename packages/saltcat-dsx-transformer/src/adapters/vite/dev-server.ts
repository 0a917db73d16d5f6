import { posix, resolve } from 'node:path';
import { normalizePath } from 'vite';
import type {
  Connect,
  DevEnvironment,
  EnvironmentModuleNode,
  ResolvedConfig,
  ViteDevServer,
} from 'vite';
import { compiler } from '../../compiler.ts';
import { ancestors, isFresh, watchedPaths } from '../../executor/observations.ts';
import type { Inputs } from '../../executor/observations.ts';
import { notices } from '../../messages.ts';
import { isAsset } from '../../phases/3-analyze/assets.ts';
import { createLoadingHandler } from '../../runtime/server/handler.ts';
import type { HandlerOptions } from '../../runtime/server/handler.ts';
import { toNodeListener } from '../../runtime/server/node-listener.ts';
import { ENDPOINT, fileOf } from '../../runtime/shared/registry.ts';
import { guard } from './guard.ts';
import { realPath } from './real-paths.ts';
import { devMiddleware } from './server-entry.ts';
import { checkRequest } from './server-modules.ts';

/** What one `.dsx` file depended on when an environment last compiled it. */
interface Tracked extends Inputs {
  /** The files that its server code imports. */
  serverFiles: string[];
  /**
   * True if its server code imports a missing file. Any file change may then be the one that
   * creates it.
   */
  lacksFile: boolean;
  /** The id under which a browser asks for its server values. */
  moduleId: string | undefined;
}

interface DevOptions {
  handler: HandlerOptions | false;
  /** The path of the user's server entry. */
  entry: string | undefined;
  guardServerModules: boolean;
}

function importsOf({ moduleGraph }: DevEnvironment, file: string): string[] {
  return [...(moduleGraph.getModulesByFile(file) ?? [])].flatMap(({ importedModules }) =>
    [...importedModules].flatMap((imported) => imported.file ?? []),
  );
}

/** True if the nearest output folder that contains the file is used only by server builds. */
function isServerOutput({ root, environments }: ResolvedConfig, file: string): boolean {
  for (const folder of ancestors(file)) {
    if (folder === realPath(root)) break;
    const owners = Object.values(environments).filter(
      ({ build }) => realPath(resolve(root, build.outDir)) === folder,
    );
    if (owners.length > 0) return owners.every(({ consumer }) => consumer === 'server');
  }
  return false;
}

/** The plugin's work in a dev server: watching, serving values, and keeping phase code private. */
export class DevServer {
  readonly server: ViteDevServer;
  readonly #tracked = new Map<
    string,
    Map<string, Tracked & { paths: Set<string>; wasServed?: boolean }>
  >();

  readonly #seen = new Set<string>();
  /**
   * Caches real paths until a file changes, because every request is compared with every private
   * module.
   */
  readonly #realPaths = new Map<string, string>();

  readonly #options: DevOptions;

  constructor(server: ViteDevServer, options: DevOptions) {
    this.server = server;
    this.#options = options;
    server.middlewares.use((request, _response, next) => {
      if (request.method === 'GET' && request.headers.accept?.includes('text/html')) {
        this.#beginPage();
      }
      next();
    });
    server.middlewares.use(
      guard(server, {
        objectionTo: (file) => this.#objectionTo(file),
        beforeServing: (file) => this.#beforeServing(file),
      }),
    );
    if (options.handler) server.middlewares.use(this.#serveValues(options.handler));
    server.watcher.on('all', () => this.#realPaths.clear());
    // Adding or removing an empty folder changes what `readdirSync` returns, but Vite 8.4 calls
    // `hotUpdate` only for files. This can go once Vite calls it for folders too.
    for (const event of ['addDir', 'unlinkDir'] as const) {
      server.watcher.on(event, (folder) => {
        for (const environment of Object.values(server.environments)) {
          for (const module of this.staleModules(environment, folder)) {
            environment.moduleGraph.invalidateModule(module);
            void environment.reloadModule(module);
          }
        }
      });
    }
  }

  /**
   * Sends the requests that Vite has not answered to the user's server entry. Call it after Vite
   * has added its own middleware.
   */
  mountEntry(): void {
    const { entry } = this.#options;
    if (entry === undefined) return;
    const log = (error: unknown): void => this.#log(error);
    const prepare = async (): Promise<void> => {
      for (const file of this.#servedFiles().keys()) {
        await this.server.ssrLoadModule(file).catch(log);
      }
    };
    this.server.middlewares.use(devMiddleware(this.server, entry, prepare, log));
  }

  /**
   * The first time that this server compiles a file, drops any volatile run that an earlier build
   * or server cached for it. A volatile run is one whose inputs cannot be checked again.
   */
  beforeCompiling(file: string): void {
    if (!this.#seen.has(file)) compiler.expire(file);
    this.#seen.add(file);
  }

  track(environment: string, file: string, record: Tracked): void {
    const { files, folders, missing } = watchedPaths(record.observations);
    const logs = record.observations.flatMap(({ aspect, path }) => (aspect === 'wal' ? path : []));
    const paths = new Set([...files, ...folders, ...missing, ...logs].map(normalizePath));
    if (!this.#tracked.has(environment)) this.#tracked.set(environment, new Map());
    this.#tracked.get(environment)!.set(file, { ...record, paths });
    const { root } = this.server.config;
    this.server.watcher.add(
      [...paths].filter((path) => !path.startsWith(`${root}/`) && !path.includes('/node_modules/')),
    );
  }

  /** Returns the environment's `.dsx` modules that are out of date after a change to this path. */
  staleModules(environment: DevEnvironment, changed: string): EnvironmentModuleNode[] {
    const path = normalizePath(changed);
    return [...(this.#tracked.get(environment.name) ?? [])].flatMap(
      ([file, { paths, observations, serverFiles, lacksFile }]) => {
        const isRead =
          [...ancestors(path)].some((each) => paths.has(each)) && !isFresh(observations);
        const isStale = isRead || lacksFile || this.#serverModules(file, serverFiles).has(path);
        return isStale ? [...(environment.moduleGraph.getModulesByFile(file) ?? [])] : [];
      },
    );
  }

  /**
   * On each page load, invalidates the files whose inputs changed in a way that no watcher reports:
   * an environment variable, an ignored file, or a volatile run.
   */
  #beginPage(): void {
    const outdated = new Set<string>();
    for (const files of this.#tracked.values()) {
      for (const [file, { isVolatile, observations }] of files) {
        if (isVolatile || !isFresh(observations)) outdated.add(file);
      }
    }
    for (const file of outdated) this.#invalidate(file);
  }

  /**
   * Treats a second request for the same output as a page load. That happens when another server
   * sends the page, and the user reloads it.
   */
  #beforeServing(file: string): () => void {
    const files = this.#tracked.get('client');
    const last = files?.get(file);
    if (last?.wasServed && (last.isVolatile || !isFresh(last.observations))) this.#invalidate(file);
    return () => {
      const served = this.#tracked.get('client')?.get(file);
      if (served) served.wasServed = true;
    };
  }

  /** Invalidates the file in every environment, because all outputs must come from the same run. */
  #invalidate(file: string): void {
    compiler.expire(file);
    for (const { name, moduleGraph } of Object.values(this.server.environments)) {
      const record = this.#tracked.get(name)?.get(file);
      if (record) record.wasServed = false;
      for (const module of moduleGraph.getModulesByFile(file) ?? []) {
        moduleGraph.invalidateModule(module);
      }
    }
  }

  /** Returns the files that a `.dsx` file's server code imports, directly or indirectly. */
  #serverModules(dsxFile: string, serverFiles: string[]): Set<string> {
    const { client, ssr } = this.server.environments;
    // Only Vite knows which files a glob or a computed import resolves to.
    const ofClient = new Set(importsOf(client, dsxFile));
    const ofServer = ofClient.size > 0 ? importsOf(ssr, dsxFile) : [];
    return this.#withImports(
      new Set([...serverFiles, ...ofServer.filter((file) => !ofClient.has(file))]),
    );
  }

  #withImports(files: Set<string>): Set<string> {
    for (const file of files) {
      for (const imported of importsOf(this.server.environments.ssr, file)) files.add(imported);
    }
    return files;
  }

  #objectionTo(file: string): string | undefined {
    const { client } = this.server.environments;
    const error = this.#options.guardServerModules ? checkRequest(client, file) : undefined;
    if (!error) return this.#isPrivate(file) ? notices.privateFile() : undefined;
    this.server.config.logger.error(error.message);
    client.hot.send({ type: 'error', err: { message: error.message, stack: '' } });
    return error.message;
  }

  /** True if phase code or the server uses the file, and no client code imports it. */
  #isPrivate(requested: string): boolean {
    const file = realPath(requested);
    const isSame = (path: string): boolean => {
      if (!this.#realPaths.has(path)) this.#realPaths.set(path, realPath(path));
      return this.#realPaths.get(path) === file;
    };
    const records = [...this.#tracked.values()].flatMap((files) => [...files]);
    const isImported = records.some(
      ([dsxFile, { observations, serverFiles }]) =>
        observations.some(({ aspect, path }) => aspect === 'module' && isSame(path)) ||
        [...this.#serverModules(dsxFile, serverFiles)].some(isSame),
    );
    const { entry } = this.#options;
    // Assets are not private. A page that the entry rendered refers to its images and styles before
    // any client code imports them.
    const ofEntry = entry === undefined || isAsset(file) ? [] : this.#withImports(new Set([entry]));
    const isOfEntry = [...ofEntry].some(isSame);
    if (!isImported && !isOfEntry && !isServerOutput(this.server.config, file)) return false;
    return ![...this.server.environments.client.moduleGraph.fileToModulesMap].some(
      ([path, modules]) => isSame(path) && [...modules].some(({ importers }) => importers.size > 0),
    );
  }

  #log(error: unknown): void {
    if (error instanceof Error) this.server.ssrFixStacktrace(error);
    this.server.config.logger.error(error instanceof Error ? String(error.stack) : String(error));
  }

  /** Returns the client's files that have server code, each with its module id. */
  #servedFiles(): Map<string, string> {
    const files = [...(this.#tracked.get('client') ?? [])];
    return new Map(files.flatMap(([file, { moduleId }]) => (moduleId ? [[file, moduleId]] : [])));
  }

  #serveValues(options: HandlerOptions): Connect.NextHandleFunction {
    const { server } = this;
    const { onError = (error: unknown): void => this.#log(error) } = options;
    const load = async (id: string): Promise<void> => {
      for (const [file, moduleId] of this.#servedFiles()) {
        if (fileOf(moduleId) === fileOf(id)) await server.ssrLoadModule(file);
      }
    };
    const listener = toNodeListener(createLoadingHandler({ ...options, onError }, load));
    const endpoints = [ENDPOINT, posix.join(server.config.base, ENDPOINT)];
    return (request, response, next) =>
      endpoints.includes(request.url?.split('?')[0] ?? '')
        ? void listener(request, response)
        : next();
  }
}
