import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { cli } from './project.ts';

function project(files) {
  const folder = tempDir();
  onTestFinished(folder.remove);
  folder.write(files);
  return {
    path: folder.path,
    read: (file, encoding = 'utf8') => readFileSync(join(folder.path, file), encoding),
  };
}

const list =
  '\ufeff---\r\nimport A from "./A.astro";\r\nconst rows = [];\r\n---\r\n<A d:for="row in rows" {row} />\r\n';

test('shows the diff, and changes nothing', async () => {
  const { path, read } = project({ 'src/pages/a.astro': list });
  const { status, stdout } = await cli(['eject'], path);
  expect(stdout).toContain(
    '-<A d:for="row in rows" {row} />\r\n+{each(rows).map((row) => <A {row} />)}',
  );
  expect([status, read('src/pages/a.astro'), existsSync(join(path, 'src/lib'))]).toEqual([
    0,
    list,
    false,
  ]);
});

test("--write keeps line endings and the user's files, and a second run changes nothing", async () => {
  const theirs = { 'src/lib/each.ts': 'mine', 'node_modules/a/a.astro': list };
  const { path, read } = project({
    ...theirs,
    'src/pages/a.astro': list,
    'src/a.mdx': '---\r\na: 1\r\n---\r\n\r\n<b d:for="n in 2">{n}</b>\r\n',
  });
  expect((await cli(['eject', '--write', '--root', path])).status).toBe(0);
  expect(read('src/pages/a.astro')).toBe(
    '\ufeff---\r\nimport A from "./A.astro";\r\nimport { each } from "../lib/each2";\r\nconst rows = [];\r\n---\r\n{each(rows).map((row) => <A {row} />)}\r\n',
  );
  expect(read('src/a.mdx')).toBe(
    '---\r\na: 1\r\n---\r\n\r\nimport { each } from "./lib/each2";\r\n\r\n{each(2).map((n) => <b>{n}</b>)}\r\n',
  );
  for (const [file, text] of Object.entries(theirs)) expect(read(file)).toBe(text);
  expect((await cli(['eject', '--write'], path)).stdout).toBe('');
});

test.each([
  ['a.astro', '<p d:if={a b} />', 'a.astro:1:12: cannot parse this file'],
  ['a.astro', '<p d:iff={a} />', 'a.astro:1:4: d:iff is not a directive'],
  ['a.astro', '<p d:if={a}>caf\xe9</p>', 'a.astro:1:16: this file is not UTF-8'],
  ['a.astro', Buffer.from('\ufeff<p d:if={a} />', 'utf16le').toString('latin1'), 'not UTF-8'],
  ['a.mdx', '# Hi *<b d:if={a}>b</b>*', 'a.mdx:1:7: a directive in a heading'],
  ['a.mdx', '<C><b d:for="a in b" slot={a} /></C>', 'a.mdx:1:4: plain MDX cannot send this'],
  ['a.mdx', 'a\n\n<p d:if={a}>', 'a.mdx:3:1: cannot parse this file'],
  [
    'a.mdx',
    '<div d:if={a}>\n  # Title\n</div>',
    'a.mdx:2:3: plain MDX cannot keep this Markdown (<h1>)',
  ],
  [
    'a.mdx',
    'export const A = () => <b d:if={a} />;',
    'a.mdx:1:1: a directive stands inside an export',
  ],
])('leaves %s untouched and says why: %j', async (name, text, message) => {
  const { path, read } = project({
    [name]: Buffer.from(text, 'latin1'),
    'z.astro': '<p d:if={a} />',
  });
  const { status, stderr } = await cli(['eject', '--write'], path);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect([read(name, 'latin1'), read('z.astro')]).toEqual([text, '{a ? <p /> : null}']);
});

test('warns where plain MDX would hide a fallback, and keeps CR line ends', async () => {
  const { path, read } = project({
    'a.mdx': '# A\r\r<C><b d:if={a} /></C>\r\r<i d:for="n in 1" />\r',
  });
  const { status, stderr } = await cli(['eject', '--write'], path);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/a\.mdx:3:4: .*shows no fallback/)]);
  expect(read('a.mdx')).toMatch(/^import [^\r\n]*\r\r# A\r[^\n]*$/);
});

test.each([
  [[], 'Usage:'],
  [['eject', '--wirte'], "Unknown option '--wirte'"],
  [['eject', '--root', 'missing'], 'missing is not a folder'],
  [['check'], 'check needs astro, @astrojs/check and typescript'],
])('%j is a usage error', async (args, message) => {
  expect(await cli(args, project({}).path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
