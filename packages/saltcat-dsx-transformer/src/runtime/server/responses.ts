import { HANDLER_HEADER } from '../shared/protocol.ts';
import type { BatchReply, PackedResponse } from '../shared/protocol.ts';
import { redirectTarget } from '../shared/redirect.ts';
import type { RedirectNotice } from '../shared/redirect.ts';

const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  [HANDLER_HEADER]: '1',
};

export function errorResponse(
  status: number,
  text: string,
  headers?: Record<string, string>,
): Response {
  return new Response(text, {
    status,
    headers: { ...HEADERS, 'content-type': 'text/plain', ...headers },
  });
}

export function json(text: string): Response {
  return new Response(text, { headers: { ...HEADERS, 'content-type': 'application/json' } });
}

/**
 * Returns what the handler sends when server code throws a `Response`. If `navigates` is true, a
 * redirect is sent as JSON, so that the browser's runtime can follow it.
 */
export function forward(thrown: Response, navigates: boolean): Response {
  const { status, statusText } = thrown;
  const headers = new Headers(thrown.headers);
  headers.set(HANDLER_HEADER, '1');
  const redirect = navigates ? redirectTarget(thrown) : undefined;
  // Several components of a batch may throw one shared Response.
  if (redirect === undefined) {
    return new Response(thrown.clone().body, { status, statusText, headers });
  }
  for (const name of ['location', 'content-type', 'content-length', 'content-encoding']) {
    headers.delete(name);
  }
  for (const [name, value] of Object.entries(HEADERS)) headers.set(name, value);
  return Response.json({ redirect, status } satisfies RedirectNotice, { headers });
}

/** Joins the answers of a batch. Their cookies go in the headers, where scripts cannot read them. */
export async function joinAnswers(
  answers: (string | Response)[],
  result?: string,
): Promise<Response> {
  const packed = answers.map(async (each) => (typeof each === 'string' ? each : pack(each)));
  const reply: BatchReply = { answers: await Promise.all(packed), result };
  const response = json(JSON.stringify(reply));
  const cookies = answers.flatMap((each) =>
    typeof each === 'string' ? [] : each.headers.getSetCookie(),
  );
  for (const cookie of new Set(cookies)) response.headers.append('set-cookie', cookie);
  return response;
}

async function pack(response: Response): Promise<PackedResponse> {
  const headers = [...response.headers].filter(([name]) => name !== 'set-cookie');
  return { status: response.status, headers, body: await response.text() };
}
