import { stringify, unflatten } from 'devalue';
import { action, createApp, createHandler } from 'saltcat-dsx-transformer/server';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { attempt } from '../../../scripts/testing/process.ts';
import { bin, createProject, errorOf, marked, project } from './support/project.ts';

const IMPORTS =
  "import { action } from 'saltcat-dsx-transformer/server';\nimport { z } from 'zod';\n";
const CODE = `${IMPORTS}<#server>
  if (!user) throw new Response('Log in', { status: 401 });
  if (user === 'viewer') return <p>Read only</p>;
  const add = action(z.object({ title: z.string().min(1) }), async ({ title, ...rest }) => {
    if (title === 'crash') throw new Error('CANARY');
    if (title === 'hang') await new Promise(() => {});
    if (title === 'login') throw new Response(null, { status: 303, headers: { location: '/', 'set-cookie': 'id=CANARY' } });
    return rows.push([user, props.list, title, ...Object.keys(rest), 'CANARY'.length].join());
  });
  const clear = action(z.unknown(), () => rows.push('cleared'));
  if (user === 'admin') return <form action={clear} />;
</#server>
<#server>
  if (user === 'banned') throw new Response(null, { status: 403, headers: { 'set-cookie': 'id=CANARY' } });
</#server>
<form action={add}>{#server rows.length}</form>`;

const app = createProject();
afterAll(app.remove);
await app.load(CODE, { target: 'node', timeout: 2000 });
const id = /"id": "(.*)"/.exec(app.transform(CODE))![1];
const query = { id, props: [{ list: 1 }, 'inbox'] };

function setUp() {
  const rows = [];
  const onError = vi.fn();
  const context = (request) => ({ rows, user: request.headers.get('cookie') });
  const handler = createHandler({ context, onError });
  const post = (body, headers = {}) =>
    handler(
      new Request('http://app.test/_dsx', {
        method: 'POST',
        headers: { 'content-type': 'application/json', cookie: 'ada', ...headers },
        body: JSON.stringify({ navigates: true, ...body }),
      }),
    );
  const call = (input, { name = 'add', ...headers } = {}) =>
    post(
      {
        batch: [query],
        action: { ...query, name: `0.${name}`, input: JSON.parse(stringify(input)) },
      },
      headers,
    );
  return { rows, onError, post, call };
}

describe('a call', () => {
  test("runs the block and then the function, with the schema's output, and returns fresh values", async () => {
    const { rows, call } = setUp();
    const { result, answers } = await (await call({ title: 'tea', admin: true })).json();
    expect([rows, unflatten(JSON.parse(result))]).toEqual([['ada,inbox,tea,6'], { value: 1 }]);
    expect(JSON.parse(answers[0])[1]).toEqual([1]);
  });

  test.each([
    ['with no log-in', 401, { cookie: '' }],
    ['after an early return', 403, { cookie: 'viewer' }],
    ["against a later block's check", 403, { cookie: 'banned' }],
    ['of an action that this user is not sent', 403, { name: 'clear' }],
    ['of an unknown name', 403, { name: 'constructor' }],
    ['from another origin', 403, { origin: 'http://other.test' }],
    ['from another site', 403, { 'sec-fetch-site': 'cross-site' }],
    ['as a plain form', 415, { 'content-type': 'text/plain' }],
  ])('%s changes nothing', async (_, status, options) => {
    const { rows, call } = setUp();
    expect([(await call({ title: 'tea' }, options)).status, rows]).toEqual([status, []]);
  });

  test('of an action in server JSX works for the user who is sent it', async () => {
    const { rows, call } = setUp();
    await call(undefined, { name: 'clear', cookie: 'admin' });
    expect(rows).toEqual(['cleared']);
  });

  test('with bad input changes nothing, and returns only messages and paths', async () => {
    const { rows, call, post } = setUp();
    const { result } = await (await call({ title: 5 })).json();
    expect(unflatten(JSON.parse(result))).toEqual({
      issues: [{ message: expect.any(String), path: ['title'] }],
    });
    expect((await call({ title: 'x'.repeat(70_000) })).status).toBe(413);
    for (const input of [undefined, 'text', [[-7, 4e9]], [{ ['__proto__']: 0 }]]) {
      expect((await post({ batch: [], action: { ...query, name: '0.add', input } })).status).toBe(
        400,
      );
    }
    expect(rows).toEqual([]);
  });

  test.each([
    ['crash', /CANARY/],
    ['hang', /App\.dsx:6:9: .*2000 ms/],
  ])('that does %s tells only onError why', async (title, message) => {
    const { call, onError } = setUp();
    const response = await call({ title });
    expect([response.status, await response.text()]).toEqual([500, 'Internal server error']);
    expect(onError.mock.calls[0][0].message).toMatch(message);
  });

  test('can redirect and set a cookie', async () => {
    const response = await setUp().call({ title: 'login' });
    expect([response.headers.get('set-cookie'), await response.json()]).toEqual([
      'id=CANARY',
      { redirect: '/', status: 303 },
    ]);
  });
});

