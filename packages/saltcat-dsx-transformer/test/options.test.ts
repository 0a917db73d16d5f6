import { generateCode, parseDSX, transformDSX } from 'saltcat-dsx-transformer';
import { configureClient } from 'saltcat-dsx-transformer/react';
import { createHandler, renderWithValues } from 'saltcat-dsx-transformer/server';
import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
import { expect, test } from 'vitest';

test.each([
  [
    () => createHandler({ origins: 'https://app.test' }),
    "`origins` of createHandler must be an array of origins such as 'https://example.com'. It is 'https://app.test'.",
  ],
  [() => createHandler({ origins: ['app.test'] }), "It is ['app.test']."],
  [() => createHandler({ bodylimit: 1 }), 'are context, bodyLimit, origins, onError'],
  [() => createHandler({ context: {} }), 'must be a function. It is an object.'],
  [() => dsxPlugin({ handler: { contex() {} } }), '`handler.contex`'],
  [() => dsxPlugin({ handler: true }), 'It is true.'],
  [() => renderWithValues(new Request('http://app.test'), () => '', { contxt() {} }), '`contxt`'],
  [() => configureClient({ endPoint: '/' }), 'are endpoint, fetch'],
  [() => parseDSX('', { fileName: '' }), 'are filename'],
  [() => generateCode(parseDSX(''), { quotes: '"' }), "'single' or 'double'"],
  [() => transformDSX('', { timeout: '5' }), "It is '5'."],
])(
  'a wrong option throws an error that shows the value or the choices: %#',
  async (call, message) => {
    await expect((async () => call())()).rejects.toMatchObject({
      code: 'DSX_OPTIONS',
      message: expect.stringContaining(message),
    });
  },
);

test.each([
  ['https://app.test', 404],
  ['https://app.tes', 403],
])(
  'an origin written with a slash and a default port answers %s with %i',
  async (origin, status) => {
    const headers = { origin, 'content-type': 'application/json' };
    const request = new Request('http://inner.test/_dsx', {
      method: 'POST',
      headers,
      body: '{"id":"a.b","props":[{}]}',
    });
    expect((await createHandler({ origins: ['https://App.test:443/'] })(request)).status).toBe(
      status,
    );
  },
);

test('a null option is unset', async () => {
  const options = { target: null, timeout: null, jsx: { pragma: null }, phases: null };
  expect(transformDSX('export default #compile 1 + 1', options)).toBe('export default 2;\n');
  const handler = createHandler({ bodyLimit: null, onError: null, origins: null, context: null });
  const request = new Request('http://app.test/_dsx', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{"id":"a.b","props":[{}]}',
  });
  expect((await handler(request)).status).toBe(404);
  expect(dsxPlugin({ handler: null }).name).toBe('dsx');
});
