import fc from 'fast-check';
import { DSXSyntaxError } from 'saltcat-dsx-transformer';
import { expect, test } from 'vitest';
import { project } from './support/project.ts';
import { TSX } from './support/specimens.ts';

// Each name that crosses is rewritten at its offset, so a reused part in the wrong place would show.
const PAGE = `import { used, unused } from 'kit'
<#compile>const n = 1, Tag = 'b'</#compile>
function A({ a = n }: P): T[] { let b = /x/; return <Tag id={n}>{a}<i>{used}</i></Tag> }
/y/.test(n)
const B = (a) => { const c = { n }; return [<u key="#k" />, c] }, C = function () { return n }
class D { #p = n; m() { return this.#p } k(a) { let q = <p>{() => { return n }}</p> } }
async function e() { await n; return <q>{await n}</q> }
export function* f() { function g() { return n } yield <s>{n}</s> / 2 }
<main>{#compile n + 1}<A /> text <B x={<hr />}><>{n}</></B></main>
<footer><#compile>return <em onClick={() => { used(n) }}>{n}</em></#compile></footer>
`;

test('a file compiles after any edits as it does when it is new', () => {
  const app = project();
  const outcome = (code: string) => {
    try {
      return app.transform(code, { sourceMap: true });
    } catch (error) {
      if (!(error instanceof DSXSyntaxError)) throw error;
      return { message: error.message };
    }
  };
  const pieces = [
    'n',
    'a',
    'b',
    'async ',
    'function ',
    'declare ',
    '/*',
    '*/',
    '//',
    '<i />',
    ...'<>{}()`"\n;,*/ ',
  ];
  const edit = fc.noBias(
    fc.oneof(
      fc.record({ at: fc.nat(), cut: fc.nat(4), text: fc.constantFrom('', ...pieces) }),
      // These mostly leave the file valid.
      fc.record({ at: fc.nat(), cut: fc.constant(0), text: fc.constantFrom(' ', 'n', '/**/') }),
    ),
  );
  let outputs = 0;
  const property = fc.property(
    fc.oneof(fc.constant(PAGE), fc.constantFrom(...TSX)),
    fc.array(edit, { minLength: 1, maxLength: 3 }),
    (code, edits) => {
      let warm = outcome(code);
      for (const { at, cut, text } of edits) {
        const offset = at % (code.length + 1);
        code = code.slice(0, offset) + text + code.slice(offset + cut);
        warm = outcome(code);
      }
      // Leaves nothing to reuse.
      for (const other of ['', ' ']) outcome(other);
      expect(warm, code).toEqual(outcome(code));
      if (typeof warm === 'string') outputs++;
    },
  );
  expect(outcome(PAGE)).toContain('export default function');
  fc.assert(property, { seed: 7, numRuns: 2000 });
  expect(outputs).toBeGreaterThan(200);
});

test.each([
  ['a parameter that its body declares too', 'function f(a) { let b }', 'function f(b) { let b }'],
  ['a name that an untouched function has', 'let a; function b() {}', 'let b; function b() {}'],
  [
    'an await left with no async',
    'async function f() { <p>{await 1}</p> }',
    'function f() { <p>{await 1}</p> }',
  ],
])('an edit that makes %s is an error', (_, before, after) => {
  const app = project();
  for (const code of ['', before]) app.transform(code);
  expect(() => app.transform(after)).toThrow(DSXSyntaxError);
});

test.each([
  ['writeFileSync', 'require("fs").writeFileSync(path, text)'],
  ['fs/promises', 'await require("fs/promises").writeFile(path, text)'],
  [
    'a file handle',
    'const file = await require("fs/promises").open(path, "w"); await file.write(text); await file.close()',
  ],
])('phase code that generates a module by %s loads what it has just written', async (_, write) => {
  const app = project();
  for (const text of ['1', '2', '3']) {
    const block = `const path = __dirname + "/made.json", text = "${text}"; ${write}; return require(path)`;
    expect(app.transform(`export default <#compile>${block}</#compile>`)).toBe(
      `export default ${text};\n`,
    );
  }
});
