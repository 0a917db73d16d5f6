import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { h } from 'preact';
import { renderToString as preactToString, renderToStringAsync } from 'preact-render-to-string';
import { createElement } from 'react';
import { renderToReadableStream, renderToStaticMarkup } from 'react-dom/server';
import { configureClient } from 'saltcat-dsx-transformer/react';
import { createHandler, renderWithValues, toNodeListener } from 'saltcat-dsx-transformer/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { project } from './support/project.ts';

const ORIGIN = 'http://app.test';
const page = (path = '/') => new Request(ORIGIN + path);
const streamed = async (element) =>
  new Response(await renderToReadableStream(element, { onError() {} })).text();

const FRAMEWORKS = [
  { name: 'react', element: createElement, render: renderToStaticMarkup, renderAsync: streamed },
  { name: 'preact', element: h, render: preactToString, renderAsync: renderToStringAsync },
];

describe.each(FRAMEWORKS)(
  'server rendering with $name',
  ({ name, element, render, renderAsync }) => {
    const options = { target: 'node', jsx: { importSource: name } } as const;
    const html = async (code: string, props = {}, context = {}) => {
      const app = project({
        'db.js': 'export const rows = ["row"]',
        'only.js': 'export default () => "only"',
        'data.json': '{ "n": 1 }',
      });
      const { default: App } = await app.load(code, options);
      return renderWithValues(page('/path'), () => render(element(App, props)), {
        context: () => context,
      });
    };

    test('server code has its context, the request, props and compile values', async () => {
      const code = `<#compile>const built = new Map([[1, 'built']])</#compile>
<#server>
  const { id } = props;
  const account = await find(id, props['other']);
</#server>
<p>{account.name} {#server new URL(request.url).pathname} {#server built.get(#compile 1)} {props.client}</p>`;
      const find = async (...ids: unknown[]) => ({ name: ids.join('+') });
      const { html: text } = await html(
        code,
        { id: 1n, other: 'o', client: 'c', onClick() {} },
        { find },
      );
      expect(text).toBe('<p>1+o /path built c</p>');
    });

    test('it loads modules as compile code does', async () => {
      const code = `import { rows } from './db.js'
import data, { n } from './data.json'
<#server>
  import * as db from './db.js';
  return [rows, db.rows, require('./only.js')(), data.n, n, require('./data.json').n, (await import('./data.json')).n].join();
</#server>`;
      expect((await html(code)).html).toBe('row,row,only,1,1,1,1');
    });

    test('its JSX is quoted, with client tags, handlers and compile JSX inside', async () => {
      const code = `const Call = ({ f, children }) => <b>{f()}{children}</b>
<#compile>const badge = <i>{1}</i>, Only = dsx.ref('./only.js')</#compile>
<#server>
  const user = { name: 'Ada' };
  return (
    <Call f={() => user.name + props.mark}>
      Two
      lines&#32;
      {badge} <a title="a &amp; b" {...{ id: 'x' }} /><Only />{Only === undefined}
    </Call>
  );
</#server>`;
      expect((await html(code, { mark: '!' })).html).toBe(
        '<b>Ada!Two lines <i>1</i> <a title="a &amp; b" id="x"></a>only</b>',
      );
    });

    test('export default function may stand in for roots, and may use hooks and itself', async () => {
      const code = `import { useState } from '${name === 'react' ? name : 'preact/hooks'}'
<#server>const double = props.n * 2</#server>
export default function Tree({ n }) {
  const [mark] = useState('#');
  return <p>{mark}{double}{n > 1 && <Tree n={n - 1} />}</p>;
}`;
      expect((await html(code, { n: 2 })).html).toBe('<p>#4<p>#2</p></p>');
    });

    test('the page embeds only what client code names, and text stays text', async () => {
      const code =
        '<#server>const user = { name: "</script><!--", key: "CANARY" }</#server>\n<p>{#server user.name}</p>';
      const { script } = await html(code);
      expect(script).toMatch(
        /^<script type="application\/json" data-dsx>[^<]*script>[^<]*<\/script>$/,
      );
      expect(script).not.toContain('CANARY');
    });

    test('200 concurrent renders stay apart', async () => {
      const app = project();
      const { default: App } = await app.load(
        `<#compile>const seen = []</#compile>
<#server>
  seen.push(user);
  await new Promise((done) => setTimeout(done, (user * 7) % 23));
</#server>
<p>{#server seen.join()} {#server request.url}</p>`,
        options,
      );
      const users = Array.from({ length: 200 }, (_, user) => user);
      const pages = await Promise.all(
        users.map((user) =>
          renderWithValues(
            page(`/${user}`),
            () => (user % 2 ? render : renderAsync)(element(App, {})),
            { context: () => ({ user }) },
          ),
        ),
      );
      expect(pages.map(({ html }) => html.replaceAll('<!-- -->', ''))).toEqual(
        users.map((user) => `<p>${user} ${ORIGIN}/${user}</p>`),
      );
      expect(pages.map(({ script }) => script.match(/app\.test\/\d+/g))).toEqual(
        users.map((user) => [`app.test/${user}`]),
      );
    });

    test('an async renderer works by itself, with the data of the configured context', async () => {
      const { default: App } = await project().load('<p>{#server word + props.n}</p>', {
        ...options,
        phases: { server: { context: { word: 'w' } } },
      });
      expect(await renderAsync(element(() => element(App, { n: 1 })))).toContain('<p>w1</p>');
    });

    test.each([
      ['<p>{#server missing}</p>', /missing is not defined.*context\(request\)/],
      [
        '<#server>const a = { save() {} }</#server>\n<p>{a.x}</p>',
        /App\.dsx:1:16: .*`a\.save` is a function/,
      ],
      ['<p>{#server props.f}</p>', /props\.f.*not data/],
    ])('a failure rejects the render: %s', async (code, message) => {
      await expect(html(code, { f() {} })).rejects.toThrow(message);
    });
  },
);

