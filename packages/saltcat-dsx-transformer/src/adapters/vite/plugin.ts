import { readFile } from 'node:fs/promises';
import { normalizePath } from 'vite';
import type { Plugin } from 'vite';
import { compiler } from '../../compiler.ts';
import type { Compiled } from '../../compiler.ts';
import { DSXError, describeThrown } from '../../errors.ts';
import { noInputs, watchedPaths } from '../../executor/observations.ts';
import { checkOptions } from '../../options.ts';
import type { HandlerOptions } from '../../runtime/server/handler.ts';
import type { Demands } from '../../settings.ts';
import { decodeSource } from '../../text/source.ts';
import { redact, targetFor } from '../shared.ts';
import type { AdapterOptions } from '../shared.ts';
import { DevServer } from './dev-server.ts';
import { LANG, asksForSource } from './guard.ts';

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
  return new DSXError(
    'DSX_SOURCE_REQUEST',
    `The source of ${file} holds its phase code, so it cannot be sent to a browser as text or as an asset.`,
  );
}

export function dsxPlugin({ handler = {}, ...options }: DSXPluginOptions = {}): Plugin {
  checkOptions(options);
  let dev: DevServer | undefined;
  let defaultImportSource: string | undefined;

  const compileFile = async (filename: string, demands: Demands): Promise<Compiled> => {
    const source = decodeSource(await readFile(filename), filename);
    return compiler.compile(
      source,
      { ...options, filename },
      { ...demands, lowersJsx: true, defaultImportSource },
    );
  };

  /** Lets the dependency scanner see into `.dsx` files, so that it need not reload the page later. */
  const scanner: Plugin = {
    name: 'dsx:scan',
    load: {
      filter: { id: DSX },
      handler: (id) =>
        compileFile(split(id)[0], { inputs: noInputs(), chooseTarget: targetFor(false) }).then(
          ({ code }) => ({ code, moduleType: 'js' }),
          // The error is reported when the browser asks for the file.
          () => ({ code: '', moduleType: 'js' }),
        ),
    },
  };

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
        optimizeDeps: { extensions: ['.dsx'], rolldownOptions: { plugins: [scanner] } },
      };
    },

    configResolved({ oxc }) {
      defaultImportSource = oxc && typeof oxc.jsx === 'object' ? oxc.jsx.importSource : undefined;
    },

    configureServer(server) {
      dev = new DevServer(server, handler);
    },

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
        const inputs = noInputs();
        const hot = dev !== undefined && !isServer;
        let compiled: Compiled | undefined;
        try {
          compiled = await compileFile(file, {
            inputs,
            hot,
            hasMap: true,
            chooseTarget: targetFor(isServer),
          });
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
              observations: inputs.observations,
              serverFiles,
              lacksFile: specifiers.some((each, index) => each.startsWith('.') && !found[index]),
              moduleId: compiled?.id,
            });
          } else {
            for (const path of [file, ...Object.values(watchedPaths(inputs.observations)).flat()])
              this.addWatchFile(path);
          }
        }
      },
    },

    // Unlike `hotUpdate`, this is called with hot updates turned off too.
    watchChange(path) {
      for (const environment of Object.values(dev?.server.environments ?? {})) {
        for (const module of dev!.staleModules(environment, path))
          environment.moduleGraph.invalidateModule(module);
      }
    },

    hotUpdate({ file, modules }) {
      const stale = dev?.staleModules(this.environment, file) ?? [];
      return stale.length > 0 ? [...new Set([...modules, ...stale])] : undefined;
    },

    generateBundle(_, bundle) {
      if (this.environment.config.consumer === 'server') return;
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
