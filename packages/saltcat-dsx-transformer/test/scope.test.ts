import { transformDSX } from 'saltcat-dsx-transformer';
import { describe, expect, test } from 'vitest';
import { errorOf, marked, project } from './support/project.ts';

describe('scope', () => {
  test.each([
    [
      'a block awaits',
      '<#compile>const a = await new Promise((done) => setTimeout(done, 5, 7))</#compile>\n<p>{a}</p>',
      '7',
    ],
    [
      'later blocks call earlier functions',
      '<#compile>function f() { return 1 } class K { n = 2 }</#compile>\n<p>{#compile f() + new K().n}</p>',
      '3',
    ],
    [
      'a variable is live',
      '<#compile>let n = 1; const up = () => n++</#compile>\n<#compile>up(); n *= 10; ({ n } = { n: n + 1 })</#compile>\n<p>{n}</p>',
      '21',
    ],
    [
      'a value is taken when its marker runs',
      '<#compile>const a = [1]</#compile>\n<p>{#compile a}<#compile>a.push(2)</#compile></p>',
      '1',
    ],
    [
      'two blocks reuse a name',
      '<p><#compile>const a = 1; return a</#compile><#compile>const a = 2; return a</#compile></p>',
      '12',
    ],
    [
      'patterns, var and enums declare',
      '<#compile>const { a, b: [c] } = { a: 1, b: [2] }; { var d = 3 } enum E { X = 4 }</#compile>\n<p>{a}{c}{d}{#compile E.X}</p>',
      '1234',
    ],
    [
      'a client local shadows',
      '<#compile>const a = () => {}</#compile>\n<p>{[5].map((a) => a)}{({ a: 6 }).a}</p>',
      '56',
    ],
    [
      'a shorthand crosses',
      '<#compile>const a = 1</#compile>\n<p>{JSON.stringify({ a })}</p>',
      '{&quot;a&quot;:1}',
    ],
    [
      'blocks in functions are apart',
      'function A() { <#compile>const n = 1</#compile> return n }\nfunction B() { <#compile>const n = 2</#compile> return [n].map(() => ({ n }).n) }\n<p><A /><B /></p>',
      '12',
    ],
    [
      'a block among children declares for later ones',
      '<p><#compile>const a = 1</#compile>{a}</p>',
      '1',
    ],
    [
      'a block is an expression',
      'const a = <#compile>const b = 2; return b * 2</#compile>;\n<p>{a}{`${#compile 1}`}{(#compile -1) ** 2}</p>',
      '411',
    ],
    [
      "a block is an arrow function's body",
      'const f = () => <#compile>return { a: 1 }</#compile>\n<p>{f().a}</p>',
      '1',
    ],
    [
      'compile code in a function runs once',
      '<#compile>let n = 0</#compile>\n<p>{[1, 2, 3].map(() => #compile ++n)}</p>',
      '111',
    ],
    [
      'compile code nests',
      '<#compile><#compile>const a = 1</#compile> return <p>{[a, 2].map((n) => #compile n * 2)}</p></#compile>',
      '24',
    ],
    ['typeof asks for a missing name', '<p>{#compile typeof window}</p>', 'undefined'],
    [
      'generated names stay clear',
      'const _dsx = 1, _dsxQuote0 = 2, App = 3\n<#compile>return <p>{4}</p></#compile>',
      '4',
    ],
  ])('%s', async (_, code, text) => {
    expect(await project().render(code)).toBe(`<p>${text}</p>`);
  });

  test("a block's declaration can be exported", async () => {
    const module = await project().load(
      '<#compile>const a = 1, b = 2</#compile>\nexport { a, b as c }; export const f = (b) => b;',
    );
    expect([module.a, module.c]).toEqual([1, 2]);
  });

  test('imports that only phase code uses leave the client', () => {
    const app = project({
      'lib.ts': 'export const used = 1, built = 2, served = 3; export default 4;',
    });
    const output = app.transform(`import fs from 'node:fs'
import lib, { used, built, served } from './lib'
import * as db from './db'
import './style.css'
<p>{used}{#compile [fs.existsSync('.'), built, lib]}{#server db.find(served)}</p>`);
    expect(output.match(/^import (?!.*saltcat).*/gm)).toEqual([
      'import { used } from "./lib";',
      'import "./style.css";',
    ]);
  });
});

