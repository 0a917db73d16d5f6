import { HANDLER_RULES, normalizeOrigin, validate } from '../../options.ts';
import { TOO_LARGE, UNKNOWN_MODULE } from '../shared/protocol.ts';
import { findServerCode } from '../shared/registry.ts';
import type { RequestScope, ServerCode } from '../shared/registry.ts';
import type { RenderOptions } from './page-values.ts';
import { readCall } from './read-call.ts';
import type { Call, Query } from './read-call.ts';
import { forward, joinAnswers, json, errorResponse } from './responses.ts';

/** The options of `createHandler`. */
export interface HandlerOptions extends RenderOptions {
  /** The largest request body to accept, in bytes. Default: 65,536. */
  bodyLimit?: number;
  /**
   * Origins to accept in addition to the request's own, such as `https://example.com` behind a
   * proxy.
   */
  origins?: string[];
  /**
   * Called with each error in server code. The browser never sees these errors. Default:
   * `console.error`.
   */
  onError?: (error: unknown, request: Request) => void;
}

/** Answers a browser's request for server values or for an action. */
export type Handler = (request: Request) => Promise<Response>;

/**
 * Returns the handler for the browser's requests for server values and actions. Mount it at
 * `/_dsx`. It can serve only the `.dsx` files that this process has imported, compiled for `node`.
 *
 * If server code fails, the handler calls `onError` and responds with 500. `createHandler` itself
 * throws `DSX_OPTIONS` if an option is invalid.
 *
 * @example
 * ```js
 * import express from 'express';
 * import { createHandler, toNodeListener } from 'saltcat-dsx-transformer/server';
 * import './App.dsx';
 *
 * const handler = createHandler({ context: (request) => ({ user: findUser(request) }) });
 * const app = express();
 * app.post('/_dsx', toNodeListener(handler));
 * ```
 */
export function createHandler(options: HandlerOptions = {}): Handler {
  return createLoadingHandler(validate(options, HANDLER_RULES, ' of createHandler'), () => {});
}

/**
 * Like `createHandler`, but calls `load` before each lookup, so that it can import the module's
 * server code.
 */
export function createLoadingHandler(
  options: HandlerOptions,
  load: (id: string) => unknown,
): Handler {
  const { bodyLimit = 65_536 } = options;
  const origins = (options.origins ?? []).map(normalizeOrigin);

  return async (request) => {
    if (request.method !== 'POST') {
      return errorResponse(405, 'Method not allowed', { allow: 'POST' });
    }
    if (!isSameOrigin(request, origins)) return errorResponse(403, 'Cross-origin request');
    if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
      return errorResponse(415, 'Expected application/json');
    }
    let call: Call | undefined;
    try {
      call = await readCall(request, bodyLimit);
    } catch {
      return errorResponse(400, 'Malformed request');
    }
    return call ? answer(call, request, options, load) : errorResponse(413, TOO_LARGE);
  };
}

async function answer(
  call: Call,
  request: Request,
  { context, onError = (error) => console.error(error) }: HandlerOptions,
  load: (id: string) => unknown,
): Promise<Response> {
  const newScope = async (): Promise<RequestScope> => ({
    request,
    context: (await context?.(request)) ?? {},
  });
  const find = async ({ id }: Query): Promise<ServerCode> => {
    await load(id);
    const code = findServerCode(id);
    if (!code) throw errorResponse(404, UNKNOWN_MODULE);
    return code;
  };
  const fail = (error: unknown): Response => {
    if (error instanceof Response) return forward(error, call.navigates);
    onError(error, request);
    return errorResponse(500, 'Internal server error');
  };
  const runAll = async (batch: Query[]): Promise<(string | Response)[]> => {
    if (batch.length === 0) return [];
    const scope = await newScope();
    const run = async (query: Query): Promise<string> =>
      (await find(query)).run(query.props, scope);
    return Promise.all(batch.map((query) => run(query).catch(fail)));
  };

  try {
    if ('query' in call) {
      const code = await find(call.query);
      return json(await code.run(call.query.props, await newScope()));
    }
    const { action, batch } = call;
    if (!action) return await joinAnswers(await runAll(batch));
    const code = await find(action);
    const result = await code.act(action.props, await newScope(), action.name, action.input);
    if (result === undefined) return errorResponse(403, 'Action not available');
    // The action may have changed what `context` returns, so `runAll` calls it again. If that
    // fails, the write has still happened. The browser then gets the action's result, and fetches
    // the values itself.
    return await joinAnswers(await runAll(batch).catch(() => []), result);
  } catch (error) {
    return fail(error);
  }
}

/**
 * A request with neither `Origin` nor `Sec-Fetch-Site` is accepted. It is not from a browser, so it
 * cannot carry someone else's cookies.
 */
function isSameOrigin({ headers, url }: Request, origins: string[]): boolean {
  const origin = headers.get('origin');
  const site = headers.get('sec-fetch-site');
  if (origin !== null && origins.includes(origin)) return true;
  // Prefer the browser's own header, which is right even behind a proxy that changes the URL.
  if (site !== null) return site === 'same-origin';
  return origin === null || origin === new URL(url).origin;
}
