import { transformDSX } from 'saltcat-dsx-transformer';
import { describe, expect, test } from 'vitest';
import { errorOf, project } from './support/project.ts';

describe('roots', () => {
  test.each([
    ['one element', '<h1>Hi {props.name}</h1>', '<h1>Hi Ada</h1>'],
    [
      'several, in order',
      '<a />\n<#compile>return <b /></#compile>\n<i />;\n{#compile 1 + 1}\n<>!</>',
      '<a></a><b></b><i></i>2!',
    ],
    ['indented or on one line', '  <a />\n  <b /><i />', '<a></a><b></b><i></i>'],
    ['after a value with no semicolon', 'const n = 1\n<p>{n}</p>', '<p>1</p>'],
    ['after a name that could take type arguments', 'const B = () => "b", f = B\n<B />', 'b'],
    [
      'after a type',
      'type A = Array<string>\nconst n = 1 as number\n<p>{n}</p>\ntype B = A\n<i />',
      '<p>1</p><i></i>',
    ],
    ['after JSX in a variable', 'const b = <b />\n<p>{b}</p>', '<p><b></b></p>'],
    [
      'after an import, a function and a call',
      'import "react"\n<a />\nfunction f() {}\n<b />\nf()\n<i />',
      '<a></a><b></b><i></i>',
    ],
    ['in parentheses', '(<p />);', '<p></p>'],
    [
      'with declarations below them',
      '<Late />\nconst Late = () => "late"\n;[1].map(String)',
      'late',
    ],
    [
      'between lines that would otherwise join',
      'let s = String\n<#compile></#compile>\n(1);\n<p>{typeof s}</p>',
      '<p>function</p>',
    ],
    [
      'a block that returns only sometimes',
      '<#compile>if (false) return <b /></#compile>\n<p />',
      '<p></p>',
    ],
    ['with a hook', 'import { useState } from "react"\n<p>{useState(3)[0]}</p>', '<p>3</p>'],
  ])('form the default component: %s', async (_, code, html) => {
    expect(await project().render(code, {}, { name: 'Ada' })).toBe(html);
  });

  test('need no Fragment beside a pragma', async () => {
    const code = 'const h = (tag) => tag\n<a />\n<#compile>return [<b />, <i />]</#compile>';
    const { default: App } = await project().load(code, { jsx: { pragma: 'h' } });
    expect(App()).toEqual(['a', 'b', 'i']);
  });

  test('a component gets each item of a list as a child of its own', async () => {
    const code =
      'const Count = ({ children }) => children.length\n<Count><#compile>return [<b />, <i />]</#compile></Count>';
    expect(await project().render(code)).toBe('2');
  });

  test('leave the other exports alone, and the component is named after the file', async () => {
    const app = project();
    const module = await app.load('export const title = #compile "T";\n<p />', {
      filename: app.file('blog-post.dsx'),
    });
    expect([module.title, module.default.name]).toEqual(['T', 'BlogPost']);
  });

  test('a file with none has no default export, and may have its own', async () => {
    const app = project();
    expect({
      ...(await app.load(
        '<#compile>const a = 1; [1].map(() => { return 2 })</#compile>\nexport const b = a;',
      )),
    }).toEqual({ b: 1 });
    expect(
      await app.render('<#compile>const a = 1</#compile>\nexport default () => <p>{a}</p>'),
    ).toBe('<p>1</p>');
  });

  test.each([
    '<p />\nexport default 1',
    '<#compile>return 1</#compile>\nexport default 1',
    'const a = 1; export { a as default }\n<p />',
  ])('are an error beside a default export: %s', (code) =>
    expect(errorOf(() => transformDSX(code))).toMatchObject({ code: 'DSX_ROOTS', line: 2 }),
  );
});

describe('output', () => {
  const code =
    'interface P { n: number }\nconst n: number = #compile (1 as number);\n<>{n}</>\n<p id="a" />';

  test('has no types, keeps JSX and imports no runtime', () => {
    const output = transformDSX(code);
    expect(output).toContain('<p id="a" />');
    expect(output).not.toMatch(/interface|number|import/);
  });

  test('has classic calls with a pragma, whose import stays', async () => {
    const app = project({
      'h.js': 'export const h = (...call) => call, Frag = "frag", secret = 1;',
    });
    const source = `import { h, Frag } from './h.js'\n${code}`;
    const { default: App } = await app.load(source, { jsx: { pragma: 'h', pragmaFrag: 'Frag' } });
    expect(App({})).toEqual(['frag', null, ['frag', null, 1], ['p', { id: 'a' }]]);
  });

  test('keeps directives first, and JSX pragma comments', () => {
    expect(transformDSX('"use client"\n<#compile>const a = 1</#compile>\n<p>{a}</p>')).toMatch(
      /^"use client";/,
    );
    expect(transformDSX('/** @jsxImportSource preact */\n<#compile></#compile>\n<p />')).toMatch(
      /^\/\*\* @jsxImportSource preact/,
    );
  });

  test.each([
    ['a byte-order mark', (text: string) => `\uFEFF${text}`],
    ['Windows line ends', (text: string) => text.replaceAll('\n', '\r\n')],
  ])('is the same with %s', (_, save) => {
    const source = 'const a = 1\n<p>\n  {a}\n</p>\n<#compile>return `x\ny`</#compile>';
    const options = { jsx: { pragma: 'h' } };
    expect(transformDSX(save(source), options)).toBe(transformDSX(source, options));
  });

  test.each([
    [{ target: 'web' }, "`target` must be 'browser', 'node' or 'universal'"],
    [{ serverEnable: false }, 'Unknown option `serverEnable`'],
    [{ phases: { server: { runtime: 'deno' } } }, "`phases.server.runtime` must be 'node'"],
    [{ jsx: { pragma: 'h()' } }, '`jsx.pragma` must be a name'],
    [{ timeout: -1 }, '`timeout` must be'],
    [null, 'must be an object'],
  ])('throws for the options %j', (options, message) => {
    expect(() => transformDSX('', options)).toThrow(message);
  });

  test('throws for code that is not a string', () => {
    expect(() => transformDSX(Buffer.from(''))).toThrow('must be a string');
  });
});
