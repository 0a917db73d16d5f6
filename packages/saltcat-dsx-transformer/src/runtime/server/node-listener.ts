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
  // What a body parser has read is written afresh, so these no longer describe it.
  if (incoming.readableEnded) {
    for (const name of ['content-length', 'content-encoding']) headers.delete(name);
  }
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
    if (typeof body === 'string' || body instanceof Uint8Array) return body as BodyInit;
    const isForm = /^application\/x-www-form-urlencoded/i.test(
      incoming.headers['content-type'] ?? '',
    );
    return isForm ? new URLSearchParams(formFields(body, '')) : JSON.stringify(body);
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

/** The fields of a parsed form. An array repeats its name, and an object has its keys in brackets. */
function formFields(value: unknown, name: string): string[][] {
  if (typeof value !== 'object' || value === null) return [[name, String(value ?? '')]];
  return Object.entries(value).flatMap(([key, item]) => {
    if (Array.isArray(value) && typeof item !== 'object') return formFields(item, name);
    return formFields(item, name === '' ? key : `${name}[${key}]`);
  });
}
