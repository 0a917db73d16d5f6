import { normalizePath } from 'vite';
import type { Connect, DevEnvironment, EnvironmentModuleNode, ViteDevServer } from 'vite';
import { ancestors, isFresh, watchedPaths } from '../../executor/observations.ts';
import type { Observation } from '../../executor/observations.ts';
import { createLoadingHandler } from '../../runtime/server/handler.ts';
import type { HandlerOptions } from '../../runtime/server/handler.ts';
import { toNodeListener } from '../../runtime/server/node-listener.ts';
import { ENDPOINT, fileOf } from '../../runtime/shared/registry.ts';
import { guard } from './guard.ts';

/** What one `.dsx` file depended on when an environment last compiled it. */
export interface Tracked {
  observations: Observation[];
  /** The files that its server code imports. */
  serverFiles: string[];
  /** Whether its server code imports a file that was not there, which any change may bring. */
  lacksFile: boolean;
  /** The id under which a browser asks for its server values. */
  moduleId: string | undefined;
}

/** The plugin's work in a dev server: watching, serving values, and keeping phase code private. */
export class DevServer {
  readonly server: ViteDevServer;
  private readonly tracked = new Map<string, Map<string, Tracked & { paths: Set<string> }>>();

  constructor(server: ViteDevServer, handlerOptions: HandlerOptions | false) {
    this.server = server;
    server.middlewares.use(guard(server, (file) => this.isPrivate(file)));
    if (handlerOptions) server.middlewares.use(this.serveValues(handlerOptions));
    // Vite reports only files, and an empty folder changes a listing too.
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

  track(environment: string, file: string, record: Tracked): void {
    const { files, folders, missing } = watchedPaths(record.observations);
    const paths = new Set([...files, ...folders, ...missing].map(normalizePath));
    if (!this.tracked.has(environment)) this.tracked.set(environment, new Map());
    this.tracked.get(environment)!.set(file, { ...record, paths });
    const { root } = this.server.config;
    this.server.watcher.add(
      [...paths].filter((path) => !path.startsWith(`${root}/`) && !path.includes('/node_modules/')),
    );
  }

  /** The environment's `.dsx` modules that a change at `path` has outdated. */
  staleModules(environment: DevEnvironment, changed: string): EnvironmentModuleNode[] {
    const path = normalizePath(changed);
    return [...(this.tracked.get(environment.name) ?? [])].flatMap(
      ([file, { paths, observations, serverFiles, lacksFile }]) => {
        const isRead =
          [...ancestors(path)].some((each) => paths.has(each)) && !isFresh(observations);
        const isStale = isRead || lacksFile || this.withImports(serverFiles).has(path);
        return isStale ? [...(environment.moduleGraph.getModulesByFile(file) ?? [])] : [];
      },
    );
  }

  /** Files, and all that the server has loaded for them. */
  private withImports(files: string[]): Set<string> {
    const all = new Set(files);
    for (const file of all) {
      for (const module of this.server.environments.ssr.moduleGraph.getModulesByFile(file) ?? []) {
        for (const imported of module.importedModules) if (imported.file) all.add(imported.file);
      }
    }
    return all;
  }

  /** Whether phase code imports the file, and no client code does. */
  private isPrivate(file: string): boolean {
    const records = [...this.tracked.values()].flatMap((files) => [...files.values()]);
    const isImported =
      records.some(({ observations }) =>
        observations.some(
          ({ aspect, path }) => aspect === 'module' && normalizePath(path) === file,
        ),
      ) || this.withImports(records.flatMap(({ serverFiles }) => serverFiles)).has(file);
    if (!isImported) return false;
    const modules = this.server.environments.client.moduleGraph.getModulesByFile(file) ?? [];
    return ![...modules].some(({ importers }) => importers.size > 0);
  }

  private serveValues(options: HandlerOptions): Connect.NextHandleFunction {
    const { server } = this;
    const onError = (error: unknown): void => {
      if (error instanceof Error) server.ssrFixStacktrace(error);
      server.config.logger.error(error instanceof Error ? String(error.stack) : String(error));
    };
    const load = async (id: string): Promise<void> => {
      for (const [file, { moduleId }] of this.tracked.get('client') ?? []) {
        if (moduleId !== undefined && fileOf(moduleId) === fileOf(id))
          await server.ssrLoadModule(file);
      }
    };
    const listener = toNodeListener(createLoadingHandler({ onError, ...options }, load));
    return (request, response, next) =>
      request.url === ENDPOINT ? void listener(request, response) : next();
  }
}
