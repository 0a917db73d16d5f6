import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { builds } from './build.js';
import { serve } from './serve.js';

for (const [bundler, build] of Object.entries(builds)) {
  await build();
  const { server, url } = await serve(bundler, 0);
  try {
    const page = (await (await fetch(url)).text()).replaceAll('<!-- -->', '');
    const links = [...page.matchAll(/<a href="[^"]*">(.*?)<\/a>/g)].map(([, label]) => label);
    const [, greeting] = /<h1>(.*?)<\/h1>/.exec(page);
    assert.equal(links.length, readdirSync(join(import.meta.dirname, 'pages')).length);
    assert.match(greeting, /^Good \w+, Ada$/);

    // The request that the browser makes when the visitor changes.
    const [, id] = /data-dsx>\[\["(\S+) /.exec(page);
    const body = JSON.stringify({ id, props: [{ name: 1 }, 'grace'] });
    const answer = await fetch(`${url}/_dsx`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    const values = await answer.text();
    assert.match(values, /"Grace"/);

    const assets = join(import.meta.dirname, 'dist', bundler, 'client/assets');
    const files = readdirSync(assets).map((name) => readFileSync(join(assets, name), 'utf8'));
    for (const text of [page, values, ...files])
      assert.doesNotMatch(text, /server-only|readdirSync/);

    console.log(`Built by ${bundler}:`);
    console.log(`  build time   navigation from pages/: ${links.join(', ')}`);
    console.log(`  server       rendered "${greeting}", then answered a changed prop with Grace`);
    console.log(
      `  browser      ${/Count: \d+/.exec(page)}; no phase code in the page or its ${files.length} files`,
    );
  } finally {
    server.close();
  }
}
