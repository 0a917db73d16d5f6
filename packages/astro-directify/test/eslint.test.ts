import { join } from 'node:path';
import { ESLint } from 'eslint';
import typescript from 'typescript-eslint';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/workspace.ts';

const cwd = join(root, 'examples/astro-directify');
const eslint = new ESLint({ cwd, overrideConfigFile: 'eslint.astro.config.js' });

test('the example passes', async () => {
  const results = await eslint.lintFiles('src/**/*.astro');
  expect(results.length).toBeGreaterThan(2);
  expect(results.flatMap(({ messages }) => messages)).toEqual([]);
});

test.each([
  ['<p d:for="({ a }, i) in rows" d:if={a}>{a}{i}</p>', []],
  [
    '<p d:for="row in rows" d:let="n = row.n, m = n" d:if="m &amp;&amp; n"><b d:for="k in m">{k}</b></p>',
    [],
  ],
  ['<p d:for="Tag in rows.filter((each) => each.on)"><Tag /></p>', []],
  ['<p d:for={row in rows}>{row}</p>', []],
  ['<p d:for={({ a }, i) in rows} d:let={(b = a + i)}>{b}</p>', []],
  ['<p d:for={rows in rows}>{rows}</p>', []],
  ['<p d:let={rows = 2}>{rows}</p><p>{rows}</p>', []],
  ['<p d:let={rows = 2}>{rows}</p>', ["2:7 'rows' is assigned a value but never used."]],
  ['<p d:for={row in rows?.all}>{row}</p>', []],
  ['<p d:for={row in rwos} d:if={rows} />', ["4:18 'rwos' is not defined."]],
  ['<p d:for="row in rows">{rwo}</p>', ["4:25 'rwo' is not defined."]],
  ['<p d:for="row in rwos" d:if={rows} />', ["4:18 'rwos' is not defined."]],
  ['<p d:for="row in rows" /><p>{row}</p>', ["4:30 'row' is not defined."]],
  ['<p d:if={rows} /><p d:elseif={n} d:let="n = Math.PI" />', ["4:31 'n' is not defined."]],
  ['<p d:for="rows in 3">{rows}</p>', ["2:7 'rows' is assigned a value but never used."]],
])('for %s, ESLint reports %j', async (body, expected) => {
  const [{ messages }] = await eslint.lintText(`---\nconst rows = [];\n---\n${body}`, {
    filePath: 'src/a.astro',
  });
  expect(messages.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual(
    expected,
  );
});

test("typescript-eslint's rules see what directives declare and use", async () => {
  const both = new ESLint({
    cwd,
    baseConfig: typescript.configs.recommended,
    overrideConfigFile: 'eslint.astro.config.js',
  });
  const frontmatter = "import type { Row } from './row';\nconst rows = [1], spare = 2;";
  const [{ messages }] = await both.lintText(
    `---\n${frontmatter}\n---\n<p d:for="row in rows" d:let="copy: Row = row">{copy}</p>`,
    { filePath: 'src/a.astro' },
  );
  expect(messages.filter(({ ruleId }) => ruleId !== 'no-unused-vars')).toMatchObject([
    { ruleId: '@typescript-eslint/no-unused-vars', message: expect.stringContaining("'spare'") },
  ]);
});

test.each([
  [
    "import { SIZES } from './s';\nexport type Size = (typeof SIZES)[number];",
    '<p d:for="s in SIZES" />',
  ],
  [
    "import { SIZES } from './s';\nexport type Size = (typeof SIZES)[number];",
    '<p d:for={s in SIZES} />',
  ],
  ["import { Kind } from './s';\nexport type K = Kind;", '<p d:if="Kind.A" />'],
  ['let sum = 0;', '<p d:for="n in 2" d:let="run = sum += n">{run}</p>'],
  ['let sum = 0;', '<p d:for={n in 2} d:let={(run = sum += n)}>{run}</p>'],
  ['let n = 0;', '<p d:for="row in 2">{n++}</p>'],
  ['let n = 0;', '<p d:for={row in 2}>{n++}</p>'],
])('--fix finds nothing to report or change in %j and %s', async (frontmatter, body) => {
  const fixer = new ESLint({
    cwd,
    fix: true,
    baseConfig: typescript.configs.recommended,
    overrideConfigFile: 'eslint.astro.config.js',
    overrideConfig: {
      rules: { 'prefer-const': 'error', '@typescript-eslint/consistent-type-imports': 'error' },
    },
  });
  const [{ messages, output }] = await fixer.lintText(`---\n${frontmatter}\n---\n${body}`, {
    filePath: 'src/a.astro',
  });
  expect([messages, output]).toEqual([[], undefined]);
});
