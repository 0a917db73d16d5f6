import { readFile } from 'node:fs/promises';
import { posix, resolve } from 'node:path';
import { normalizePath } from 'vite';
import type { Plugin, ResolvedConfig } from 'vite';
import { HANDLER_RULES, TRANSFORM_RULES, flag, text, validate } from '../../options.ts';
import { compiler } from '../../compiler.ts';
import type { Compiled } from '../../compiler.ts';
import { DSXError, describeThrown } from '../../errors.ts';
import { noInputs, watchedPaths } from '../../executor/observations.ts';
import { notices, optionErrors, problems } from '../../messages.ts';
import type { HandlerOptions } from '../../runtime/server/handler.ts';
import { ENDPOINT } from '../../runtime/shared/registry.ts';
import type { Demands } from '../../settings.ts';
import { decodeSource } from '../../text/source.ts';
import { SERVER_ONLY, hasServerName } from '../server-modules.ts';
import { redact, targetFor } from '../shared.ts';
import type { AdapterOptions } from '../shared.ts';
import { BuildWatcher } from './build-watcher.ts';
import { DevServer } from './dev-server.ts';
import { LANG, asksForSource } from './guard.ts';
import { entryConfig, isEntryId, previewMiddleware, writeEntry } from './server-entry.ts';
import { SERVER_ONLY_ID, checkBuild, workerGuard } from './server-modules.ts';
import { configuredImportSource, fastRefreshHook, scanOptions } from './versions.ts';

/** The options of `dsxPlugin`. */
export interface DSXPluginOptions extends AdapterOptions {
  /**
   * Options for the dev server's handler at `/_dsx`. With `false`, the app serves that path itself.
   */
  handler?: HandlerOptions | false;
  /**
   * The path of the server entry, relative to Vite's root. Its default export handles requests in
   * dev, in `vite preview` and in production. See `createApp`. It cannot be used with `handler`.
   */
  server?: string;
}

const DSX = /^[^?\0]*\.dsx(\?|$)/;

/** The ids that the plugin resolves or loads. */
const OWN_IDS = /^[^?\0]*\.dsx(\?|$)|^\0?(server-only|virtual:dsx\/\w+)$/;

function split(id: string): [file: string, query: string] {
  const [, file = '', query = ''] = /^([^?]*)(.*)$/s.exec(id)!;
  return [file, query];
}

function sourceRequest(file: string): DSXError {
  return new DSXError(...problems.sourceRequest(file));
}

/** Returns the settings that Vite's config imposes on every file. */
function demandsOf(config: ResolvedConfig): Partial<Demands> {
  // `SSR` is always true, because one run in Node produces both the browser's and the server's
  // output.
  const env: Record<string, unknown> = { ...config.env, SSR: true };
  for (const [key, value] of Object.entries(config.define ?? {})) {
    const name = /^import\.meta\.env\.(\w+)$/.exec(key)?.[1];
    if (name) env[name] = definedValue(value);
  }
  // A relative base, or the URL of a CDN, does not tell us where the server is.
  const hasBasePath = /^\/[^/]/.test(config.base);
  return {
    lowersJsx: true,
    defaultImportSource: configuredImportSource(config),
    bundler: { root: config.root, env },
    endpoint: hasBasePath ? posix.join(config.base, ENDPOINT) : undefined,
  };
}

/**
 * Parses a `define` entry, which is source code. Returns undefined unless it is a literal, because
 * other code can only be evaluated where the bundle runs.
 */
function definedValue(value: unknown): unknown {
  try {
    return typeof value === 'string' ? JSON.parse(value.replace(/^'([^"\\]*)'$/, '"$1"')) : value;
  } catch {
    return undefined;
  }
}

/** Under Vitest with jsdom, the client's modules run in Node. In Vitest's browser mode they do not. */
function runsTestsInNode({
  plugins,
  test,
}: ResolvedConfig & { test?: { browser?: { enabled?: boolean } } }): boolean {
  if (test?.browser?.enabled) return false;
  const names = plugins.map(({ name }) => name);
  return names.some((name) => /^vitest(:|$)/.test(name)) && !names.includes('vitest:browser');
}

/**
 * Returns the Vite plugin, which compiles `.dsx` files and runs their server code in the dev
 * server. Throws `DSX_OPTIONS` if an option is invalid.
 *
 * @example
 * ```js
 * // vite.config.js
 * import react from '@vitejs/plugin-react';
 * import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
 *
 * export default { plugins: [dsxPlugin(), react()] };
 * ```
 */
