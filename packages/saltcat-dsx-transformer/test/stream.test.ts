import { Suspense, createElement as h, lazy } from 'react';
import { renderToReadableStream, renderToString } from 'react-dom/server';
import * as forBrowsers from 'react-dom/server.browser';
import * as forEdge from 'react-dom/server.edge';
import { createHandler, renderWithValues, streamWithValues } from 'saltcat-dsx-transformer/server';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { createProject } from './support/project.ts';

const app = createProject();
afterAll(app.remove);
const CODE = '<#server>const value = await ask(props.name)</#server><p>{value}</p>';
const { default: Value } = await app.load(CODE, { target: 'node' });

const value = (name: string) => h(Value, { name });
const later = (child: unknown) => h(Suspense, { fallback: 'waiting' }, child);
const request = new Request('http://app.test');
const stream = (tree: unknown, ask: (name: string) => unknown, onError = (_: unknown) => {}) =>
  streamWithValues(request, () => renderToReadableStream(tree, { onError }), {
    context: () => ({ ask }),
  });
const textOf = (body: ReadableStream) => new Response(body).text();
const SCRIPT = /<script type="application\/json" data-dsx>(.*?)<\/script>/gs;
const entriesIn = (html: string) =>
  [...html.matchAll(SCRIPT)].flatMap(([, json]) => JSON.parse(json));

/** The shell, and the rest once `release` has run. */
async function inTwoParts(body: ReadableStream, release: () => void) {
  const reader = body.getReader();
  const shell = new TextDecoder().decode((await reader.read()).value);
  reader.releaseLock();
  release();
  let rest = '';
  for await (const text of body.pipeThrough(new TextDecoderStream())) rest += text;
  return { shell, rest };
}

test('the shell comes before slow server code ends, each value before its markup, and each block runs once', async () => {
  const slow = Promise.withResolvers();
  const ask = vi.fn((name) => (name === 'slow' ? slow.promise : name));
  const tree = h(
    'main',
    null,
    value('quick'),
    value('quick'),
    later([value('slow'), value('quick')].map((each, key) => h('b', { key }, each))),
  );
  const { shell, rest } = await inTwoParts(await stream(tree, ask), () => slow.resolve('done'));
  expect(shell).toMatch(/^<script.*quick.*<\/script><main><p>quick<\/p><p>quick<\/p>.*waiting/);
  expect(rest).toMatch(/^<script type="application\/json".*done.*<\/script>.*<p>done<\/p>/);
  expect(ask.mock.calls).toEqual([['quick'], ['slow']]);
  expect(entriesIn(shell + rest).reduce((sum, [, , uses]) => sum + uses, 0)).toBe(4);
});

test('a lazy component gets its values', async () => {
  const loading = Promise.withResolvers();
  const tree = h(
    'main',
    null,
    later(
      h(
        lazy(() => loading.promise),
        { name: 'lazy' },
      ),
    ),
  );
  const { rest } = await inTwoParts(await stream(tree, String), () =>
    loading.resolve({ default: Value }),
  );
  expect(rest).toContain('<p>lazy</p>');
  expect(entriesIn(rest)).toHaveLength(1);
});

test("React's edge build works, and its browser build, which loses the request, is an error", async () => {
  const onError = vi.fn();
  const context = () => ({
    ask: (name: string) => new Promise((done) => setTimeout(done, 20, name)),
  });
  const renderWith = async ({ renderToReadableStream: render }) =>
    textOf(
      await streamWithValues(
        request,
        () => render(h('main', null, later(value('a'))), { onError }),
        { context },
      ),
    );
  expect(await renderWith(forEdge)).toContain('<p>a</p>');
  await renderWith(forBrowsers);
  expect(onError.mock.calls).toMatchObject([
    [{ message: expect.stringContaining('server.edge') }, {}],
  ]);
});

test('a whole document starts with its doctype', async () => {
  const tree = h('html', null, h('head', null, h('title', null, 'é')), h('body', null, value('a')));
  expect(await textOf(await stream(tree, String))).toMatch(
    /^<!DOCTYPE html><html><head>.*<title>é<\/title><script .*<\/script><\/head><body><p>a<\/p>/,
  );
});

test('no script lands inside a flush that React cuts into many chunks', async () => {
  const words = (name: string) => `${name}é😀`.repeat(3000);
  const names = [...'abcdefgh'];
  const tree = h('main', null, ...names.map((name) => later(value(name))));
  const ask = (name: string) =>
    new Promise((done) => setTimeout(done, names.indexOf(name), words(name)));
  const html = await textOf(await stream(tree, ask));
  for (const name of names) expect(html).toContain(`<p>${words(name)}</p>`);
  expect(entriesIn(html)).toHaveLength(names.length);
});

test('200 concurrent streams stay apart', async () => {
  const Lazy = lazy(async () => ({ default: Value }));
  const pages = Array.from({ length: 200 }, async (_, user) => {
    const ask = (name: string) =>
      new Promise((done) => setTimeout(done, (user * 7) % 40, `user-${user}-${name}`));
    return textOf(await stream(h('main', null, value('a'), later(h(Lazy, { name: 'b' }))), ask));
  });
  for (const [user, html] of (await Promise.all(pages)).entries()) {
    // Once in the script and once in the markup.
    expect(html.match(/user-\d+-\w/g)!.sort()).toEqual(
      ['a', 'a', 'b', 'b'].map((name) => `user-${user}-${name}`),
    );
  }
});

