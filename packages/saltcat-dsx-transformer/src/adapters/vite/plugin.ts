import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { normalizePath } from 'vite';
import type { Plugin, ResolvedConfig } from 'vite';
import { HANDLER_RULES, TRANSFORM_RULES, flag, validate } from '../../options.ts';
import { compiler } from '../../compiler.ts';
import type { Compiled } from '../../compiler.ts';
import { DSXError, describeThrown } from '../../errors.ts';
import { noInputs, watchedPaths } from '../../executor/observations.ts';
import { notices, problems } from '../../messages.ts';
import type { HandlerOptions } from '../../runtime/server/handler.ts';
import { ENDPOINT } from '../../runtime/shared/registry.ts';
import type { Demands } from '../../settings.ts';
import { decodeSource } from '../../text/source.ts';
import { redact, targetFor } from '../shared.ts';
import type { AdapterOptions } from '../shared.ts';
import { BuildWatcher } from './build-watcher.ts';
import { DevServer } from './dev-server.ts';
import { LANG, asksForSource } from './guard.ts';
import { configuredImportSource, fastRefreshHook, scanOptions } from './versions.ts';

export interface DSXPluginOptions extends AdapterOptions {
  /** For the dev server's handler at `/_dsx`. With `false`, the app serves that path itself. */
  handler?: HandlerOptions | false;
}

const DSX = /^[^?\0]*\.dsx(\?|$)/;

function split(id: string): [file: string, query: string] {
  const [, file = '', query = ''] = /^([^?]*)(.*)$/s.exec(id)!;
  return [file, query];
}

function sourceRequest(file: string): DSXError {
  return new DSXError(...problems.sourceRequest(file));
}

/** What Vite's config decides for every file. */
function demandsOf(config: ResolvedConfig): Partial<Demands> {
  // One run serves the browser and the server, and it takes place in Node.
  const env: Record<string, unknown> = { ...config.env, SSR: true };
  for (const [key, value] of Object.entries(config.define ?? {})) {
    const name = /^import\.meta\.env\.(\w+)$/.exec(key)?.[1];
    if (name) env[name] = definedValue(value);
  }
  // A relative base, or that of a CDN, says nothing of where the server is.
  const hasBasePath = /^\/[^/]/.test(config.base);
  return {
    lowersJsx: true,
    defaultImportSource: configuredImportSource(config),
    bundler: { root: config.root, env },
    endpoint: hasBasePath ? posix.join(config.base, ENDPOINT) : undefined,
  };
}

/** A `define` is code. One that is not a literal has a value only where the bundle runs. */
function definedValue(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value.replace(/^'([^"\\]*)'$/, '"$1"')) : value;
  } catch {
    return undefined;
  }
}

