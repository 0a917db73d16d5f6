import { readFileSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { freePort, startServer } from '../../../../scripts/testing/process.ts';

/** Serves a built app until the test ends. `args` may name the port as PORT. `bin` may be a full path. */
export async function serve(cwd, [bin, ...args], env = {}) {
  const port = await freePort();
  const server = await startServer(
    resolve(cwd, 'node_modules/.bin', bin),
    args.map((arg) => (arg === 'PORT' ? `${port}` : arg)),
    { cwd, port, env: { HOST: '127.0.0.1', PORT: `${port}`, ...env } },
  );
  onTestFinished(() => server.stop());
  return { ...server, origin: `http://127.0.0.1:${port}` };
}

export async function expectUsersApart(url) {
  const names = Array.from({ length: 200 }, (_, index) => `user-${index}`);
  const visit = async (name) => {
    const body = await (await fetch(url, { headers: { cookie: `name=${name}` } })).text();
    return [...new Set(body.match(/user-\d+/g))].join();
  };
  expect(await Promise.all(names.map(visit))).toEqual(names);
}

/**
 * Checks that the browser's scripts do not contain the library. It also searches the server's
 * scripts, to prove that the search can find it.
 */
export function expectServerOnly(cwd, client, server) {
  const holdsLibrary = (folder) =>
    readdirSync(join(cwd, folder), { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .some((file) => readFileSync(join(cwd, folder, file), 'utf8').includes('RscStateError'));
  expect({ client: holdsLibrary(client), server: holdsLibrary(server) }).toEqual({
    client: false,
    server: true,
  });
}
