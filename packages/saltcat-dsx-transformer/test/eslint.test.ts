import { ESLint } from 'eslint';
import hooks from 'eslint-plugin-react-hooks';
import dsx from 'saltcat-dsx-transformer/eslint';
import typescript from 'typescript-eslint';
import { afterAll, expect, test } from 'vitest';
import { createProject } from './support/project.ts';

const app = createProject();
afterAll(app.remove);

const rules = {
  eqeqeq: 'error',
  'prefer-const': 'error',
  'no-shadow': 'error',
  'no-useless-assignment': 'error',
  'no-undef': 'error',
  'no-unreachable': 'error',
  'no-use-before-define': 'error',
  'hooks/rules-of-hooks': 'error',
};
const STRICT = [
  ...typescript.configs.recommendedTypeChecked,
  { plugins: { hooks }, rules },
  ...dsx,
];

async function lint(code: string, overrideConfig = STRICT, fix = false) {
  const eslint = new ESLint({ cwd: app.path, overrideConfigFile: true, overrideConfig, fix });
  const [{ messages, output }] = await eslint.lintText(code, { filePath: app.file('App.dsx') });
  const found = messages.map(
    ({ line, column, ruleId, message }) => `${line}:${column} ${ruleId ?? message.split(':')[0]}`,
  );
  return { found, output, messages };
}

test('correct code that shares names between blocks has no findings', async () => {
  const { found } = await lint(`import { useId } from 'react';
<#compile>
  import { sep } from 'node:path';
  interface Link { to: string }
  class Page {}
  const links = require('./links.json'), shape = { a: 1 };
  let count = 0;
  return links.map((link: Link) => <a href={link.to + sep} />);
</#compile>
<#compile>count++; const page: Page | typeof shape = { a: count };</#compile>
<#server>const user = props.id + request.url</#server>
<p id={useId()}>{user} {#compile page}<#compile>const inline = __dirname</#compile>{inline}</p>
`);
  expect(found).toEqual([]);
});

test('findings in every phase are at their own places', async () => {
  const { found, messages } = await lint(`import { useId } from 'react';
<#compile>const unused = 1, a = 1 == Number('1');</#compile>
<#server>
  // eslint-disable-next-line eqeqeq
  const b = props.b == 1;
  const c = props.c == 1;
</#server>
<p>{a && useId()}{#server b == c}{missing}</p>`);
  expect(found).toEqual([
    '2:17 @typescript-eslint/no-unused-vars',
    '2:35 eqeqeq',
    '6:21 eqeqeq',
    '8:10 hooks/rules-of-hooks',
    '8:29 eqeqeq',
    '8:35 no-undef',
  ]);
  expect(messages[1]).toMatchObject({ endLine: 2, endColumn: 37 });
});

test.each(['', '\uFEFF'])('fixes change only the code that they are about: %j', async (mark) => {
  const code = `${mark}<#compile>let a = 1; let b = 2;</#compile>\r\n<#compile>b++</#compile>\r\n<p>{#server typeof a == 'number'}{b}</p>`;
  const { output, found } = await lint(code, STRICT, true);
  expect([output, found]).toEqual([code.replace('let a', 'const a').replace('==', '==='), []]);
});

test("DSX's own errors are findings, and the config needs no other to parse types", async () => {
  const config = [...dsx, { rules: { eqeqeq: 'error' } }];
  expect((await lint('const a: number = 1;\n<p>{#compile a == 1}</p>', config)).found).toEqual([
    '2:14 DSX_SCOPE',
    '2:16 eqeqeq',
  ]);
  expect((await lint('a;\n<#server>', config)).found).toEqual(['2:1 DSX_SYNTAX']);
});
