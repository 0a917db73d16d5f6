import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase } from './database.ts';
import { serve } from './server.ts';

type Post = { title: string; deletedBy: string; comments: { text: string }[] };

const folder = mkdtempSync(join(tmpdir(), 'blog-'));
const prisma = await openDatabase(join(folder, 'blog.db'));
const { server, origin } = await serve(prisma, 0);

async function call<T>(method: string, path: string, status = 200): Promise<T> {
  const response = await fetch(origin + path, { method, headers: { 'x-editor': 'Ada' } });
  assert.equal(response.status, status, `${method} ${path}`);
  return (await response.json()) as T;
}

function show(step: string, found: string[], expected: string) {
  console.log(step.padEnd(30) + found.join('; '));
  assert.equal(found.join('; '), expected);
}

const blog = async () =>
  (await call<Post[]>('GET', '/posts')).map(
    ({ title, comments }) => `${title} [${comments.map(({ text }) => text).join(', ')}]`,
  );

try {
  const oldNews = 'Old news [Was it ever new?]';
  show('The blog', await blog(), `Hello [Welcome!, Buy pills]; ${oldNews}`);

  await call('DELETE', '/comments/2');
  await call('DELETE', '/posts/1');
  await call('DELETE', '/posts/1', 404);
  show('Delete the spam, then Hello', await blog(), oldNews);

  const trash = await call<Post[]>('GET', '/trash');
  show(
    'The trash',
    trash.map((post) => `${post.title}, by ${post.deletedBy}`),
    'Hello, by Ada',
  );

  await call('POST', '/trash/1/restore');
  show('Restore Hello, not the spam', await blog(), `Hello [Welcome!]; ${oldNews}`);

  await call('DELETE', '/posts/2');
  await sleep(10);
  const { count } = await call<{ count: number }>('DELETE', '/trash?days=0');
  const stored = await prisma.$withDeleted().post.count();
  show(
    'Delete Old news and prune',
    [`${count} destroyed, ${stored} stored`],
    '1 destroyed, 1 stored',
  );
} finally {
  server.close();
  await prisma.$disconnect();
  rmSync(folder, { recursive: true });
}
