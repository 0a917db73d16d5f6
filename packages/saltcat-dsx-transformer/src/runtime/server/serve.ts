import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { SERVE_RULES, validate } from '../../options.ts';
import { toNodeListener } from './node-listener.ts';

/** The options of `serve`. */
export interface ServeOptions {
  /** The folder of the client's build. Its files are served as they are. */
  client?: string | URL;
  /** The path under which those files are served. Default: `/`. */
  base?: string;
  /** The port to listen on. Default: the environment variable `PORT`, or else 3000. */
  port?: number;
  /** The address to listen on. Default: the environment variable `HOST`, or else 127.0.0.1. */
  host?: string;
}

/**
 * Starts a Node server for a built app, and resolves to it once it is listening. It serves the
 * files in `client`, and passes every other request to `respond`. Rejects if an option is invalid
 * or the port is in use.
 *
 * @example
 * ```js
 * import { readFile } from 'node:fs/promises';
 * import { serve } from 'saltcat-dsx-transformer/node';
 *
 * // `app` is what `createApp` returned.
 * const template = await readFile('dist/client/index.html', 'utf8');
 * const server = await serve((request) => app(request, { template }), { client: 'dist/client' });
 * ```
 */
export async function serve(
  respond: (request: Request) => Response | Promise<Response>,
  options: ServeOptions = {},
): Promise<Server> {
  const {
    client,
    base = '/',
    port = Number(process.env.PORT || 3000),
    // Treat an empty variable as unset. With an empty host, Node would listen on every interface.
    host = process.env.HOST || '127.0.0.1',
  } = validate(options, SERVE_RULES, ' of serve');
  const listener = toNodeListener(respond);
  const folder = client instanceof URL ? fileURLToPath(client) : client;
  // Try no extensions, so that `/` is rendered as a page and not served as the bare index.html.
  const files = folder === undefined ? undefined : sirv(folder, { etag: true, extensions: [] });
  const prefix = base.replace(/\/?$/, '/');

  const server = createServer((request, response) => {
    const { url = '/', method } = request;
    const next = (): void => {
      request.url = url;
      void listener(request, response);
    };
    if (!files || !url.startsWith(prefix) || (method !== 'GET' && method !== 'HEAD')) return next();
    request.url = url.slice(prefix.length - 1);
    files(request, response, next);
  });
  await once(server.listen(port, host), 'listening');
  return server;
}
