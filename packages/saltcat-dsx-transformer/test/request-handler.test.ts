import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createHandler, toNodeListener } from 'saltcat-dsx-transformer/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { project } from './support/project.ts';

const ORIGIN = 'http://app.test';

describe('the handler', () => {
  const code = `<#server>
  if (props.mode === 'throw') throw new Error('CANARY');
  while (props.mode === 'spin');
  if (props.mode === 'hang') await new Promise(() => {});
</#server>
<p>{#server [props.mode, user, typeof admin].join()}</p>`;

  async function setUp(options = {}) {
    const app = project();
    await app.load(code, { target: 'node', timeout: 300 });
    const id = /"id": "(.*)"/.exec(app.transform(code))![1]!;
    const onError = vi.fn();
    const handler = createHandler({
      context: (request) => ({ user: request.headers.get('cookie') }),
      onError,
      bodyLimit: 1000,
      ...options,
    });
    const body = (mode = 'ok') =>
      JSON.stringify({ id, props: [{ mode: 1, user: 2, admin: 2 }, mode, 'forged'] });
    const send = (init: RequestInit = {}) =>
      handler(
        new Request(`${ORIGIN}/_dsx`, {
          method: 'POST',
          body: body(),
          duplex: 'half',
          ...init,
          headers: {
            'content-type': 'application/json',
            cookie: 'ada',
            origin: ORIGIN,
            ...init.headers,
          },
        }),
      );
    return { id, body, send, onError, handler };
  }

  test('takes only the props that server code reads from the browser, and is not cached', async () => {
    const response = await (await setUp()).send();
    expect(await response.text()).toContain('"ok,ada,undefined"');
    expect(response.headers.get('cache-control')).toBe('no-store');
  });

  test('returns a short 4xx to a malformed, oversized or cross-origin request', async () => {
    const { id, body, send, onError } = await setUp();
    const endless = new ReadableStream({
      pull: (controller) => controller.enqueue(new Uint8Array(100).fill(32)),
    });
    const cases: [number, RequestInit][] = [
      [405, { method: 'GET', body: null }],
      [403, { headers: { origin: 'http://other.test' } }],
      [403, { headers: { origin: 'null' } }],
      [403, { headers: { 'sec-fetch-site': 'same-site' } }],
      [415, { headers: { 'content-type': 'text/plain' } }],
      [413, { body: body('x'.repeat(1000)) }],
      [413, { body: endless }],
      [404, { body: body().replace(id, `${id}x`) }],
      [404, { body: body().replace(id, 'constructor') }],
      ...[
        null,
        '',
        '{',
        'null',
        '[]',
        `{"id":"${id}"}`,
        `{"id":1,"props":[{}]}`,
        new Uint8Array([255]),
      ].map((text) => [400, { body: text }]),
      ...[
        '[]',
        '[1]',
        '[[]]',
        '[null]',
        '[{"mode":9}]',
        '[{"__proto__":1},{}]',
        '[{"mode":1},[-7,4000000000]]',
      ].map((props) => [400, { body: `{"id":"${id}","props":${props}}` }]),
    ];
    for (const [status, init] of cases) {
      const response = await send(init);
      expect([response.status, (await response.text()).length < 30], String(init.body)).toEqual([
        status,
        true,
      ]);
    }
    expect(onError).not.toHaveBeenCalled();
  });

  test('accepts a listed origin, and a browser behind a proxy', async () => {
    const { send } = await setUp({ origins: ['https://public.test'] });
    expect((await send({ headers: { origin: 'https://public.test' } })).status).toBe(200);
    expect(
      (await send({ headers: { origin: 'https://proxy.test', 'sec-fetch-site': 'same-origin' } }))
        .status,
    ).toBe(200);
  });

  test.each([
    ['throw', /CANARY/],
    ['spin', /App\.dsx:1:1: .*300 ms/],
    ['hang', /App\.dsx:1:1: .*300 ms/],
  ])('shows no detail when server code does %s, and tells onError', async (mode, message) => {
    const { body, send, onError } = await setUp();
    const response = await send({ body: body(mode) });
    expect([response.status, await response.text()]).toEqual([500, 'Internal server error']);
    expect(onError.mock.calls[0][0].message).toMatch(message);
  });

  test('sends a Response that the context throws', async () => {
    const { send } = await setUp({
      context: () => Promise.reject(new Response('Sign in', { status: 401 })),
    });
    expect((await send()).status).toBe(401);
  });

  test('works over node:http, with a streamed body too large and after a body parser', async () => {
    const { handler, body } = await setUp();
    const listener = toNodeListener(handler);
    const server = createServer(async (request, response) => {
      if (request.url === '/parsed') {
        Object.assign(request, { body: JSON.parse((await request.toArray()).join('')) });
      }
      await listener(request, response);
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const post = async (path: string, content: BodyInit) =>
      (
        await fetch(origin + path, {
          method: 'POST',
          body: content,
          duplex: 'half',
          headers: { origin, 'content-type': 'application/json' },
        })
      ).status;
    const large = new Blob([' '.repeat(3_000_000)]);
    expect([
      await post('/', body()),
      await post('/', large),
      await post('/', large.stream()),
      await post('/parsed', body()),
    ]).toEqual([200, 413, 413, 200]);
  });
});
