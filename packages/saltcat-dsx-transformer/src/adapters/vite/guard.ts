import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { isFileLoadingAllowed, normalizePath, send } from 'vite';
import type { Connect, ViteDevServer } from 'vite';
import { skipsDocuments } from './versions.ts';

/** The React and Preact plugins enable fast refresh only for ids that end like a TSX file. */
export const LANG = 'lang.tsx';

export function asksForSource(query: string): boolean {
  return /[?&](raw|url|inline|no-inline|worker|sharedworker)\b/.test(query);
}

interface Files {
  /** Returns the reason why a browser must not get this file, or undefined if it may. */
  objectionTo: (file: string) => string | undefined;
  /** Returns a function to call once the module has been sent. */
  beforeServing: (file: string) => () => void;
}

/**
 * Vite serves the raw text of any file under the root, unless it treats the request as one for a
 * module. So this middleware never passes on a request for a `.dsx` file. It responds with the
 * compiled module, or with an error.
 */
export function guard(
  server: ViteDevServer,
  { objectionTo, beforeServing }: Files,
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
    const sendError = (status: number, text: string): void =>
      void response.writeHead(status, { 'content-type': 'text/plain' }).end(text);

    const objection = objectionTo(file.replace(/\.map$/, ''));
    if (objection) return sendError(403, objection);
    // Windows opens the same file if dots, spaces or a stream name follow the file's name.
    if (!/\.dsx[. ]*(:.*)?$/i.test(file)) {
      const isPage = skipsDocuments && request.headers['sec-fetch-dest'] === 'document';
      if (path === '/' || isPage) return next();
      // Vite also serves `/db.ts` as `/db` and as `/db.js`, so check the file that the URL resolves
      // to.
      const id = path.replace(/\.map$/, '').replace(/^\/@id\//, '');
      return void server.environments.client.pluginContainer
        .resolveId(id)
        .catch(() => null)
        .then((resolved) => {
          const other = resolved?.id.split('?')[0] ?? file;
          const objectionToOther = other === file ? undefined : objectionTo(other);
          return objectionToOther ? sendError(403, objectionToOther) : next();
        });
    }
    if (!existsSync(file)) return sendError(404, 'Not found.');
    if (
      asksForSource(query) ||
      !path.endsWith('.dsx') ||
      !isFileLoadingAllowed(server.environments.client.config, file)
    ) {
      return sendError(403, 'A .dsx file is served only as a compiled module.');
    }
    const afterServing = beforeServing(file);
    server.environments.client
      .transformRequest(`${path.replace(/^\/@id\/+/, '/@fs/')}?${LANG}`)
      .then((result) => {
        if (!result) return sendError(404, 'Not found.');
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
