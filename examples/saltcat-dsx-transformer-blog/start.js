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
    const [nav] = /<nav>.*<\/nav>/.exec(page);
    const links = [...nav.matchAll(/<a [^>]*>(.*?)<\/a>/g)].map(([, label]) => label);
    const comments = page.match(/>The \w+ comment/g);
    assert.equal(links.length, readdirSync(join(import.meta.dirname, 'posts')).length);

    assert.match(page, /Counting readers.*<\/footer>.*readers have commented/s);
    const drafts = await fetch(`${url}drafts`, { redirect: 'manual' });
    assert.equal(drafts.status, 302);

    // The request that the browser makes when the order changes.
    const [, id] = /data-dsx>\[\["(\S+) /.exec(page);
    const body = JSON.stringify({ id, props: [{ order: 1, post: 2 }, 'newest', 'build-time'] });
    const answer = await fetch(`${url}_dsx`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
    const values = await answer.text();
    assert.match(values, /second.*first/);

    const assets = join(import.meta.dirname, 'dist', bundler, 'client/assets');
    const files = readdirSync(assets).map((name) => readFileSync(join(assets, name), 'utf8'));
    for (const text of [page, values, ...files]) {
      assert.doesNotMatch(text, /kept-private|from comments|loadEnvFile/);
    }

    console.log(`Built by ${bundler}:`);
    console.log(`  build time   posts from Markdown: ${links.join(', ')}`);
    console.log(
      `  server       read ${comments.length} comments from SQLite, then sent them newest first`,
    );
    console.log(
      `  streaming    sent the page before a slow block, and a guest to ${drafts.headers.get('location')}`,
    );
    console.log(
      `  browser      ${/Likes: \d+/.exec(page)}; no phase code in the page or its ${files.length} files`,
    );
  } finally {
    server.close();
  }
}
