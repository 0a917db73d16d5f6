import { unflatten } from 'devalue';
import { HANDLER_RULES, normalizeOrigin, validate } from '../../options.ts';
import { redirectTarget } from '../shared/redirect.ts';
import type { RedirectNotice } from '../shared/redirect.ts';
import { findServerCode } from '../shared/registry.ts';
import type { RenderOptions } from './page-values.ts';

export interface HandlerOptions extends RenderOptions {
  /** In bytes. Default: 65,536. */
  bodyLimit?: number;
  /** Origins to accept beside the request's own, such as the public one behind a proxy. */
  origins?: string[];
  /** Hears of errors in server code, which the browser does not. Default: `console.error`. */
  onError?: (error: unknown, request: Request) => void;
}

export type Handler = (request: Request) => Promise<Response>;

const HEADERS = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };
/** devalue's tag for a sparse array, whose few bytes can claim billions of items. */
const SPARSE = -7;

function refuse(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(text, {
    status,
    headers: { ...HEADERS, 'content-type': 'text/plain', ...headers },
  });
}

/** Answers browsers' requests for server values. It serves the `node` output that has been imported. */
export function createHandler(options: HandlerOptions = {}): Handler {
  options = validate(options, HANDLER_RULES, ' of createHandler');
  return createLoadingHandler(options, () => {});
}

/** `load` may bring in a module's server code before it is looked up. */
export function createLoadingHandler(
  options: HandlerOptions,
  load: (id: string) => unknown,
): Handler {
  const { context, bodyLimit = 65_536, onError = (error) => console.error(error) } = options;
  const origins = (options.origins ?? []).map(normalizeOrigin);

  return async (request) => {
    if (request.method !== 'POST') return refuse(405, 'Method not allowed', { allow: 'POST' });
    if (!isSameOrigin(request, origins)) return refuse(403, 'Cross-origin request');
    if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
      return refuse(415, 'Expected application/json');
    }
    let call: Call;
    try {
      const body = await readBody(request, bodyLimit);
      if (body === undefined) return refuse(413, 'Request too large');
      call = parseCall(body);
    } catch {
      return refuse(400, 'Malformed request');
    }
    try {
      await load(call.id);
      const code = findServerCode(call.id);
      if (!code) return refuse(404, 'Unknown module');
      const payload = await code.run(call.props, {
        request,
        context: (await context?.(request)) ?? {},
      });
      return new Response(payload, { headers: { ...HEADERS, 'content-type': 'application/json' } });
    } catch (error) {
      if (error instanceof Response) return call.navigates ? asNotice(error) : error;
      onError(error, request);
      return refuse(500, 'Internal server error');
    }
  };
}

/** Turns a redirect into data, with its cookies and other headers kept. */
function asNotice(response: Response): Response {
  const redirect = redirectTarget(response);
  if (redirect === undefined) return response;
  const headers = new Headers(response.headers);
  for (const name of ['location', 'content-type', 'content-length', 'content-encoding']) {
    headers.delete(name);
  }
  for (const [name, value] of Object.entries(HEADERS)) headers.set(name, value);
  return Response.json({ redirect, status: response.status } satisfies RedirectNotice, { headers });
}

/** A request with neither header is not from a browser, and so carries no one else's cookies. */
function isSameOrigin({ headers, url }: Request, origins: string[]): boolean {
  const origin = headers.get('origin');
  const site = headers.get('sec-fetch-site');
  if (origin !== null && origins.includes(origin)) return true;
  // The browser's own verdict holds even behind a proxy that changes the URL.
  if (site !== null) return site === 'same-origin';
  return origin === null || origin === new URL(url).origin;
}

async function readBody({ body, headers }: Request, limit: number): Promise<string | undefined> {
  if (Number(headers.get('content-length')) > limit) return undefined;
  const reader = body!.getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  for (let size = 0; ;) {
    const { done, value } = await reader.read();
    if (done) return text + decoder.decode();
    size += value.byteLength;
    if (size > limit) return void reader.cancel().catch(() => {});
    text += decoder.decode(value, { stream: true });
  }
}

interface Call {
  id: string;
  props: object;
  /** Whether the caller follows a redirect itself. */
  navigates: boolean;
}

function parseCall(body: string): Call {
  const call = JSON.parse(body) as { id: unknown; props: unknown[]; navigates?: unknown };
  const { id, props: flat } = call;
  if (typeof id !== 'string' || flat.some((item) => Array.isArray(item) && item[0] === SPARSE)) {
    throw new TypeError();
  }
  const props = unflatten(flat) as object;
  if (Object.getPrototypeOf(props) !== Object.prototype) throw new TypeError();
  return { id, props, navigates: call.navigates === true };
}
