import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { format } from 'prettier';
import { parseDSX } from 'saltcat-dsx-transformer';
import plugin from 'saltcat-dsx-transformer/prettier';
import { describe, expect, test } from 'vitest';
import { readSamples } from '../../../scripts/testing/samples.ts';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { packageRoot } from './support/project.ts';
import { DSX, TSX } from './support/specimens.ts';

const formatDSX = (code: string, options = {}) =>
  format(code, { filepath: 'A.dsx', plugins: [plugin], ...options });

/** The tree without what formatting may change: places, spelling, empty statements and the spaces in JSX. */
function meaning(code: string) {
  const isBlank = (node) =>
    node?.type === 'EmptyStatement' ||
    (node?.type === 'JSXText' && node.value.trim() === '') ||
    (node?.type === 'JSXExpressionContainer' && node.expression.value === ' ');
  const { comments, body } = parseDSX(code);
  const tree = JSON.stringify(body, (key, value) => {
    if (['start', 'end', 'loc', 'raw', 'extra'].includes(key)) return undefined;
    if (value?.type === 'JSXText') return value.value.trim().split(/\s+/).join(' ');
    return Array.isArray(value) ? value.filter((each) => !isBlank(each)) : value;
  });
  return { tree: JSON.parse(tree), comments: comments.map(({ value }) => value.trim()).sort() };
}

async function expectSound(code: string, options = {}) {
  const once = await formatDSX(code, options);
  expect(meaning(once), once).toEqual(meaning(code));
  expect(await formatDSX(once, options)).toBe(once);
}

test('markers are laid out like the code around them', async () => {
  const code = `import {a} from 'a'
const size=#compile 1+2,id=<T,>(x:T)=>x
<#server>// Who is it?
const user=await find( props.id )


if(!user)return <p>Sign in</p></#server>
#server   user.name
<nav title={#compile  a}><#compile>return a.map(b=><a href={b}/>)</#compile></nav>;
(#compile a).b()`;
  expect(await formatDSX(code)).toBe(`import { a } from "a";
const size = #compile 1 + 2,
  id = <T,>(x: T) => x;
<#server>
  // Who is it?
  const user = await find(props.id);

  if (!user) return <p>Sign in</p>;
</#server>
{#server user.name}
<nav title={#compile a}>
  <#compile>
    return a.map((b) => <a href={b} />);
  </#compile>
</nav>;
(#compile a).b();
`);
});

test.each([
  ...TSX,
  '<App />',
  'let a;let a',
  'class A { "a" = 1; b = { 1: 1, "c": 2 } }',
  'const a = css`a{b:c}`',
])('plain TSX is formatted as a .tsx file is: %s', async (code) => {
  const expected = await format(code, { filepath: 'A.tsx' }).catch(() => 'refused');
  expect(await formatDSX(code).catch(() => 'refused')).toBe(expected);
});

const AWKWARD = [
  '<#compile>// only\n</#compile>\n<#server>/* a */ /* b */</#server> // after\n// above\n<p>{/* c */ #server /* d */ 1 /* e */}</p>',
  '<#compile>const a = 1 // last\n</#compile>\n{ /* f */ #compile a }\n// end',
  'const f = () => ({#compile 1}), g = (#compile a) ? 1 : 2, h = -(#compile a) + 1, i = (#compile a) as B;',
  'const a = (<#compile>return 1</#compile>).b; (<#compile>return f</#compile>)();',
  'function f() { if (a) <#compile>b()</#compile> else <#compile>c()</#compile>\nswitch (a) { case 1: <#compile>d()</#compile> } }',
  'function* f() { yield #compile "yield"; return #compile (a, b); }',
  '<#server>await (a || b); await [1]; for await (const c of d) {} [1].map(e)</#server>\n<a />;\n[1].map(f);\n<b />;\n`t`.length',
  'import a from "a"\n<a />\ntype B = C\n<b />\nlet d\n<c />\nconst e = () => {}\n<d />\nexport {}\n<>{#compile 1}</>',
  '<p>one <#compile>return 1</#compile> two {#compile 2} three</p>',
  '<#compile>\n// prettier-ignore\nconst  m = [1,0,\n  0,1];\nconst b = `a${#compile 1}`\n</#compile>\n// prettier-ignore\n<p   a = {#compile  1} />\n<b />',
  '\uFEFF<#compile>\r\nconst a = "é😀"\r\n</#compile>\r\n<p>{a}</p>\r\n',
];
const samples = readSamples(join(packageRoot, 'docs/reference.md')).flatMap(({ lang, code }) =>
  lang === 'dsx' ? code : [],
);
const example = (name: string) =>
  readFileSync(
    join(packageRoot, `../../examples/saltcat-dsx-transformer-blog/src/${name}.dsx`),
    'utf8',
  );

describe.each([{}, { semi: false, printWidth: 30, useTabs: true }])('with %j', (options) => {
  test.each([...DSX, ...AWKWARD, ...samples, example('App'), example('Comments')])(
    'formatting is stable, and keeps meaning and comments: %j',
    (code) => expectSound(code, options),
  );
});

test('that holds for markers nested at random', async () => {
  const FORMS = [
    '(#compile _)',
    '({#compile _})',
    '(<#compile>const v = _; /* c */ return _</#compile>)',
    '(_ + _)',
    '(_ ? _ : _)',
    'f(_, _)',
    '(_).key',
    '(_)()',
    '[_, ..._]',
    '({ key: _ })',
    '(() => _)',
    '(_ as T)',
    '(!_)',
    '`a${_}`',
    '(async () => await _)',
    '(<a b={_}>text {_}</a>)',
    '(<a><#compile>return _</#compile></a>)',
  ];
  const expression = fc.letrec((tie) => ({
    any: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('name', '(#compile aLongerName)'),
      tie('form'),
      tie('form'),
    ),
    form: fc.tuple(fc.constantFrom(...FORMS), tie('any'), tie('any')).map(([form, ...parts]) => {
      let next = 0;
      return form.replaceAll('_', () => parts[next++]);
    }),
  })).form;
  const statement = fc
    .tuple(
      fc.constantFrom('x = _;', '<p>{_}</p>', '<#server>g(_)</#server>', '{#server _}'),
      expression,
    )
    .map(([form, part]) => form.replace('_', () => part));
  const options = fc.record({ semi: fc.boolean(), printWidth: fc.constantFrom(40, 100) });
  await fc.assert(
    fc.asyncProperty(fc.array(statement, { maxLength: 3 }), options, (lines, each) =>
      expectSound(lines.join('\n'), each),
    ),
    { seed: propertySeed, numRuns: 150 },
  );
});

test('a syntax error has its place', async () => {
  await expect(formatDSX('a;\n<#server>')).rejects.toThrow(/Unclosed block.*\(2:1\)/);
});
