import { DevalueError, parse, stringify } from 'devalue';
import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { HANDLER_HEADER, TOO_LARGE, UNKNOWN_MODULE } from '../shared/protocol.ts';
import type { RedirectNotice } from '../shared/redirect.ts';
import { ENDPOINT, findServerCode, shared } from '../shared/registry.ts';
import type { ModuleInfo } from '../shared/registry.ts';
import { clientOptions } from './configure.ts';

/** A module, and the props that its server code reads. */
export interface Query {
  module: Omit<ModuleInfo, 'props'>;
  input: string;
}

export interface Reply {
  endpoint: string;
  /** If the status is not a success, the body is still unread. */
  response: Response;
  text: string;
}

type Purpose = 'read' | 'write';

const HANDLER_BODY = /^(\[|\{"(redirect|answers)":)/;

/**
 * For each endpoint under a base path, the URL at which a handler answered: that endpoint, or
 * `/_dsx`.
 */
const answering = new Map<string, string>();

/** Serialises the props that a file's server code reads. Throws if one of them is not data. */
export function inputOf(module: ModuleInfo, props: object): string {
  try {
    return stringify(
      Object.fromEntries(module.props.map((name) => [name, Reflect.get(props, name)])),
    );
  } catch (cause) {
    if (!(cause instanceof DevalueError)) throw cause;
    throw new DSXError('DSX_CROSSING', runtimeErrors.propNotData(cause.path, cause.message), {
      cause,
    });
  }
}

/** Returns a query as the fields of a JSON object, without the braces. */
export function fieldsOf({ module, input }: Query): string {
  return `"id":${JSON.stringify(module.id)},"props":${input}`;
}

function isLocal({ id, local }: Query['module']): boolean {
  return local && !clientOptions.fetch && findServerCode(id) !== undefined;
}

/** Queries with the same route can share a request. */
export function routeOf({ module }: Query): string {
  return isLocal(module) ? '' : (clientOptions.endpoint ?? module.endpoint ?? ENDPOINT);
}

/** Posts a JSON object with these fields to the handler of a module. */
export async function post({ module }: Query, fields: string, purpose: Purpose): Promise<Reply> {
  const send = (endpoint: string): Promise<Reply> =>
    exchange(endpoint, `{"navigates":true,${fields}}`, purpose, isLocal(module));
  const { endpoint: underBase } = module;
  if (clientOptions.endpoint !== undefined || underBase === undefined) {
    return send(clientOptions.endpoint ?? ENDPOINT);
  }
  const known = answering.get(underBase);
  if (known !== undefined) return send(known);
  const first = await send(underBase);
  // A proxy's 502 or 504 may come after the action has run.
  const mayHaveRun = purpose === 'write' && first.response.status >= 500;
  const reply = isFromHandler(first) || mayHaveRun ? first : await send(ENDPOINT);
  if (!isFromHandler(reply)) return first;
  answering.set(underBase, reply.endpoint);
  return reply;
}

function isFromHandler({ response, text }: Reply): boolean {
  return (response.ok && HANDLER_BODY.test(text)) || response.headers.has(HANDLER_HEADER);
}

async function exchange(
  endpoint: string,
  body: string,
  purpose: Purpose,
  inProcess: boolean,
): Promise<Reply> {
  const { fetch = globalThis.fetch } = clientOptions;
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body };
  try {
    const response = await (inProcess
      ? shared().localHandler!(new Request(new URL(endpoint, 'http://localhost').href, init))
      : fetch(endpoint, init));
    return { endpoint, response, text: await (response.ok ? response : response.clone()).text() };
  } catch (cause) {
    throw fetchError(purpose, endpoint, 'the request failed', cause);
  }
}

function fetchError(purpose: Purpose, endpoint: string, reason: string, cause: unknown): DSXError {
  const describe = purpose === 'read' ? runtimeErrors.fetch : runtimeErrors.actionFailed;
  return new DSXError('DSX_FETCH', describe(endpoint, reason), { cause });
}

/** True if the handler rejected the request for its size, and so ran none of it. */
export function isTooLarge({ response, text }: Reply): boolean {
  return response.status === 413 && text === TOO_LARGE;
}

function adviceFor(reply: Reply, purpose: Purpose): string {
  const { status } = reply.response;
  // A 501 comes from `vite preview`, and its body explains how to add a server.
  if (status === 501) return `: ${reply.text.slice(0, 400).replace(/\.$/, '')}`;
  if (isTooLarge(reply)) return `. ${runtimeErrors.tooLarge()}`;
  return status === 500 && purpose === 'write' ? `. ${runtimeErrors.seeLog()}` : '';
}

/**
 * Returns the body of a successful reply, which must begin with `opening`. Throws a `Response` for
 * a redirect, and an error for anything else.
 */
export function bodyOf(reply: Reply, opening: string, purpose: Purpose = 'read'): string {
  const { endpoint, response, text } = reply;
  const { ok, status } = response;
  if (!ok) {
    const reason = `it answered ${status}${adviceFor(reply, purpose)}`;
    // Clone the response, so that each component in a failed batch can read the body.
    const error = fetchError(purpose, endpoint, reason, response.clone());
    if (status === 404 && text === UNKNOWN_MODULE) error.outdated = true;
    throw error;
  }
  if (text.startsWith('{"redirect":')) {
    const notice = JSON.parse(text) as RedirectNotice;
    throw new Response(null, { status: notice.status, headers: { location: notice.redirect } });
  }
  if (text.startsWith(opening)) return text;
  // A host with no handler often answers every path with index.html.
  throw fetchError(purpose, endpoint, 'the answer is not from a DSX handler', response);
}

/** Gets one payload for a server render. */
export async function loadPayload(module: ModuleInfo, input: string): Promise<string> {
  const code = module.local ? findServerCode(module.id) : undefined;
  if (code) return code.run(parse(input) as object, { request: undefined, context: {} });
  const query = { module, input };
  return bodyOf(await post(query, fieldsOf(query), 'read'), '[');
}
