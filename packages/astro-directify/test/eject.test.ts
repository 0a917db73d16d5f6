import { existsSync, lstatSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { cli } from './support/project.ts';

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
  '\ufeff---\r\nimport A from "./A.astro";\r\nconst rows = f();\r\n---\r\n<A d:for="row in rows" {row} />\r\n';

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
    '\ufeff---\r\nimport A from "./A.astro";\r\nimport { each } from "../lib/each2";\r\nconst rows = f();\r\n---\r\n{each(rows).map((row) => <A {row} />)}\r\n',
  );
  expect(read('src/a.mdx')).toBe(
    '---\r\na: 1\r\n---\r\n\r\nimport { each } from "./lib/each2";\r\n\r\n{each(2).map((n) => <b>{n}</b>)}\r\n',
  );
  for (const [file, text] of Object.entries(theirs)) expect(read(file)).toBe(text);
  expect((await cli(['eject', '--write'], path)).stdout).toBe('');
});

test.each([
  ['a.astro', '<p d:if={a b} />', 'a.astro:1:12: cannot parse this file'],
  ['a.astro', '<p d:for={a of b} />', 'or replace "of" with "in". (SYNTAX)\n'],
  ['a.astro', '<p d:iff={a} />', 'a.astro:1:4: d:iff is not a directive'],
  ['a.astro', '<p d:if={a}>caf\xe9</p>', 'a.astro:1:16: this file is not UTF-8'],
  ['a.astro', Buffer.from('\ufeff<p d:if={a} />', 'utf16le').toString('latin1'), 'not UTF-8'],
  ['a.mdx', '# Hi *<b d:if={a}>b</b>*', 'a.mdx:1:7: a directive in a heading'],
  ['a.mdx', '<C><b d:for="a in b" slot={a} /></C>', 'a.mdx:1:4: plain MDX cannot send this'],
  [
    'a.mdx',
    '<C>{a && <p slot="s" d:switch={b}><b d:case={1} /></p>}</C>',
    'a.mdx:1:4: plain MDX cannot send this',
  ],
  ['a.mdx', '<C icon={<b d:if={a} />} />', 'a.mdx:1:1: a directive stands inside an attribute'],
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

test('follows links and hidden folders, and gives a workspace package its own helper', async () => {
  const { path, read } = project({
    '.shared/a.astro': '<p d:if={a} />',
    '.shared/b.astro': '<p d:if={b} />',
    'src/pages/.well-known/c.astro': '<p d:if={c} />',
    'packages/ui/package.json': '{}',
    'packages/ui/src/D.astro': '<p d:for="n in d" />',
  });
  symlinkSync('../.shared', join(path, 'src/shared'));
  symlinkSync('../.shared/b.astro', join(path, 'src/b.astro'));
  symlinkSync('..', join(path, 'src/loop'));
  expect((await cli(['eject', '--write'], path)).status).toBe(0);
  expect(
    ['src/shared/a.astro', 'src/b.astro', 'src/pages/.well-known/c.astro'].map((name) =>
      read(name),
    ),
  ).toEqual(['a', 'b', 'c'].map((name) => `{${name} ? <p /> : null}`));
  expect(lstatSync(join(path, 'src/b.astro')).isSymbolicLink()).toBe(true);
  expect(read('packages/ui/src/D.astro')).toContain('from "./lib/each"');
  expect(read('packages/ui/src/lib/each.ts')).toContain('function each');
});

test('lists the files outside the project and in dependencies, and fails', async () => {
  const page = '<p d:if={a} />';
  const { path, read } = project({
    'linked/a.astro': page,
    'imported/b.astro': page,
    'aliased/c.astro': page,
    'site/tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["../aliased/*"] } } }',
    'site/package.json': '{ "dependencies": { "ui": "1", "plain": "1" } }',
    'site/node_modules/ui/d.astro': page,
    'site/node_modules/plain/e.astro': '<p>Write d:if on it</p>',
    'site/src/page.astro': '---\nimport B from "../../imported/b.astro";\n---\n<B />',
  });
  symlinkSync('../../linked', join(path, 'site/src/shared'));
  const { status, stderr } = await cli(['eject', '--write'], join(path, 'site'));
  expect(stderr.match(/(?<=untouched: )\S+/g)).toEqual([
    '../aliased/c.astro:1:4:',
    '../imported/b.astro:1:4:',
    '../linked/a.astro:1:4:',
    'node_modules/ui/d.astro:1:4:',
  ]);
  expect([status, read('linked/a.astro')]).toEqual([1, page]);
});

test.each([
  ['const xs = [1];', 'xs.map('],
  ['const xs = Object.keys(o).filter(f);', 'xs.map('],
  ['const xs: string[] = f();', 'xs.map('],
  ['interface Props { xs: A[] }\nconst { xs } = Astro.props;', 'xs.map('],
  ['interface Props { xs?: A[] }\nconst { xs } = Astro.props;', 'xs?.map('],
  ['let xs = [1];', 'each(xs).map('],
  ['const xs = text.slice(1);', 'each(xs).map('],
  ['const { xs = [] } = Astro.props;', 'each(xs).map('],
])('after %j, a loop is %s', async (code, loop) => {
  const { path, read } = project({ 'a.astro': `---\n${code}\n---\n<p d:for="x in xs" />` });
  await cli(['eject', '--write'], path);
  expect(read('a.astro')).toContain(`{${loop}(x) => <p />)}`);
});

test('a loop variable that shadows an array is not assumed to be an array', async () => {
  const { path, read } = project({
    'a.astro': '---\nconst xs = [1];\n---\n<p d:for="xs in xs"><b d:for="x in xs" /></p>',
  });
  await cli(['eject', '--write'], path);
  expect(read('a.astro')).toContain('each(xs).map((x) => <b />)');
});

test('the helper moves no import that leads to a style', async () => {
  const { path, read } = project({
    'a.astro': '<p d:for={x in xs} /><style>p { color: red }</style>',
    'b.astro': '---\nconst B = await import("./B.astro");\n---\n<p d:for={x in xs} />',
    'c.astro': '---\nimport "./a.css";\nf();\nimport "./b.css";\n---\n<p d:for={x in xs} />',
    'd.mdx': 'import "./a.css";\n\nText\n\nimport "./b.css";\n\n<p d:for={x in xs} />',
  });
  const { stderr } = await cli(['eject', '--write'], path);
  expect(stderr.match(/\S+(?= gets a copy of the loop helper)/g)).toEqual(['a.astro', 'b.astro']);
  for (const name of ['a.astro', 'b.astro']) {
    expect(read(name)).toContain('function each<');
    expect(read(name)).not.toContain('import {');
  }
  for (const name of ['c.astro', 'd.mdx']) expect(read(name)).toContain('b.css";\nimport { each }');
});

test('a switch reads a getter once, however it is written', async () => {
  const { path, read } = project({
    'a.astro':
      '---\nconst a = { get\n id () { return f(); } };\n---\n<p d:switch={a.id}><b d:case={1} /></p>',
  });
  await cli(['eject', '--write'], path);
  expect(read('a.astro')).toContain('value === 1');
});

test('long markup gets brackets', async () => {
  const { path, read } = project({
    'a.astro':
      '<ul>\n  <li d:for="n in [1]">\n    <p d:if={n}>\n      a\n    </p>\n    <p d:else>\n      b\n    </p>\n  </li>\n</ul>',
  });
  await cli(['eject', '--write'], path);
  expect(read('a.astro')).toBe(`<ul>
  {[1].map((n) => (
    <li>
      {n ? (
        <p>
          a
        </p>
      ) : (
        <p>
          b
        </p>
      )}
    </li>
  ))}
</ul>`);
});

const site = {
  'site/astro.config.mjs': '',
  'site/src/pages/a.astro': '<p d:if={false} />',
  'site/src/components/B.astro': '<p d:for={n in 3} />',
};

test.each([
  [['src/components'], 'site'],
  [['--root', 'src/components'], 'site'],
  [[], 'site/src/components'],
])('eject %j in %s converts one folder, and says so', async (args, cwd) => {
  const { path, read } = project(site);
  const { status, stderr } = await cli(['eject', '--write', ...args], join(path, cwd));
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^Converted only \S+components,/)]);
  expect(read('site/src/components/B.astro')).toContain('from "../lib/each"');
  expect(read('site/src/lib/each.ts')).toContain('function each');
  expect(read('site/src/pages/a.astro')).toContain('d:if');
});

