import type { IncomingMessage, ServerResponse } from 'node:http';
import { assertFunction } from '../../options.ts';

// @remix-run/node-fetch-server 1.1.0 cannot replace this file. It hangs if a body parser has
// already read the request, and it drops the connection, instead of sending a 500, if a body fails
// at once.
type Respond = (request: Request) => Response | Promise<Response>;

/**
 * Converts a function from a `Request` to a `Response` into a listener for `node:http`, Connect or
 * Express. The body is streamed, and `request.signal` aborts when the client disconnects.
 *
 * If the function throws a `Response`, that response is sent. Any other error is logged, and the
 * client gets a 500. Throws `DSX_OPTIONS` if `handler` is not a function.
 *
 * @example
 * ```js
 * import { createServer } from 'node:http';
 * import { toNodeListener } from 'saltcat-dsx-transformer/server';
 *
 * const respond = (request) => new Response(`You asked for ${new URL(request.url).pathname}`);
 * const server = createServer(toNodeListener(respond)).listen(port, '127.0.0.1');
 * ```
 */
export function toNodeListener(
  handler: (request: Request) => Response | Promise<Response>,
): (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void> {
  assertFunction(handler, 'The argument of toNodeListener');
  return async (incoming, outgoing) => {
    const disconnect = new AbortController();
    outgoing.once('close', () => {
      if (!outgoing.writableEnded) disconnect.abort();
    });
    // The client may have left while an earlier middleware ran.
    if (outgoing.destroyed) disconnect.abort();
    let request: Request;
    try {
      request = toRequest(incoming, disconnect.signal);
    } catch {
      return void outgoing.writeHead(400).end('Malformed request');
    }
    try {
      await send(await answerOf(handler, request), request, outgoing);
      // Discard the rest of a rejected request's body, so that the client can read the response.
      incoming.resume();
    } catch (error) {
      if (request.signal.aborted) return;
      console.error(error);
      // Once the headers are sent, destroy the connection, so that half a page does not look
      // complete.
      if (outgoing.headersSent) outgoing.destroy();
      else outgoing.writeHead(500).end('Internal server error');
    }
  };
}

async function answerOf(handler: Respond, request: Request): Promise<Response> {
  try {
    return await handler(request);
  } catch (thrown) {
    if (thrown instanceof Response) return thrown;
    throw thrown;
  }
}

async function send(response: Response, request: Request, outgoing: ServerResponse): Promise<void> {
  const { signal } = request;
  const reader = response.body?.getReader();
  const cancel = (): void => void reader?.cancel(signal.reason).catch(() => {});
  if (signal.aborted || request.method === 'HEAD') cancel();
  else signal.addEventListener('abort', cancel);

  // Read the first chunk before setting the headers, so that a body that fails at once can still
  // become a 500.
  let chunk = await reader?.read();
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
  while (chunk && !chunk.done) {
    const hasRoom = outgoing.write(chunk.value);
    // Express's compression holds output back until this is called.
    (outgoing as { flush?: () => void }).flush?.();
    if (!hasRoom) await drained(outgoing);
    chunk = await reader!.read();
  }
  outgoing.end();
}

function drained(outgoing: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      outgoing.off('drain', done).off('close', done);
      resolve();
    };
    if (outgoing.destroyed) resolve();
    else outgoing.on('drain', done).on('close', done);
  });
}

function toRequest(
  incoming: IncomingMessage & { originalUrl?: string; body?: unknown },
  signal: AbortSignal,
): Request {
  const headers = new Headers();
  for (const [name, value = []] of Object.entries(incoming.headers)) {
    if (!name.startsWith(':')) for (const each of [value].flat()) headers.append(name, each);
  }
  const scheme = 'encrypted' in incoming.socket ? 'https' : 'http';
  const { origin } = new URL(
    `${scheme}://${incoming.headers.host ?? incoming.headers[':authority'] ?? 'localhost'}`,
  );
  // If a body parser has read the body, `bodyOf` serialises it again, so these headers no longer
  // match it.
  if (incoming.readableEnded) {
    for (const name of ['content-length', 'content-encoding']) headers.delete(name);
  }
  const { method = 'GET', originalUrl = incoming.url } = incoming;
  const body = method === 'GET' || method === 'HEAD' ? null : bodyOf(incoming);
  return new Request(origin + originalUrl, {
    method,
    headers,
    body,
    signal,
    duplex: 'half',
  } as RequestInit);
}

function bodyOf(incoming: IncomingMessage & { body?: unknown }): BodyInit {
  // A body parser, such as express.json(), has already consumed the stream, so rebuild the body
  // from its result.
  if (incoming.readableEnded) {
    const { body = '' } = incoming;
    if (typeof body === 'string' || body instanceof Uint8Array) return body as BodyInit;
    const isForm = /^application\/x-www-form-urlencoded/i.test(
      incoming.headers['content-type'] ?? '',
    );
    return isForm ? new URLSearchParams(formFields(body, '')) : JSON.stringify(body);
  }
  // Cancelling the body must leave the socket open for the response. Readable.toWeb would close it.
  const chunks = incoming.iterator({ destroyOnReturn: false });
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: async () => void (await chunks.return?.()),
    },
    { highWaterMark: 0 },
  );
}

/**
 * Converts a parsed form back to its fields. An array becomes `a=1&a=2`, and an object becomes
 * `a[b]=1`.
 */
function formFields(value: unknown, name: string): string[][] {
  if (typeof value !== 'object' || value === null) return [[name, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, item]) => {
    if (Array.isArray(value) && typeof item !== 'object') return formFields(item, name);
    return formFields(item, name === '' ? key : `${name}[${key}]`);
  });
}
