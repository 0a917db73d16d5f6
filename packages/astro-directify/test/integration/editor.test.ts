import { cpSync, globSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';
import { startEditor } from '../support/editor.ts';
import { createProject } from '../support/project.ts';

const head = `---
type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
interface Props { rows: { name: string; price: number }[]; user?: { email: string }; shape: Shape }
const { rows, user, shape } = Astro.props;
---
`;

let project;
let editor;
const open = (body) => editor.open('src/Page.astro', head + body);

beforeAll(async () => {
  project = createProject(7, {
    'tsconfig.json':
      '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "src"] }',
    'src/Page.astro': '',
  });
  await run(project.astro, ['sync'], { cwd: project.path });
  editor = await startEditor(project.path);
});
afterAll(() => {
  editor.stop();
  project.remove();
});

test('valid directives cause no error, and no variable is reported as unused', async () => {
  const page = await open(`<ul>
  <li d:for="({ name, price }, i) in rows" d:let="total = price * i" d:if="total &gt; 0 &amp;&amp; name">{name} {total}</li>
  <!-- none -->
  <li d:empty>None</li>
</ul>
<p d:if={!user}>Guest</p>
<p d:else>{user.email}</p>
<a d:wrap={user} href={user.email}>Mail</a>
<p d:for={({ name }, i) in rows} d:let={((a = i), (b = name))}>{a}{b}</p>
<p d:for={(letter in user?.email) ?? 'none'}>{letter.trim()}</p>
<p d:switch={shape.kind}><b d:case={('circle', 'square')} /></p>
{[1].map((n) => <b d:for="m in n">{m}</b>)}
<Fragment d:switch={shape.kind}>
  <p d:case="'circle'">{shape.radius}</p>
  <p d:default>{shape.side}</p>
</Fragment>`);
  expect(await page.problems()).toEqual([]);
});

test("TypeScript's errors and our own are at the user's text", async () => {
  const page = await open(`<p d:for="row in rows" d:if="row.nmae">{row.price.trim()}</p>
<p d:let="a = user" d:if={a} /><p d:else>{a}</p>
<p d:switch={shape.kind}><b d:case="'circle', 'oval'" /></p>
<p d:iff={user}>{user.email}</p>`);
  const found = (await page.problems()).filter(({ severity }) => severity === 1);
  expect(found.map(({ range }) => page.textAt(range)).sort()).toEqual([
    "'oval'",
    'a',
    'd:iff',
    'nmae',
    'trim',
    'user',
  ]);
});

test.each([
  ['<p d:for="row in rows">{ro§w.name}</p>', 'price: number'],
  ['<p d:for={row in rows}>{ro§w.name}</p>', 'price: number'],
  ['<p d:for="(row, i§) in rows" />', 'i: number'],
  ['<p d:for="row in ro§ws" />', 'const rows'],
  ['<p d:let="n = rows.length">{§n}</p>', 'n: number'],
  ['<p d:if={user}>{us§er}</p>', /email: string;\s*\}\n/],
])('hover in %s', async (body, expected) => {
  const { contents } = await (await open(body)).ask('hover');
  expect(contents.value).toMatch(expected);
});

test('go to definition and find references work inside quoted values', async () => {
  const page = await open('<p d:for="row in rows" d:if="row.price">{§row.name}</p>');
  const [definition] = await page.ask('definition');
  expect(definition.range.start).toEqual({ line: 5, character: 10 });
  const references = await page.ask('references', { context: { includeDeclaration: true } });
  expect(references.map(({ range }) => range.start.character).sort()).toEqual([10, 29, 41]);
});

test.each([
  [
    '<p d:for="row in rows" d:let="n = row.price">{§row.name}{n}</p>',
    '<p d:for="it in rows" d:let="n = it.price">{it.name}{n}</p>',
  ],
  ['<p d:for={(row, i) in rows}>{§row.name}{i}</p>', '<p d:for={(it, i) in rows}>{it.name}{i}</p>'],
  [
    '<p d:for="row in §rows" /><p d:switch="rows.length"><b d:case="1" /><i d:case="2" /></p>',
    '<p d:for="row in it" /><p d:switch="it.length"><b d:case="1" /><i d:case="2" /></p>',
  ],
])('rename in %s', async (body, expected) => {
  expect((await (await open(body)).rename('it')).split('---\n').at(-1)).toBe(expected);
});

