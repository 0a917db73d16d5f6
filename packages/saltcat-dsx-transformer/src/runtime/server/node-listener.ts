import type { IncomingMessage, ServerResponse } from 'node:http';

/** Serves a `Request` to `Response` function from `node:http`, Connect or Express. */
export function toNodeListener(
  handler: (request: Request) => Response | Promise<Response>,
): (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void> {
  return async (incoming, outgoing) => {
    let request: Request;
    try {
      request = toRequest(incoming);
    } catch {
      return void outgoing.writeHead(400).end('Malformed request');
    }
    try {
      const response = await handler(request);
      const body = new Uint8Array(await response.arrayBuffer());
      outgoing.statusCode = response.status;
      for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
      // What is left of a refused body is dropped, so that its sender gets to read the answer.
      incoming.resume();
      outgoing.end(body);
    } catch (error) {
      console.error(error);
      outgoing.writeHead(500).end('Internal server error');
    }
  };
}

function toRequest(incoming: IncomingMessage & { originalUrl?: string; body?: unknown }): Request {
  const headers = new Headers();
  for (const [name, value = []] of Object.entries(incoming.headers)) {
    if (!name.startsWith(':')) for (const each of [value].flat()) headers.append(name, each);
  }
  const scheme = 'encrypted' in incoming.socket ? 'https' : 'http';
  const { origin } = new URL(
    `${scheme}://${incoming.headers.host ?? incoming.headers[':authority'] ?? 'localhost'}`,
  );
  const { method = 'GET', originalUrl = incoming.url } = incoming;
  const body = method === 'GET' || method === 'HEAD' ? null : bodyOf(incoming);
  return new Request(origin + originalUrl, {
    method,
    headers,
    body,
    duplex: 'half',
  } as RequestInit);
}

function bodyOf(incoming: IncomingMessage & { body?: unknown }): BodyInit {
  // A body parser, such as express.json(), has been here first.
  if (incoming.readableEnded) {
    const { body = '' } = incoming;
    return typeof body === 'string' || body instanceof Uint8Array
      ? (body as BodyInit)
      : JSON.stringify(body);
  }
  // Cancelling must leave the socket open for the answer, which Readable.toWeb would not.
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