export function dsxPlugin(pluginOptions: DSXPluginOptions = {}): Plugin {
  const handlerRules = pluginOptions?.handler === false ? flag : HANDLER_RULES;
  const rules = { ...TRANSFORM_RULES, handler: handlerRules };
  const { handler = {}, ...options } = validate(pluginOptions, rules);
  let dev: DevServer | undefined;
  let common: Partial<Demands> = {};
  /** By environment. */
  const watchers = new Map<string, BuildWatcher>();
  let hasServerCode = false;

  const compileFile = async (filename: string, demands: Demands): Promise<Compiled> => {
    const source = decodeSource(await readFile(filename), filename);
    return compiler.compile(source, { ...options, filename }, { ...common, ...demands });
  };

  const scan = (id: string): Promise<string> =>
    compileFile(split(id)[0], {
      inputs: noInputs(),
      chooseTarget: targetFor(false),
      consumer: 'dsx:scan',
    }).then(
      ({ code }) => code,
      // The error is reported when the browser asks for the file.
      () => '',
    );

  return {
    name: 'dsx',
    enforce: 'pre',

    config({ build: { assetsInlineLimit: limit } = {} }) {
      // An inlined asset would pass `generateBundle` unseen.
      const assetsInlineLimit = (file: string, content: Buffer): boolean | undefined => {
        if (DSX.test(file)) return false;
        return typeof limit === 'number' ? content.length < limit : limit?.(file, content);
      };
      return {
        build: { assetsInlineLimit },
        optimizeDeps: scanOptions(DSX, scan),
      };
    },

    configResolved(config) {
      common = demandsOf(config);
    },

    configureServer(server) {
      dev = new DevServer(server, handler);
    },

    configurePreviewServer(server) {
      if (handler === false) return undefined;
      // After Vite's own, so that `preview.proxy` can lead to a real server.
      return () => {
        server.middlewares.use(ENDPOINT, (request, response, next) => {
          if (request.method !== 'POST') return next();
          const message = notices.needsServer(common.endpoint ?? ENDPOINT);
          server.config.logger.warnOnce(message);
          response.writeHead(501, { 'content-type': 'text/plain' }).end(message);
        });
      };
    },

    buildStart() {
      const { name, mode } = this.environment;
      if (mode !== 'build' || !this.meta.watchMode) return;
      if (!watchers.has(name)) watchers.set(name, new BuildWatcher());
      watchers.get(name)!.reset();
    },

    closeWatcher() {
      for (const watcher of watchers.values()) watcher.close();
      watchers.clear();
    },

    ...fastRefreshHook(DSX),

    resolveId: {
      filter: { id: DSX },
      async handler(source, importer, settings) {
        const [path, query] = split(source);
        if (asksForSource(query) || ('scan' in settings && settings.scan)) return null;
        const resolved = await this.resolve(path, importer, { ...settings, skipSelf: true });
        if (!resolved || resolved.external) return resolved;
        return { ...resolved, id: `${split(resolved.id)[0]}?${LANG}` };
      },
    },

    // Not `transform`: Vite would keep the loaded source, phase code and all, for the source map.
    load: {
      filter: { id: DSX },
      async handler(id) {
        const [file, query] = split(id);
        const { name, config } = this.environment;
        const isServer = config.consumer === 'server';
        if (asksForSource(query)) {
          if (isServer) return null;
          throw sourceRequest(file);
        }
        dev?.beforeCompiling(file);
        const inputs = noInputs();
        const hot = dev !== undefined && !isServer;
        let compiled: Compiled | undefined;
        try {
          compiled = await compileFile(file, {
            inputs,
            hot,
            hasMap: true,
            consumer: name,
            chooseTarget: targetFor(isServer),
          });
          hasServerCode ||= compiled.id !== '';
          return { code: compiled.code, map: compiled.map, moduleType: 'js' };
        } catch (error) {
          if (!dev) throw error;
          config.logger.error(describeThrown(error));
          throw redact(error);
        } finally {
          if (dev) {
            const resolver = dev.server.environments.ssr.pluginContainer;
            const specifiers = compiled?.serverImports ?? [];
            const found = await Promise.all(
              specifiers.map((each) => resolver.resolveId(each, file).catch(() => null)),
            );
            const serverFiles = found.flatMap((each) =>
              each && !each.external ? normalizePath(split(each.id)[0]) : [],
            );
            dev.track(name, file, {
              ...inputs,
              serverFiles,
              lacksFile: specifiers.some((each, index) => each.startsWith('.') && !found[index]),
              moduleId: compiled?.id,
            });
          } else {
            const { files, folders } = watchedPaths(inputs.observations);
            const watcher = watchers.get(name);
            watcher?.track(file, inputs.observations);
            for (const path of [file, ...files, ...folders]) this.addWatchFile(path);
            if (watcher) this.addWatchFile(watcher.signal);
          }
        }
      },
    },

    // Unlike `hotUpdate`, this is called with hot updates turned off too.
    watchChange(path) {
      for (const environment of Object.values(dev?.server.environments ?? {})) {
        for (const module of dev!.staleModules(environment, path)) {
          environment.moduleGraph.invalidateModule(module);
        }
      }
    },

    hotUpdate({ file, modules }) {
      const stale = dev?.staleModules(this.environment, file) ?? [];
      return stale.length > 0 ? [...new Set([...modules, ...stale])] : undefined;
    },

    generateBundle(_, bundle) {
      const { config } = this.environment;
      if (config.consumer === 'server') return;
      // An app with a `builder` makes its server in the same build.
      if (hasServerCode && handler !== false && !config.builder) {
        config.logger.warnOnce(notices.needsServer(common.endpoint ?? ENDPOINT));
      }
      for (const output of Object.values(bundle)) {
        const file =
          output.type === 'asset'
            ? output.originalFileNames.find((each) => DSX.test(each))
            : undefined;
        if (file && !output.fileName.endsWith('.css')) throw sourceRequest(file);
      }
    },
  };
}
