import { existsSync, readFileSync } from 'node:fs';
import { posix, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { normalizePath } from 'vite';
import type { Connect, ResolvedConfig, UserConfig, ViteDevServer } from 'vite';
import { DSXError } from '../../errors.ts';
import { problems } from '../../messages.ts';
import type { App } from '../../runtime/server/app.ts';
import { toNodeListener } from '../../runtime/server/node-listener.ts';

// Implements the plugin's `server` option: one module of the user's handles requests in dev, in
// preview and in production.

/** Becomes app.js, whose default export is a function from a Request to a Response. */
const APP = 'virtual:dsx/app';
/** Becomes server.js, a Node server for app.js and the client's files. */
const START = 'virtual:dsx/server';

export function isEntryId(id: string): boolean {
  return id === APP || id === START;
}

/** Makes one `vite build` write the client and then the server. */
export function entryConfig({ build, environments, builder }: UserConfig): UserConfig {
  const outDir = (environment: string, folder: string): string =>
    environments?.[environment]?.build?.outDir ?? posix.join(build?.outDir ?? 'dist', folder);
  // Vite 6 targets old browsers even on the server, and so rejects the top-level await in
  // server.js. This can go when we require Vite 7.
  const target = environments?.ssr?.build?.target ?? 'node20';
  const rollupOptions = {
    input: { app: APP, server: START },
    output: { entryFileNames: '[name].js' },
  };
  return {
    appType: 'custom',
    builder: builder ?? {},
    environments: {
      client: { build: { outDir: outDir('client', 'client') } },
      ssr: {
        build: {
          outDir: outDir('ssr', 'server'),
          ssr: true,
          copyPublicDir: false,
          target,
          rollupOptions,
        },
      },
    },
  };
}

function outDirOf({ root, environments }: ResolvedConfig, name: string): string {
  return resolve(root, environments[name]!.build.outDir);
}

function builtFile(config: ResolvedConfig, environment: string, name: string): string {
  const path = resolve(outDirOf(config, environment), name);
  if (!existsSync(path)) throw new DSXError(...problems.notBuilt(path));
  return path;
}

/**
 * Returns the source of app.js or server.js. `served` lists the client's files that have server
 * code. app.js imports them all, because a lazily loaded one may never render on the server.
 */
export function writeEntry(
  id: string,
  config: ResolvedConfig,
  entry: string,
  served: Set<string>,
): string {
  const quote = JSON.stringify;
  if (id === APP) {
    const template = readFileSync(builtFile(config, 'client', 'index.html'), 'utf8');
    return [
      `import app from ${quote(entry)};`,
      ...[...served].sort().map((file) => `import ${quote(file)};`),
      `if (typeof app !== 'function') throw new Error(${quote(problems.noServerEntry(posix.basename(entry))[1])});`,
      `export default (request) => app(request, { template: ${quote(template)} });`,
    ].join('\n');
  }
  const client = normalizePath(relative(outDirOf(config, 'ssr'), outDirOf(config, 'client')));
  const base = config.base.startsWith('/') ? config.base : '/';
  return [
    "import { resolve } from 'node:path';",
    "import { serve } from 'saltcat-dsx-transformer/node';",
    // React chooses its development or production build when it loads, so set this first.
    "process.env.NODE_ENV ??= 'production';",
    `const { default: respond } = await import(${quote(APP)});`,
    `const client = resolve(import.meta.dirname, ${quote(client)});`,
    `const { address, port } = (await serve(respond, { client, base: ${quote(base)} })).address();`,
    `console.log(\`Listening on http://\${address}:\${port}\` + ${quote(base)});`,
  ].join('\n');
}

export function previewMiddleware(config: ResolvedConfig): Connect.NextHandleFunction {
  const url = pathToFileURL(builtFile(config, 'ssr', 'app.js')).href;
  const listener = toNodeListener(async (request) => {
    const built = (await import(url)) as { default: (request: Request) => Promise<Response> };
    return built.default(request);
  });
  return (request, response) => void listener(request, response);
}

/**
 * Returns the middleware that runs the server entry in dev. `prepare` imports all server code that
 * a request may ask for.
 */
export function devMiddleware(
  server: ViteDevServer,
  entry: string,
  prepare: () => Promise<void>,
  log: (error: unknown) => void,
): Connect.NextHandleFunction {
  const listener = toNodeListener(async (request) => {
    try {
      const { default: app } = (await server.ssrLoadModule(entry)) as { default: App };
      if (typeof app !== 'function') throw new DSXError(...problems.noServerEntry(entry));
      if (request.method === 'POST') await prepare();
      const html = readFileSync(resolve(server.config.root, 'index.html'), 'utf8');
      const template = await server.transformIndexHtml('/index.html', html);
      return await app(request, { template, log });
    } catch (error) {
      if (error instanceof Response) return error;
      log(error);
      return failurePage(server.config.base);
    }
  });
  return (request, response) => void listener(request, response);
}

/**
 * Returns an error page, which Vite's client reloads once the code is fixed. The error may contain
 * server code, so it appears only in the terminal.
 */
function failurePage(base: string): Response {
  const script = `<script type="module" src="${posix.join(base, '@vite/client')}"></script>`;
  const html = `<!doctype html>${script}The server failed. Details are in the terminal.`;
  return new Response(html, { status: 500, headers: { 'content-type': 'text/html' } });
}
