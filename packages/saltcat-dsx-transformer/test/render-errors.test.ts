import { Suspense, createElement, lazy } from 'react';
import { renderToReadableStream, renderToString } from 'react-dom/server';
import { renderWithValues, streamWithValues, toNodeListener } from 'saltcat-dsx-transformer/server';
import { expect, test, vi } from 'vitest';
import { project } from './support/project.ts';

const loadPage = () => project().load('<p>{#server 1}</p>', { target: 'node' });

test('renderToString without renderWithValues says what to do', async () => {
  const { default: Page } = await loadPage();
  expect(() => renderToString(createElement(Page))).toThrow('Render it through renderWithValues');
});

test('a lazy component that renders after renderWithValues has returned is an error', async () => {
  const page = await loadPage();
  const loading = Promise.withResolvers<typeof page>();
  const onError = vi.fn();
  const tree = createElement(
    'main',
    null,
    createElement(Suspense, null, createElement(lazy(() => loading.promise))),
  );
  const { html } = await renderWithValues(new Request('http://app.test'), () =>
    renderToReadableStream(tree, { onError }),
  );
  loading.resolve(page);
  await new Response(html).text();
  expect(onError.mock.calls).toMatchObject([[{ code: 'DSX_RENDER' }, {}]]);
});

test.each([
  ['renderWithValues', () => renderWithValues(new Request('http://app.test'), '<p></p>')],
  [
    'streamWithValues',
    () => streamWithValues(new Request('http://app.test'), new ReadableStream()),
  ],
  ['toNodeListener', async () => toNodeListener({ context() {} })],
])('%s throws for a value in place of its function', async (name, call) => {
  await expect(call()).rejects.toMatchObject({
    code: 'DSX_OPTIONS',
    message: expect.stringContaining(`${name} must be a function`),
  });
});

test.each(['compile', 'server'])(
  'rendering %s JSX to a string says why it cannot work',
  async (phase) => {
    const code = `import { renderToStaticMarkup } from 'react-dom/server';\n<p>{#${phase} renderToStaticMarkup(<b />)}</p>`;
    const render = async () => {
      const { default: Page } = await project().load(code, { target: 'node' });
      await renderWithValues(new Request('http://app.test'), () =>
        renderToString(createElement(Page)),
      );
    };
    await expect(render()).rejects.toThrow(/App\.dsx:2:\d+: .*Move the JSX to a \.tsx module/);
  },
);