describe('scope errors and their positions', () => {
  test.each([
    [
      '<#compile>const a = 1</#compile>\n<#compile>const a = 2</#compile>\n<p>{‸a}</p>',
      'DSX_SCOPE',
      'ambiguous: it is declared on lines 1 and 2',
    ],
    [
      '<#compile>const a = 1</#compile>\n<#server>const a = 2</#server>\n<p>{#server ‸a}</p>',
      'DSX_SCOPE',
      'ambiguous',
    ],
    ['const a = 1;\n<#server>const a = 2</#server>\n<p>{‸a}</p>', 'DSX_SCOPE', 'ambiguous'],
    [
      '<#server>const a = 1</#server>\n<p>{#compile ‸a}</p>',
      'DSX_SCOPE',
      '`a` is a server variable',
    ],
    ['const a = 1;\n<p>{#compile ‸a}</p>', 'DSX_SCOPE', '`a` is a client variable'],
    ['const a = 1;\n<p>{#server ‸a}</p>', 'DSX_SCOPE', '`a` is a client variable'],
    ['<p>{[1].map((n) => #compile ‸n)}</p>', 'DSX_SCOPE', '`n` is a client variable'],
    ['<#server>const a = 1; return #compile ‸a</#server>', 'DSX_SCOPE', '`a` is a server variable'],
    [
      '<#compile>const a = 1; <#compile>‸a</#compile></#compile>',
      'DSX_SCOPE',
      'nested compile block',
    ],
    ['<p>{‸a}</p>\n<#compile>const a = 1</#compile>', 'DSX_SCOPE', 'before the block'],
    ['<#compile>let a = 1</#compile>\n<p onClick={() => ‸a++} />', 'DSX_SCOPE', 'cannot assign'],
    [
      '<#server>const a = 1</#server>\nconst Other = () => ‸a\n<Other />',
      'DSX_SCOPE',
      'differs by request',
    ],
    [
      '<#compile>const b = <b onClick={() => props.go()} /></#compile>\nexport const c = ‸b',
      'DSX_SCOPE',
      'names `props` (line 1)',
    ],
    ['<p>{admin && <X v={‸#server secret()} />}</p>', 'DSX_PLACEMENT', 'unconditionally'],
    ['<p>{admin ? ‸#server 1 : 2}</p>', 'DSX_PLACEMENT', 'unconditionally'],
    ['<p>{a ?? <b>‸<#server>return 1</#server></b>}</p>', 'DSX_PLACEMENT', 'unconditionally'],
    ['<p>{a?.b.c(‸#server 1)}</p>', 'DSX_PLACEMENT', 'unconditionally'],
    ['<p>{list.map(() => ‸#server 1)}</p>', 'DSX_PLACEMENT', 'unconditionally'],
    ['function A() { ‸<#server></#server> }', 'DSX_PLACEMENT', 'top level'],
    ['if (a) ‸<#server></#server>', 'DSX_PLACEMENT', 'top level'],
    ['const a = ‸#server 1', 'DSX_PLACEMENT', 'top level'],
    ['<#compile>‸<#server></#server></#compile>', 'DSX_PLACEMENT', 'inside compile code'],
    ['<#compile>return <p>{‸#server 1}</p></#compile>', 'DSX_PLACEMENT', 'inside compile code'],
    ['<#server>return ‸#server 1</#server>', 'DSX_PLACEMENT', 'inside server code'],
    ['const f = () => {‸#compile 1}', 'DSX_PLACEMENT', 'Nothing receives'],
    ['function f() { ‸<#compile>return 1</#compile> }', 'DSX_PLACEMENT', 'Nothing receives'],
    ['<p>{#server ‸dsx.ref("./a")}</p>', 'DSX_PLACEMENT', 'only in compile code'],
    ['<p>{#server ‸require(name)}</p>', 'DSX_PLACEMENT', 'string literal'],
    ['<#server></#server>\n‸export default 1', 'DSX_ROOTS', 'through roots'],
    ['<p>{#compile ‸props.a}</p>', 'DSX_PROPS', 'build time'],
    ['<p>{#compile ‸request.url}</p>', 'DSX_PROPS', 'build time'],
    ['<p>{#server f(‸props)}</p>', 'DSX_PROPS', 'one by one'],
    ['<p>{#server ‸props[key]}</p>', 'DSX_PROPS', 'one by one'],
    ['<#server>const { a, ...rest } = ‸props</#server>', 'DSX_PROPS', 'one by one'],
  ])('%j', (source, kind, reason) => {
    const { code, line, column } = marked(source);
    expect(errorOf(() => transformDSX(code))).toMatchObject({
      code: kind,
      reason: expect.stringContaining(reason),
      line,
      column,
    });
  });
});

describe('serverEnabled: false', () => {
  test('runs server blocks at build time, with their own context and no runtime', async () => {
    const app = project();
    const code = `<#compile>const n = who</#compile>
<#server>const account = { name: find(n, who, #compile n), key: 'CANARY' }; const day = 2; return <b>{account.name}!</b></#server>
const Day = () => day
<p>{#server account.name}<Day /></p>`;
    const phases = {
      compile: { context: { who: 'c' } },
      server: { context: { who: 's', find: (...all: string[]) => all.join('') } },
    };
    expect(app.transform(code, { serverEnabled: false, phases, target: 'node' })).not.toMatch(
      /import|CANARY/,
    );
    expect(await app.render(code, { serverEnabled: false, phases })).toBe('<b>csc!</b><p>csc2</p>');
  });

  test.each(['props', 'request'])('makes %s an error', (name) => {
    const error = errorOf(() =>
      transformDSX(`<p>{#server ${name}.a}</p>`, { serverEnabled: false }),
    );
    expect(error).toMatchObject({
      code: 'DSX_PROPS',
      column: 13,
      reason: expect.stringContaining('serverEnabled: false'),
    });
  });
});
