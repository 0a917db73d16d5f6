import { spawn } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { cli, config, createProject, packageRoot } from '../support/project.ts';

const tsconfig = '{ "extends": "astro/tsconfigs/strict", "include": [".astro/types.d.ts", "src"] }';

const sound = `---
type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
interface Props { user?: { name: string }; shapes: Shape[] | null; sizes: Record<string, number>; loose: any; feed: AsyncIterable<Date> }
const { user, shapes, sizes, loose, feed } = Astro.props;
---
<p d:if={user}>{user.name}</p>
<div d:for="(shape, i) in shapes" d:switch={shape.kind}>
  <p d:case="'circle'">{shape.radius + i}</p>
  <p d:default>{shape.side}</p>
</div>
<p d:empty>none</p>
<p d:for="(size, name) in sizes">{name.trim()} {size.toFixed()}</p>
<p d:for="n in 3">{n.toFixed()}</p>
<p d:for="x in loose">{x.anything}</p>
<p d:for="date in feed">{await date.getTime()}</p>
<p d:let="name = user?.name" d:if={name}>{name.trim()}</p>
<p d:else>none</p>
<a d:wrap={user} title={user.name}>text</a>
<Fragment d:switch={true}><b d:case={user !== undefined}>{user.name}</b></Fragment>
`;

test('check types loop variables, narrows, and reports at the original positions', async () => {
  using project = createProject(7, {
    'tsconfig.json': tsconfig,
    'src/Sound.astro': sound,
    'src/Typo.astro':
      '\ufeff---\r\nconst rows = [{ name: "é" }];\r\n---\r\n<li\r\n  d:for="row in rows"\r\n  d:if={row.shown}>\r\n  é{row.nmae}\r\n</li>\r\n<p d:for="row in rwos" />',
    'src/Bad.astro': '<p d:iff={1} />',
    'src/Loops.astro':
      '---\nconst load = async () => [1];\nconst kind = "a" as "a" | "b";\n---\n<p d:for="n in load()">{n}</p>\n<p d:for="n in new Date()">{n}</p>\n<p d:switch={kind}><b d:case="\'a\', \'c\'" /></p>',
    'src/Unchecked.astro': '---\n// @ts-nocheck\n---\n<p d:for="n in 2">{n.nope}</p>',
    'src/doc.mdx': '# A\n\n<p d:iff={1} />',
    'src/plain.ts': 'export const n: number = "1";',
  });
  const { status, stdout, stderr } = await cli(['check'], project.path);
  expect(stdout.match(/\(UNKNOWN_DIRECTIVE\)$/gm)).toHaveLength(2);
  expect(stderr).not.toContain('add astro-directify');
  expect(stdout.match(/(?<=^error: )\S+ .{0,24}/gm)).toEqual([
    'src/Bad.astro:1:4: d:iff is not a directive',
    'src/doc.mdx:3:4: d:iff is not a directive',
    "src/Loops.astro:5:16: Argument of type 'Promis",
    "src/Loops.astro:6:16: Argument of type 'Date' ",
    'src/Loops.astro:7:36: This comparison appears ',
    "src/plain.ts:1:14: Type 'string' is not ass",
    "src/Typo.astro:6:13: Property 'shown' does no",
    "src/Typo.astro:7:9: Property 'nmae' does not",
    "src/Typo.astro:9:18: Cannot find name 'rwos'.",
  ]);
  expect(status).toBe(1);
});

test("the attribute types are injected, and a declaration of the user's own still works", async () => {
  using project = createProject(7, {
    'tsconfig.json': tsconfig,
    'src/own.ts': `import type { HTMLAttributes } from 'astro/types';
      declare module 'astro' { interface AstroBuiltinAttributes { 'd:if'?: boolean } }
      export const fine: astroHTML.JSX.IntrinsicElements['p'] = { 'd:if': true, 'd:for': 'a in b', 'd:else': true };
      // @ts-expect-error
      export const wrong: astroHTML.JSX.IntrinsicElements['p'] = { 'd:if': 1 };
      export type Used = HTMLAttributes<'p'>;`,
    'src/Page.astro': '<p d:if={true}>a</p>',
  });
  expect(await run(project.astro, ['check'], { cwd: project.path })).toContain('0 errors');
});

test('ejected templates pass plain astro check', async () => {
  using project = createProject(7, { 'tsconfig.json': tsconfig, 'src/Sound.astro': sound });
  await cli(['eject', '--write'], project.path);
  expect(await run(project.astro, ['check'], { cwd: project.path })).toContain('0 errors');
});

test("check takes astro check's flags, and watches", async () => {
  using project = createProject(7, {
    'other.json': tsconfig.replace('"src"', '"src/in"'),
    'src/out.ts': 'export const n: number = "1";',
    'src/in/A.astro': '<p d:else />',
  });
  const args = ['check', '--noSync', '--tsconfig', 'other.json'];
  expect(await cli([...args, '--minimumFailingSeverity', 'warning'], project.path)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('0 errors, 1 warnings'),
  });

  const child = spawn('node', [join(packageRoot, 'bin/astro-directify.js'), ...args, '--watch'], {
    cwd: project.path,
  });
  onTestFinished(() => void child.kill());
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  const sees = (text) => expect.poll(() => output, { timeout: 120_000 }).toContain(text);
  await sees('Watching');
  project.write({ 'src/in/A.astro': '<p d:for="n in 2">{n.one}</p>' });
  await sees("Property 'one'");
  project.write({ 'src/in/B.astro': '<p d:for="n in 2">{n.two}</p>' });
  await sees("Property 'two'");
});

test('check on a folder watches its whole project, with no tsconfig and no integration', async () => {
  // `createProject` works inside this package, where TypeScript would find our own tsconfig.json.
  const project = tempDir();
  onTestFinished(project.remove);
  symlinkSync(join(packageRoot, 'node_modules'), join(project.path, 'node_modules'), 'junction');
  project.write({
    'astro.config.mjs': config('', ''),
    'src/data.ts': 'export const row = { isPublic: true };',
    'src/pages/a.astro': '---\nimport { row } from "../data";\n---\n<p d:if={row.isPublic} />',
    'src/components/B.astro': '<p d:for={x of [1]}>{x}</p>',
  });
  const args = [join(packageRoot, 'bin/astro-directify.js'), 'check', 'src/components', '--watch'];
  const child = spawn('node', args, { cwd: project.path });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const sees = (text) => expect.poll(() => output, { timeout: 120_000 }).toContain(text);
  await sees('Watching');
  await sees('so the whole project is checked');
  await sees('add astro-directify to astro.config');
  await sees('replace "of" with "in"');
  expect(output).not.toContain("Property 'isPublic'");
  project.write({ 'src/data.ts': 'export const row = { pub: true };' });
  await sees("Property 'isPublic'");
});