export function dsxPlugin(pluginOptions: DSXPluginOptions = {}): Plugin {
  const handlerRules = pluginOptions?.handler === false ? flag : HANDLER_RULES;
  const rules = {
    ...TRANSFORM_RULES,
    handler: handlerRules,
    server: text,
    guardServerModules: flag,
  };
  const {
    server: entryName,
    handler = entryName ? false : {},
    guardServerModules = true,
    ...options
  } = validate(pluginOptions, rules);
  if (entryName && handler) {
    throw new DSXError('DSX_OPTIONS', optionErrors.exclusive('server', 'handler', ''));
  }
  const entryOf = ({ root }: ResolvedConfig): string | undefined =>
    entryName && normalizePath(resolve(root, entryName));
  let isTest = false;
  let dev: DevServer | undefined;
  let common: Partial<Demands> = {};
  /** The watchers, by the name of their environment. */
  const watchers = new Map<string, BuildWatcher>();
  /** The client's files that have server code. */
  const served = new Set<string>();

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
    // The server's build needs to know what the client's build found.
    sharedDuringBuild: entryName !== undefined,

    config(userConfig) {
      const limit = userConfig.build?.assetsInlineLimit;
      // Never inline these files. The check in `generateBundle` does not see inlined assets.
      const assetsInlineLimit = (file: string, content: Buffer): boolean | undefined => {
        if (DSX.test(file) || (guardServerModules && hasServerName(file))) return false;
        return typeof limit === 'number' ? content.length < limit : limit?.(file, content);
      };
      return {
        build: { assetsInlineLimit },
        optimizeDeps: { ...scanOptions(DSX, scan), exclude: [SERVER_ONLY] },
        ssr: { noExternal: [SERVER_ONLY] },
        ...(guardServerModules && { worker: { plugins: () => [workerGuard()] } }),
        ...(entryName && entryConfig(userConfig)),
      };
    },

    configResolved(config) {
      common = demandsOf(config);
      isTest = runsTestsInNode(config);
    },

    configureServer(server) {
      const created = new DevServer(server, {
        handler,
        entry: entryOf(server.config),
        guardServerModules,
      });
      dev = created;
      return () => created.mountEntry();
    },

    configurePreviewServer(server) {
      if (entryName) return () => void server.middlewares.use(previewMiddleware(server.config));
      if (handler === false) return undefined;
      // Add this after Vite's own middleware, so that `preview.proxy` can forward to a real server.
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
      if (name === 'client') served.clear();
      if (mode !== 'build' || !this.meta.watchMode) return;
      if (!watchers.has(name)) watchers.set(name, new BuildWatcher());
      watchers.get(name)!.reset();
    },

    buildEnd() {
      const { mode, config } = this.environment;
      const isClientBuild = mode === 'build' && config.consumer === 'client';
      if (isClientBuild && guardServerModules) checkBuild(this, config.root);
    },

    closeWatcher() {
      for (const watcher of watchers.values()) watcher.close();
      watchers.clear();
    },

    ...fastRefreshHook(DSX),

    resolveId: {
      filter: { id: OWN_IDS },
      async handler(source, importer, settings) {
        if (source === SERVER_ONLY) return SERVER_ONLY_ID;
        if (!DSX.test(source)) {
          return isEntryId(source) && this.environment.mode === 'build' ? source : null;
        }
        const [path, query] = split(source);
        if (asksForSource(query) || ('scan' in settings && settings.scan)) return null;
        const resolved = await this.resolve(path, importer, { ...settings, skipSelf: true });
        if (!resolved || resolved.external) return resolved;
        return { ...resolved, id: `${split(resolved.id)[0]}?${LANG}` };
      },
    },

    // Compile in `load`, not `transform`. Otherwise Vite would keep the original source for the
    // source map, including its phase code.
    load: {
      filter: { id: OWN_IDS },
      async handler(id) {
        if (id === SERVER_ONLY_ID) {
          const { environment } = this;
          const isBrowser = environment.config.consumer === 'client' && !isTest;
          if (environment.mode !== 'dev' || !isBrowser || !guardServerModules) return '';
          return `throw new Error(${JSON.stringify(problems.serverModule([SERVER_ONLY])[1])});`;
        }
        if (!DSX.test(id)) {
          const top = this.environment.getTopLevelConfig();
          const entry = entryOf(top);
          return entry && isEntryId(id) && !dev ? writeEntry(id, top, entry, served) : null;
        }
        const [file, query] = split(id);
        const { name, config } = this.environment;
        const isServer = config.consumer === 'server' || isTest;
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
          if (compiled.id !== '' && !isServer) served.add(file);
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

    // Unlike `hotUpdate`, this hook is called even when hot updates are turned off.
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
      // An app with a `builder` builds its server in the same command, so it needs no warning.
      if (served.size > 0 && handler !== false && !config.builder) {
        config.logger.warnOnce(notices.needsServer(common.endpoint ?? ENDPOINT));
      }
      for (const output of Object.values(bundle)) {
        if (output.type !== 'asset') continue;
        const source = output.originalFileNames.find((each) => DSX.test(each));
        if (source && !output.fileName.endsWith('.css')) throw sourceRequest(source);
        const leak = guardServerModules && output.originalFileNames.find(hasServerName);
        if (leak) throw new DSXError(...problems.serverModule([leak]));
      }
    },
  };
}
