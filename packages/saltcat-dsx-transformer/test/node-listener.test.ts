import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parse } from 'node:querystring';
import { text } from 'node:stream/consumers';
import { toNodeListener } from 'saltcat-dsx-transformer/server';
import { expect, onTestFinished, test, vi } from 'vitest';

test.each([
  ['a=1&b=2&b=%C3%A9+%26', (body: string) => parse(body)],
  ['user[name]=Ada&rows[0][n]=1', () => ({ user: { name: 'Ada' }, rows: [{ n: '1' }] })],
])('the form %s survives a body parser that has read it first', async (form, parseBody) => {
  const listener = toNodeListener(async (request) =>
    Response.json([...(await request.formData())]),
  );
  const server = createServer((incoming, outgoing) => {
    void text(incoming).then((body) =>
      listener(Object.assign(incoming, { body: parseBody(body) }), outgoing),
    );
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const body = new URLSearchParams(form);
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, {
    method: 'POST',
    body,
  });
  expect(await response.json()).toEqual([...body]);
});

async function serve(respond: (request: Request) => unknown) {
  const server = createServer(toNodeListener(respond)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
const bytes = (text: string) => new TextEncoder().encode(text);

test('a body is sent as it is made, and a client that leaves aborts the request and cancels it', async () => {
  const cancel = vi.fn();
  const aborted = vi.fn();
  const url = await serve(({ signal }) => {
    signal.addEventListener('abort', aborted);
    return new Response(
      new ReadableStream({ start: (body) => body.enqueue(bytes('first')), cancel }),
    );
  });
  const reader = (await fetch(url)).body!.getReader();
  expect((await reader.read()).value).toEqual(bytes('first'));
  expect(aborted).not.toHaveBeenCalled();
  await reader.cancel();
  await expect
    .poll(() => [aborted.mock.calls.length, cancel.mock.calls.length], { timeout: 30_000 })
    .toEqual([1, 1]);
});

test('a large body arrives whole, and a request that was answered is not aborted', async () => {
  let left = 200;
  const requests: Request[] = [];
  const pull = (body) => (left-- > 0 ? body.enqueue(new Uint8Array(100_000)) : body.close());
  const url = await serve(
    (request) => requests.push(request) && new Response(new ReadableStream({ pull })),
  );
  expect((await (await fetch(url)).arrayBuffer()).byteLength).toBe(20_000_000);
  expect(requests[0].signal.aborted).toBe(false);
});

test('HEAD is answered without waiting for the body', async () => {
  const url = await serve(() => new Response(new ReadableStream(), { status: 203 }));
  expect((await fetch(url, { method: 'HEAD' })).status).toBe(203);
});

test('a thrown Response is the answer', async () => {
  const headers = [
    ['location', '/login'],
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ];
  const url = await serve(() => Promise.reject(new Response(null, { status: 302, headers })));
  const response = await fetch(url, { redirect: 'manual' });
  expect([response.status, response.headers.getSetCookie()]).toEqual([302, ['a=1', 'b=2']]);
});

test('a body that fails at once is a 500, and one that fails later breaks the connection', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  const failure = Promise.withResolvers();
  const url = await serve((request) => {
    if (request.url.endsWith('now')) {
      return new Response(new ReadableStream({ pull: () => Promise.reject(new Error()) }));
    }
    return new Response(
      new ReadableStream({
        start: (body) => body.enqueue(bytes('half')),
        pull: () => failure.promise,
      }),
    );
  });
  expect((await fetch(`${url}now`)).status).toBe(500);
  const response = await fetch(url);
  failure.reject(new Error());
  await expect(response.text()).rejects.toThrow('terminated');
  expect(logged).toHaveBeenCalledTimes(2);
});