test("a batch has a limit, and its components' cookies are not in its body", async () => {
  const { post } = setUp();
  expect((await post({ batch: Array(200).fill(query) })).status).toBe(200);
  expect((await post({ batch: Array(201).fill(query) })).status).toBe(413);
  const response = await post({ batch: [query, query] }, { cookie: 'banned' });
  expect(response.headers.getSetCookie()).toEqual(['id=CANARY']);
  expect(await response.text()).not.toContain('CANARY');
});

test("the browser's output has neither an action's code nor its imports", () => {
  const output = app.transform(CODE, { sourceMap: true });
  expect(output + atob(output.split('base64,')[1].trim())).not.toMatch(/CANARY|zod|\/server/);
});

test.each([
  ['const add = ‸action(z.any(), () => {});\n<p>{#server 1}</p>', 'named `const`'],
  ['<#compile>const add = ‸action(z.any(), () => {})</#compile>', 'named `const`'],
  ['<#server>let add = ‸action(z.any(), () => {})</#server>', 'named `const`'],
  ['<#server>if (1) { const add = ‸action(z.any(), () => {}) }</#server>', 'named `const`'],
  ['<#server>const all = [‸action(z.any(), () => {})]</#server>', 'named `const`'],
  ['<#server>const alias = ‸action</#server>', 'named `const`'],
  ['<form action={#server ‸action(z.any(), () => {})} />', 'named `const`'],
  ['<#server>const add = action(z.any(), () => {}); await ‸add({})</#server>', 'only client code'],
  [
    `<#server>return <form action={async () => { ‸'use server'; }} /></#server>`,
    'action(schema, run)',
  ],
  ['<#server>‸"use server";</#server>', 'action(schema, run)'],
])('is an error with a position: %s', (source, reason) => {
  const { code, line, column } = marked(IMPORTS + source);
  expect(errorOf(() => app.transform(code))).toMatchObject({
    code: 'DSX_PLACEMENT',
    line,
    column,
    reason: expect.stringContaining(reason),
  });
});

test('an action needs a server and a schema', () => {
  const code = `${IMPORTS}<#server>const add = action(z.any(), () => {})</#server>`;
  expect(errorOf(() => app.transform(code, { serverEnabled: false })).reason).toContain(
    'needs a server',
  );
  expect(() => action(() => {})).toThrow('must be a Standard Schema');
});

test('dsx check knows the types of an action in a form, in useActionState and in a call', async () => {
  const { path: cwd } = project({
    'App.dsx': `${IMPORTS}import { useActionState } from 'react';
<#server>
  const add = action(z.object({ n: z.string().transform(Number) }), async ({ n }) => n + 1);
  const clear = action(z.object({}), () => {});
  const form = <form action={add} />;
</#server>
export default function App() {
  const [result, submit] = useActionState(add, null);
  const sum: number | undefined = result?.value;
  add({ n: 1 });
  add({ n: '1' }).then(({ value }) => value?.trim());
  return <form action={submit}>{form}{sum}{result?.issues?.[0].message}<button formAction={clear} /></form>;
}`,
  });
  const { stdout } = await attempt(process.execPath, [bin, 'check'], { cwd });
  expect(stdout.match(/^App\.dsx:\d+/gm)).toEqual(['App.dsx:12', 'App.dsx:13']);
});

describe('createApp', () => {
  const site = { template: '<body><div><!--app--></div></body>' };
  const get = (options, init = {}, given = site) =>
    createApp(options)(new Request('http://app.test/a', init), given);

  test('puts a page in the template, as it is, and keeps it out of caches', async () => {
    const response = await get({ render: ({ url }) => `$& ${url}` });
    expect([await response.text(), response.headers.get('cache-control')]).toEqual([
      '<body><div>$& http://app.test/a</div></body>',
      'no-store',
    ]);
    expect(await (await get({})).text()).toBe(site.template);
    expect((await get({}, { method: 'PUT' })).status).toBe(405);
  });

  test('returns a thrown Response, and tells only onError of an error', async () => {
    const onError = vi.fn();
    const answer = new Response(null, { status: 404 });
    expect(await get({ render: () => Promise.reject(answer) })).toBe(answer);
    const failed = await get({ onError, stream: () => Promise.reject(new Error('CANARY')) });
    expect([failed.status, await failed.text()]).toEqual([500, 'Internal server error']);
    await get({ onError, render: () => '' }, {}, { template: '<div></div>' });
    expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
      'CANARY',
      expect.stringContaining('<!--app-->'),
    ]);
  });
});
