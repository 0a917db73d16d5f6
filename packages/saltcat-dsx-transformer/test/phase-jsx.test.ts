import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { renderWithValues } from 'saltcat-dsx-transformer/server';
import { describe, expect, test } from 'vitest';
import { withInlineMaps } from './support/canary.ts';
import { errorOf, marked, project } from './support/project.ts';

describe('in compile JSX', () => {
  const render = (attribute: string) => {
    const app = project({ 's.css': '', 's.css.js': 'export default { a: "A", b: "B" }' });
    const output = app.transform(`import s from './s.css';
<#compile>return [{ kind: 'a', on: 'CANARY' }, { kind: 'b' }].map((item) => <i className={${attribute}} />)</#compile>`);
    expect(output).not.toContain('CANARY');
    return app.render(output.replace('./s.css', './s.css.js'));
  };

  test.each([
    ['s.a', 'A', 'A'],
    ['s[item.kind]', 'A', 'B'],
    ['item.on ? s.b : s.a', 'B', 'A'],
    ['`${s.a} ${item.kind} ${item.on ? s.b : ""}`', 'A a B', 'A b '],
    ['s.a + " " + item.kind', 'A a', 'A b'],
    ['[s.a, s.b].join(" ")', 'A B', 'A B'],
    ['[s.a, item.on && s.b, ...[item.kind]].filter(Boolean).join(" ")', 'A B a', 'A b'],
    ['`${item.on && s.b}`', 'B', 'undefined'],
    ['s?.c ?? s.a', 'A', 'A'],
    ['!s.c ? s.a.toLowerCase() : s.b', 'a', 'a'],
    ['{ a: s.a, b: s.b }[item.kind]', 'A', 'B'],
  ])('{%s} names a style', async (attribute, first, second) => {
    expect(await render(attribute)).toBe(`<i class="${first}"></i><i class="${second}"></i>`);
  });

  test('an image can be a background, beside values of the phase', async () => {
    const app = project({ 'a.png.js': 'export default "/a.png"' });
    const output = app.transform(`import image from './a.png';
<#compile>const color = 'red'; return <i {...{ id: image }} style={{ color, background: \`url(\${image})\` }} /></#compile>`);
    expect(await app.render(output.replace('./a.png', './a.png.js'))).toBe(
      '<i id="/a.png" style="color:red;background:url(/a.png)"></i>',
    );
  });

  test('passing a style to a function says what works', () => {
    expect(errorOf(() => render('item.kind.concat(s.a)')).reason).toContain('{styles[kind]}');
  });

  test("a variable with a style's name is the variable", async () => {
    const code = `import s from './s.css';\n<#compile>return [{ a: 'x', b: 'CANARY' }].map((s) => <i id={s.a} />)</#compile>`;
    expect(project().transform(code)).not.toContain('CANARY');
    expect(await project().render(code)).toBe('<i id="x"></i>');
  });
});

test('`#server item.id` in a handler of server JSX sends just that value', async () => {
  const code = `const Row = ({ onPick }) => <li>{onPick()}</li>
<#server>return [{ id: 7, hash: 'CANARY' }].map((user) => <Row key={user.id} onPick={() => #server user.id * 6} />)</#server>`;
  const app = project();
  const { default: App } = await app.load(code, { target: 'node' });
  const { html, script } = await renderWithValues(new Request('http://app.test'), () =>
    renderToStaticMarkup(createElement(App)),
  );
  expect(html).toBe('<li>42</li>');
  expect(script + app.transform(code)).not.toContain('CANARY');
});

test.each([
  ['const { a } = ‸props;\n<p>{a}</p>', 'DSX_PROPS'],
  ['import { useState } from "react";\nconst [a] = ‸useState(0);\n<p>{a}</p>', 'DSX_PLACEMENT'],
  ['import { useEffect as on } from "preact/hooks";\n‸on(() => {});\n<p />', 'DSX_PLACEMENT'],
  ['function Title() { return ‸props.a }\n<Title />', 'DSX_PROPS'],
  ['<#server>function save() {}</#server>\n<a onClick={() => ‸save()} />', 'DSX_CROSSING'],
  ['<#server>const save = async () => {}; return <a onClick={‸save} /></#server>', 'DSX_CROSSING'],
  ['<#server>class A {}</#server>\n<a b={‸#server A} />', 'DSX_CROSSING'],
  ['<#server>return <a onClick={(event) => #server ‸event.target} /></#server>', 'DSX_SCOPE'],
])('%j cannot work, and is an error with a position', (source, code) => {
  const { code: text, line, column } = marked(source);
  expect(errorOf(() => project().transform(text))).toMatchObject({ code, line, column });
});

test.each([
  '/** CANARY */\n<#server>const a = 1</#server>\n<p>{a}</p>',
  'import "x"\n// CANARY\r\n// CANARY\r\n<#compile>const a = 1</#compile>\nexport const b = a',
  '<p>\n{/* CANARY */}\n<#server>return 1</#server>\n{/* CANARY */}{#server 2}</p>',
])('a comment directly above a marker stays out of the browser: %j', (code) => {
  const output = project().transform(`/** Kept. */\nexport const kept = 1;\n${code}`, {
    sourceMap: true,
  });
  expect(withInlineMaps(output)).not.toContain('CANARY');
  expect(output).toContain('Kept.');
});

test.each(['import { type U, v }', 'import type { U }', 'import type U'])(
  '%s does not clash with a value named U',
  (head) => {
    const output = project().transform(
      `${head} from './u';\nexport function U() { return #compile 1 }`,
    );
    expect(output).toMatch(/^export function U/);
  },
);