describe('targets', () => {
  const code =
    '<#server>const key = "CANARY"; if (props.admin) return <b title="CANARY">CANARY{/* CANARY */}</b></#server>\n<p>{#server key.length}</p>';

  test('only node output carries server code', () => {
    const app = project();
    expect(app.transform(code, { target: 'node' })).toContain('CANARY');
    expect(app.transform(code)).not.toContain('CANARY');
    expect(app.transform(code, { target: 'universal' })).not.toContain('CANARY');
  });

  test('browser fetches, and universal does only while the server code is absent', async () => {
    const app = project();
    const fetch = vi.fn(async () => new Response('[-1,[7],[[]]]'));
    configureClient({ endpoint: '/values', fetch });
    const show = async (target) =>
      streamed(
        createElement((await app.load(code, { target })).default, {
          admin: false,
          other: 'PRIVATE',
        }),
      );
    expect(await show('universal')).toBe('<p>7</p>');
    await app.load(code, { target: 'node' });
    expect(await show('universal')).toBe('<p>6</p>');
    expect(await show('browser')).toBe('<p>7</p>');
    expect(fetch.mock.calls.map(([url, { body }]) => [url, JSON.parse(body).props])).toEqual(
      Array(2).fill(['/values', [{ admin: 1 }, false]]),
    );
  });

  test('props that never settle end the render with an error', async () => {
    const { default: App } = await project().load('<p>{#server props.n}</p>', { target: 'node' });
    let n = 0;
    await expect(
      renderWithValues(page(), () => renderToStaticMarkup(createElement(App, { n: n++ }))),
    ).rejects.toMatchObject({ code: 'DSX_RENDER' });
  });
});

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

  test('gives a short 4xx to a malformed, oversized or cross-origin request', async () => {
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
      if (request.url === '/parsed')
        Object.assign(request, { body: JSON.parse((await request.toArray()).join('')) });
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
