import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parse } from 'node:querystring';
import { text } from 'node:stream/consumers';
import { toNodeListener } from 'saltcat-dsx-transformer/server';
import { expect, onTestFinished, test } from 'vitest';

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