test('neither a value nor a prop can break out of its script', async () => {
  const hostile = '</script><script>alert(1)</script><!--<script>\u2028</head><body $& $`';
  const html = await textOf(
    await stream(h('main', null, value(hostile), later(value(`${hostile}2`))), String),
  );
  expect(html).not.toMatch(/<script>alert|<!--<script/);
  expect(entriesIn(html).map(([, payload]) => JSON.parse(payload)[0][1])).toEqual([
    hostile,
    `${hostile}2`,
  ]);
});

test('an error in the shell rejects, and a later one goes to React and not to the page', async () => {
  const fail = () => Promise.reject(new Error('CANARY'));
  await expect(stream(value('a'), fail)).rejects.toThrow('CANARY');
  const onError = vi.fn();
  const html = await textOf(await stream(h('main', null, later(value('a'))), fail, onError));
  expect([onError.mock.calls[0][0].message, entriesIn(html)]).toEqual(['CANARY', []]);
});

test.each([0, 30])(
  "a stream has no message and no stack of an error after %i ms, in React's development build too",
  async (delay) => {
    const error = new Error('CANARY "quoted" \\ </script>');
    const fail = () =>
      delay ? new Promise((_, reject) => setTimeout(reject, delay, error)) : Promise.reject(error);
    const ask = (name) =>
      name === 'bad' ? fail() : new Promise((done) => setTimeout(done, 5, name));
    const text = '$RX("B:0","","kept")';
    const onError = vi.fn(() => 'the-digest');
    const html = await textOf(
      await stream(h('main', null, value(text), later(value('bad'))), ask, onError),
    );
    expect(html).not.toMatch(/CANARY|node_modules|stream\.test|output-\d/);
    expect(html).toContain('the-digest');
    expect(html).toContain('<p>$RX(&quot;B:0&quot;,&quot;&quot;,&quot;kept&quot;)</p>');
    expect(onError.mock.calls[0][0]).toBe(error);
  },
);

test('a stream that is rendered without streamWithValues does not contain the error either', async () => {
  const code = '<#server>throw new Error("CANARY")</#server>';
  const { default: Failing } = await app.load(code, {
    target: 'node',
    filename: app.file('Failing.dsx'),
  });
  const onError = vi.fn();
  const body = await renderToReadableStream(h('main', null, later(h(Failing))), { onError });
  expect(await textOf(body)).not.toContain('CANARY');
  expect(onError.mock.calls[0][0].cause.message).toBe('CANARY');
});

test('cancelling the page aborts the render', async () => {
  const onError = vi.fn();
  const body = await stream(
    h('main', null, later(value('a'))),
    () => new Promise(() => {}),
    onError,
  );
  await body.cancel('gone');
  await expect.poll(() => onError.mock.calls[0]?.[0]).toBe('gone');
});

test('it rejects if the render function returns no stream, or if an option is wrong', async () => {
  await expect(streamWithValues(request, () => '<p>')).rejects.toMatchObject({
    code: 'DSX_RENDER',
  });
  await expect(streamWithValues(request, () => '', { contxt() {} })).rejects.toMatchObject({
    code: 'DSX_OPTIONS',
  });
});

describe('a thrown Response', () => {
  const redirect = (location = '/login') =>
    new Response(null, { status: 302, headers: { location, 'set-cookie': 'a=1' } });

  test.each([
    ['in the shell', () => value('a')],
    ['under a Suspense, before the shell is sent', () => h('main', null, later(value('a')))],
  ])('%s is what both kinds of render reject with', async (_, tree) => {
    const answer = redirect();
    const ask = () => Promise.reject(answer);
    const onError = vi.fn();
    await expect(stream(tree(), ask, onError)).rejects.toBe(answer);
    expect(onError).not.toHaveBeenCalled();
    const rendering = renderWithValues(request, () => renderToString(tree()), {
      context: () => ({ ask }),
    });
    await expect(rendering).rejects.toBe(answer);
  });

  test('from the context answers before anything is rendered', async () => {
    const answer = new Response('Sign in', { status: 401 });
    const render = vi.fn();
    await expect(
      streamWithValues(request, render, { context: () => Promise.reject(answer) }),
    ).rejects.toBe(answer);
    expect(render).not.toHaveBeenCalled();
  });

  async function throwLate(answer: Response, onError?: () => void) {
    const slow = Promise.withResolvers();
    const body = await stream(h('main', null, later(value('a'))), () => slow.promise, onError);
    return (await inTwoParts(body, () => slow.reject(answer))).rest;
  }

  test('after the shell redirects from within the page, but only to an http or https URL', async () => {
    expect(await throwLate(redirect('/a?b="><i>&c'))).toBe(
      '<meta http-equiv="refresh" content="0;url=/a?b=&#34;&#62;&#60;i&#62;&#38;c">',
    );
    await expect(throwLate(redirect('javascript:alert(1)'))).rejects.toMatchObject({
      code: 'DSX_RENDER',
    });
  });

  test('after the shell is an error of its boundary, if it is no redirect', async () => {
    const answer = new Response(null, { status: 404 });
    const onError = vi.fn();
    await throwLate(answer, onError);
    expect(onError.mock.calls[0][0]).toBe(answer);
  });

  test('is data with its cookies for a page that navigates, and a redirect for any other caller', async () => {
    const handler = createHandler({ context: () => Promise.reject(redirect()) });
    const id = /"id": "(.*)"/.exec(app.transform(CODE))![1];
    const post = (navigates?: boolean) =>
      handler(
        new Request('http://app.test/_dsx', {
          method: 'POST',
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify({ navigates, id, props: [{}] }),
        }),
      );
    const notice = await post(true);
    expect([notice.status, notice.headers.get('set-cookie'), await notice.json()]).toEqual([
      200,
      'a=1',
      { redirect: '/login', status: 302 },
    ]);
    expect((await post()).status).toBe(302);
  });
});
