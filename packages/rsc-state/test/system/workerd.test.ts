import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { createConsumer } from '../../../../scripts/testing/consumer.ts';
import { freePort, startServer } from '../../../../scripts/testing/process.ts';

test("on workerd, one request's abandoned write fails no other", async () => {
  using project = await createConsumer('rsc-state', 'tarball', ['react@19', 'workerd@1']);
  const port = await freePort();
  project.write({
    'source.js': readFileSync(join(import.meta.dirname, '../fixtures/worker.js')),
    'config.capnp': `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [(name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "2026-12-08"))],
        sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]);`,
  });
  await build({
    absWorkingDir: project.path,
    entryPoints: ['source.js'],
    outfile: 'worker.js',
    bundle: true,
    format: 'esm',
    conditions: ['workerd'],
    external: ['node:*'],
  });
  const server = await startServer('workerd', ['serve', 'config.capnp'], {
    cwd: project.path,
    port,
  });
  onTestFinished(() => server.stop('SIGKILL'));

  for (const store of ['memory', 'plain', 'atomic']) {
    const call = async (action) =>
      (await fetch(`http://127.0.0.1:${port}/${store}/${action}`)).text();
    await call('abandon');
    expect(await call('add'), server.output()).toBe('1');
    await Promise.all(['add', 'abandon', 'add', 'add', 'abandon', 'add'].map(call));
    expect(await call('get'), server.output()).toBe('5');
  }
});