test("a project's root can be a positional argument, and the last message names it", async () => {
  const { path, read } = project(site);
  const { stderr } = await cli(['eject', '--write', 'site'], path);
  expect(stderr).toMatch(/^No directive is left in \S+site\. .*ESLint/);
  expect(read('site/src/pages/a.astro')).toBe('{false ? <p /> : null}');
  expect((await cli(['eject', 'site'], path)).stderr).toBe('No file would change.\n');
});

test("adopt finds the project's config above --root", async () => {
  const { path } = project({
    'astro.config.mjs': "import directify from 'astro-directify';",
    'src/a.astro': '{a && <p />}',
  });
  const { stderr } = await cli(['adopt', '--root', 'src'], path);
  expect(stderr).toContain('1 file would change');
  expect(stderr).not.toContain('add astro-directify');
});

test('--version prints the version', async () => {
  expect((await cli(['--version'])).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  [[], 'Usage:'],
  [['adopt', 'missing'], 'missing does not exist'],
  [['chek'], "Unknown command 'chek'"],
  [['adopt', '--wirte'], "Unknown option '--wirte'. Run astro-directify --help"],
  [['eject', '--watch'], 'eject takes no --watch'],
  [['check', '--minimumSeverity', 'all'], 'takes error, warning or hint'],
  [['check', '--tsconfig', 'no.json'], 'no.json is not a file'],
  [['eject', '--wirte'], "Unknown option '--wirte'"],
  [['eject', '--root', 'missing'], 'missing is not a folder'],
  [['check'], 'check needs astro, @astrojs/check and typescript'],
])('%j is a usage error', async (args, message) => {
  expect(await cli(args, project({}).path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
