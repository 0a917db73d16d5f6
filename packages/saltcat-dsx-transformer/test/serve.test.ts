import { Server } from 'node:net';
import { serve } from 'saltcat-dsx-transformer/node';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

// Node treats an empty host as every interface, and a deployment's template often has `HOST=`.
test.each([
  ['', '', [3000, '127.0.0.1']],
  ['0', '::1', [0, '::1']],
])('with PORT=%s and HOST=%s, serve listens on %j', async (port, host, expected) => {
  vi.stubEnv('PORT', port);
  vi.stubEnv('HOST', host);
  const listen = vi.spyOn(Server.prototype, 'listen').mockImplementation(function (this: Server) {
    queueMicrotask(() => this.emit('listening'));
    return this;
  });
  await serve(() => new Response());
  expect(listen.mock.calls).toEqual([expected]);
});
