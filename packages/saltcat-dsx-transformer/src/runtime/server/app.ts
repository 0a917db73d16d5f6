import { DSXError } from '../../errors.ts';
import { optionErrors, runtimeErrors } from '../../messages.ts';
import { APP_RULES, HANDLER_RULES, validate } from '../../options.ts';
import { ENDPOINT } from '../shared/registry.ts';
import { createHandler } from './handler.ts';
import type { HandlerOptions } from './handler.ts';
import { renderWithValues } from './render.ts';
import { errorResponse } from './responses.ts';
import { streamWithValues } from './stream.ts';

/** The options of `createApp`. */
export interface AppOptions extends HandlerOptions {
  /** Renders a page to a string, with React or Preact. It may be called more than once for a request. */
  render?: (request: Request) => string | Promise<string>;
  /**
   * Renders a page to a stream, with React. If neither this nor `render` is set, the template is
   * sent unchanged and the browser renders the page.
   */
  stream?: (request: Request) => ReadableStream<Uint8Array> | Promise<ReadableStream<Uint8Array>>;
}

/** What the host passes to a server entry with each request. */
export interface Site {
  /** The built index.html. The rendered page replaces its `<!--app-->` comment. */
  template: string;
  /** The host's log, which is used if the app has no `onError`. */
  log?: (error: unknown) => void;
}

/** The function that `createApp` returns. It answers every request to the app. */
export type App = (request: Request, site: Site) => Promise<Response>;

const PLACEHOLDER = '<!--app-->';

/** A page contains one user's values, so it must not be cached. */
const HEADERS = { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' };

/**
 * Returns a request handler for the whole app. It serves values and actions at `_dsx`, and renders
 * a page for every other path. If a page fails, it calls `onError` and responds with 500.
 *
 * `createApp` throws `DSX_OPTIONS` if an option is invalid, or if both `render` and `stream` are
 * set.
 *
 * @example
 * ```jsx
 * import { renderToReadableStream } from 'react-dom/server';
 * import { createApp } from 'saltcat-dsx-transformer/server';
 * import App from './App.dsx';
 *
 * export default createApp({
 *   context: (request) => ({ user: findUser(request) }),
 *   stream: (request) => renderToReadableStream(<App url={request.url} />),
 * });
 * ```
 */
export function createApp(options: AppOptions = {}): App {
  const checked = validate(options, { ...HANDLER_RULES, ...APP_RULES }, ' of createApp');
  const { render, stream, ...handlerOptions } = checked;
  const { context } = handlerOptions;
  if (render && stream) {
    throw new DSXError('DSX_OPTIONS', optionErrors.exclusive('render', 'stream', ' of createApp'));
  }

  async function page(request: Request, template: string): Promise<BodyInit> {
    if (render) {
      const [before, after] = split(template);
      const { html, script } = await renderWithValues(request, () => render(request), { context });
      const end = after.includes('</body>') ? after.lastIndexOf('</body>') : after.length;
      return before + html + after.slice(0, end) + script + after.slice(end);
    }
    if (!stream) return template;
    const [before, after] = split(template);
    const body = await streamWithValues(request, () => stream(request), { context });
    const encoder = new TextEncoder();
    return body.pipeThrough(
      new TransformStream({
        start: (output) => output.enqueue(encoder.encode(before)),
        flush: (output) => output.enqueue(encoder.encode(after)),
      }),
    );
  }

  return async (request, { template, log = (error) => console.error(error) }) => {
    const { onError = log } = handlerOptions;
    if (new URL(request.url).pathname.endsWith(ENDPOINT)) {
      return createHandler({ ...handlerOptions, onError })(request);
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return errorResponse(405, 'Method not allowed', { allow: 'GET, HEAD' });
    }
    try {
      return new Response(await page(request, template), { headers: HEADERS });
    } catch (error) {
      if (error instanceof Response) return error;
      onError(error, request);
      return errorResponse(500, 'Internal server error');
    }
  };
}

function split(template: string): [before: string, after: string] {
  const offset = template.indexOf(PLACEHOLDER);
  if (offset < 0) throw new DSXError('DSX_RENDER', runtimeErrors.noPlaceholder());
  return [template.slice(0, offset), template.slice(offset + PLACEHOLDER.length)];
}