test.each([
  ['<p d:for="row in rows">{row.§}</p>', 'price'],
  ['<ul><li d:for="row in rows">{row.§}</ul>', 'price'],
  ['<p d:for="row in rows" d:if={row.§}></p>', 'price'],
  ['<p d:for="row in rows" d:if="row.§"></p>', 'price'],
  ['<p d:for="row in rows.§"></p>', 'filter'],
  ['<p d:for={row in rows.§}></p>', 'filter'],
  ['<p d:for={row in rows}>{row.§}</p>', 'price'],
  ['<p d:for="row in §"></p>', 'rows'],
  ['<p d:if="§"></p>', 'user'],
  ['<p d:for="row in rows" d:let="n = row.§"></p>', 'price'],
  [`<p d:switch={shape.kind}><b d:case="'circle'">{shape.§}</b><i></i></p>`, 'radius'],
  [`<p d:switch={shape.kind}><b d:case="'§'" /></p>`, 'square'],
  ['<p d:for="row in rows" d:w>{row.§}</p>', 'price'],
])('completion in %s', async (body, expected) => {
  expect(await (await open(body)).completions()).toContain(expected);
});

test('the server keeps working while a template is half typed', async () => {
  const body = `<p d:for="(a, i) in rows" d:let="b = a" d:if={b}><a d:wrap={i}>{a.name}</a></p><p d:switch={1}><b d:case="1, 2" /></p>`;
  for (let length = 0; length < body.length; length += 3) {
    expect(
      await (await open(`${body.slice(0, length)}\n<p>after</p>`)).ask('documentSymbol'),
    ).toBeInstanceOf(Array);
  }
});

test('the example has no error, warning or hint', async () => {
  const example = join(root, 'examples/astro-directify');
  const other = await startEditor(example);
  onTestFinished(other.stop);
  const paths = globSync('src/**/*.astro', { cwd: example });
  expect(paths.length).toBeGreaterThan(2);
  for (const path of paths) {
    const page = await other.open(path, readFileSync(join(example, path), 'utf8'));
    expect(await page.problems(), path).toEqual([]);
  }
});

test('it falls back to the unmodified server, and logs why, if the private module has moved', async () => {
  const check = createRequire(import.meta.url).resolve('@astrojs/check');
  const stock = dirname(createRequire(check).resolve('@astrojs/language-server/package.json'));
  using site = tempDir();
  site.write({ 'node_modules/@astrojs/check/index.js': '' });
  const copy = join(site.path, 'node_modules/@astrojs/language-server');
  for (const name of ['bin', 'dist', 'types', 'package.json']) {
    cpSync(join(stock, name), join(copy, name), { recursive: true });
  }
  // pnpm keeps a package's dependencies in the folder that holds the package.
  symlinkSync(join(stock, '../..'), join(copy, 'node_modules'));
  renameSync(join(copy, 'dist/core/astro2tsx.js'), join(copy, 'dist/core/moved.js'));
  for (const path of globSync('node_modules/@astrojs/language-server/dist/**/*.js', {
    cwd: site.path,
  })) {
    const code = readFileSync(join(site.path, path), 'utf8');
    site.write({ [path]: code.replaceAll('/astro2tsx.js', '/moved.js') });
  }

  const other = await startEditor(site.path);
  onTestFinished(other.stop);
  const page = await other.open('a.astro', '<p d:for="row in 2">{row}</p>');
  const messages = (await page.problems()).map(({ message }) => message);
  expect(messages.join('\n')).toContain("Cannot find name 'row'");
  expect(other.log()).toContain('this version of @astrojs/language-server is not supported');
});
