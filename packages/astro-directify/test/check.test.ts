import { expect, test } from 'vitest';
import { run } from '../../../scripts/testing/process.ts';
import { cli, createProject } from './project.ts';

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
`;

test('check types loop variables, narrows, and reports at the original positions', async () => {
  using project = createProject(7, {
    'tsconfig.json': tsconfig,
    'src/Sound.astro': sound,
    'src/Typo.astro':
      '\ufeff---\r\nconst rows = [{ name: "é" }];\r\n---\r\n<li\r\n  d:for="row in rows"\r\n  d:if={row.shown}>\r\n  é{row.nmae}\r\n</li>\r\n<p d:for="row in rwos" />',
    'src/Bad.astro': '<p d:iff={1} />',
    'src/plain.ts': 'export const n: number = "1";',
  });
  const { status, stdout } = await cli(['check'], project.path);
  expect(stdout.match(/(?<=^error: )\S+ .{0,24}/gm).sort()).toEqual([
    'src/Bad.astro:1:4: d:iff is not a directive',
    "src/Typo.astro:6:13: Property 'shown' does no",
    "src/Typo.astro:7:9: Property 'nmae' does not",
    "src/Typo.astro:9:18: Cannot find name 'rwos'.",
    "src/plain.ts:1:14: Type 'string' is not ass",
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
