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
let link = '';
const { server, origin } = await serve(prisma, 0, (url) => {
  link = url;
});

const cookiesOf = (response: Response) =>
  response.headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');

/** Asks for a link and follows it, as a browser would. Returns the session's cookie. */
async function signIn(email: string): Promise<string> {
  const form = await fetch(`${origin}/auth/csrf`);
  const { csrfToken } = (await form.json()) as { csrfToken: string };
  const body = new URLSearchParams({ email, csrfToken });
  const headers = { cookie: cookiesOf(form) };
  await fetch(`${origin}/auth/signin/email`, { method: 'POST', headers, body, redirect: 'manual' });
  return cookiesOf(await fetch(link, { redirect: 'manual' }));
}

let cookie = '';

async function call<T>(method: string, path: string, status = 200): Promise<T> {
  const response = await fetch(origin + path, { method, headers: { cookie } });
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
  cookie = await signIn('ada@example.com');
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
    'Hello, by ada@example.com',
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

  await call('DELETE', '/me');
  const { error } = await call<{ error: string }>('GET', '/posts', 401);
  show('Ada leaves; her old cookie', [error], 'Sign in at /auth/signin');

  cookie = await signIn('bob@example.com');
  const invoices = await call<{ cents: number; customer: string }[]>('GET', '/invoices');
  show(
    'Her invoice',
    invoices.map(({ cents, customer }) => `${cents} cents, ${customer}`),
    '900 cents, ada@example.com',
  );
  assert.deepEqual(await blog(), []);

  await prisma.user.restore({ where: { email: 'ada@example.com' } });
  show('Support restores her', await blog(), 'Hello [Welcome!]');
} finally {
  server.close();
  await prisma.$disconnect();
  rmSync(folder, { recursive: true });
}
