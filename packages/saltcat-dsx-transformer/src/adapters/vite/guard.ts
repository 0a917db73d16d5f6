import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isFileLoadingAllowed, normalizePath, send } from 'vite';
import type { Connect, ViteDevServer } from 'vite';

/** The React and Preact plugins give fast refresh to ids that end like a TSX file. */
export const LANG = 'lang.tsx';

export function asksForSource(query: string): boolean {
  return /[?&](raw|url|inline|no-inline|worker|sharedworker)\b/.test(query);
}

interface Files {
  isPrivate: (file: string) => boolean;
  /** Gives a function to call once the module has been sent. */
  beforeServing: (file: string) => () => void;
}

/**
 * Vite serves any file under the root as it is, whenever it does not take a request for a module's.
 * So no request for a `.dsx` file is passed on: it is answered here, compiled or not at all.
 */
export function guard(
  server: ViteDevServer,
  { isPrivate, beforeServing }: Files,
): Connect.NextHandleFunction {
  const { config } = server;
  return (request, response, next) => {
    const [, encoded = '', query = ''] = /^([^?#]*)([^#]*)/.exec(request.url ?? '')!;
    const decoded = decodeLeniently(encoded);
    const path = decoded.startsWith(config.base) ? decoded.slice(config.base.length - 1) : decoded;
    const absolute = /^\/@(?:fs|id)\/(.*)/s.exec(path)?.[1];
    const file = normalizePath(
      absolute === undefined ? resolve(config.root, `.${path}`) : resolve('/', absolute),
    );
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { 'content-type': 'text/plain' }).end(text);

    // Windows opens a file under a name with dots, spaces or a stream after it.
    if (!/\.dsx[. ]*(:.*)?$/i.test(file)) {
      return isPrivate(file.replace(/\.map$/, ''))
        ? refuse(403, 'This file is for the server or the build, and no client code imports it.')
        : next();
    }
    if (!existsSync(file)) return refuse(404, 'Not found.');
    if (
      asksForSource(query) ||
      !path.endsWith('.dsx') ||
      !isFileLoadingAllowed(server.environments.client.config, file)
    ) {
      return refuse(403, 'A .dsx file is served only as a compiled module.');
    }
    const afterServing = beforeServing(file);
    server.environments.client
      .transformRequest(`${path.replace(/^\/@id\/+/, '/@fs/')}?${LANG}`)
      .then((result) => {
        if (!result) return refuse(404, 'Not found.');
        afterServing();
        const { code, etag, map } = result;
        send(request, response, code, 'js', { etag, map, headers: config.server.headers });
      }, next);
  };
}

function decodeLeniently(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
