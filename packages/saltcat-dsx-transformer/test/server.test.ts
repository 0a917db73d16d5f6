import { h } from 'preact';
import { renderToString as preactToString, renderToStringAsync } from 'preact-render-to-string';
import { createElement } from 'react';
import { renderToReadableStream, renderToStaticMarkup } from 'react-dom/server';
import { configureClient } from 'saltcat-dsx-transformer/react';
import { renderWithValues } from 'saltcat-dsx-transformer/server';
import { describe, expect, test, vi } from 'vitest';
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

    test('a guard clause leaves the declarations after it undefined', async () => {
      const code = `<#server>if ((props as Props).guest) return <b>in</b>; const user = { n: props!.n }</#server>
<p>{user?.n}</p>`;
      expect((await html(code, { guest: true })).html).toBe('<b>in</b><p></p>');
      expect((await html(code, { n: 1 })).html).toBe('<p>1</p>');
    });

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

    test('export default function may replace roots, and may use hooks and itself', async () => {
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
