import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';
import { serve } from '../support/apps.ts';
import { hosts, installLibrary } from '../support/next-app.ts';

test("a standalone server's Pages Router keeps users apart from its first request", async () => {
  const { folder } = hosts['Next 16'];
  using app = tempDir(join(folder, '.tmp'));
  cpSync(join(import.meta.dirname, '../fixtures/next/pages-router'), app.path, { recursive: true });
  installLibrary(app.path);
  const config = { output: 'standalone', experimental: { preloadEntriesOnStart: false } };
  app.write({ 'next.config.mjs': `export default ${JSON.stringify(config)};` });
  await run(join(folder, 'node_modules/.bin/next'), ['build'], { cwd: app.path });

  const entry = join(app.path, '.next/standalone', relative(root, app.path), 'server.js');
  for (const path of ['/api/invoices', '/invoices']) {
    const server = await serve(app.path, [process.execPath, entry], { HOSTNAME: '127.0.0.1' });
    for (const name of ['acme', 'globex']) {
      const response = await fetch(server.origin + path, { headers: { cookie: `name=${name}` } });
      expect(await response.text()).toContain(
        JSON.stringify(['SHARED_SCOPE', `invoices of ${name}`]),
      );
    }
    expect(server.output()).not.toContain('rsc-state:');
    await server.stop();
  }
});
