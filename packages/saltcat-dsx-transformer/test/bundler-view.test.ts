import { expect, test } from 'vitest';
import { errorOf, project } from './support/project.ts';

const FILES = {
  'posts/a.md': '\uFEFFA',
  'posts/deep/b.md': 'B',
  'posts/draft.md': 'D',
  'parts/one.ts': 'export const n: number = 1; export default "one"',
  'all.ts': 'export default Object.keys(import.meta.glob("./parts/*.ts"))',
};

test.each([
  ['(await import("./posts/a.md?raw")).default', 'A'],
  ['require("./posts/a.md?raw")', 'A'],
  [
    'import.meta.glob(["./posts/**/*.md", "!**/draft.md"], { query: "?raw", import: "default", eager: true })',
    { './posts/a.md': 'A', './posts/deep/b.md': 'B' },
  ],
  ['import.meta.glob("/parts/*.ts", { import: "n", eager: true })', { '/parts/one.ts': 1 }],
  ['Object.keys(import.meta.glob("./*.md", { base: "./posts/deep" }))', ['./b.md']],
  ['(await import.meta.glob("./parts/*")["./parts/one.ts"]()).default', 'one'],
  ['require("./all.ts")', ['./parts/one.ts']],
])('compile code can use %s', async (code, value) => {
  expect((await project(FILES).load(`export default #compile ${code}`)).default).toEqual(value);
});

test.each([
  ['import.meta.glob("posts/*")', 'must start with'],
  ['import.meta.glob("./*", { eagre: true })', 'Unknown option `eagre`'],
  ['await import("./posts/a.md?url")', 'no query but ?raw'],
])('%s is an error with a position', (code, reason) => {
  const error = errorOf(() => project(FILES).transform(`\nexport default #compile ${code}`));
  expect(error).toMatchObject({ line: 2, reason: expect.stringContaining(reason) });
});

const DECORATED = `const tag = (target: any, key: string) => { target.constructor.tagged = key };
class Post { @tag title = 1 }`;

test('decorators follow the tsconfig, through its references and bases', async () => {
  const app = project({
    'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
    'tsconfig.app.json': '{ "extends": "./base.json", /* a comment */ "include": ["."], }',
    'base.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
    'post.ts': `${DECORATED}\nexport default (Post as any).tagged`,
  });
  const imported = 'export default #compile require("./post.ts")';
  expect((await app.load(imported)).default).toBe('title');
  app.write({ 'base.json': '{}' });
  expect(errorOf(() => app.transform(imported)).reason).toMatch(
    /post\.ts: .*experimentalDecorators/,
  );
});

test('decorators work in a block', async () => {
  const app = project({
    'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
  });
  expect(
    (await app.load(`export default <#compile>${DECORATED}; return Post.tagged</#compile>`))
      .default,
  ).toBe('title');
});
