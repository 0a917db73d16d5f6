import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { transform } from 'astro-directify/transform';
import { describe, expect, test } from 'vitest';

const filename = 'src/a.astro';

/** `§` marks where the diagnostic should point. */
function marked(text) {
  const lines = text.slice(0, text.indexOf('§')).replace('\ufeff', '').split('\n');
  return {
    source: text.replace('§', ''),
    place: { file: filename, line: lines.length, column: lines.at(-1).length + 1 },
  };
}

test.each([
  ['UNKNOWN_DIRECTIVE', 'Did you mean d:if?', '<p §d:iff={a} />'],
  [
    'UNKNOWN_DIRECTIVE',
    'Did you mean d:elseif?',
    '\ufeff---\r\nlet é;\r\n---\r\n<p d:if={a} />\r\n<p id="😀" §d:else-if={b} />',
  ],
  ['UNKNOWN_DIRECTIVE', 'Did you mean d:for?', '\ufeff<p §d:each="a in b" />'],
  ['UNKNOWN_DIRECTIVE', 'Did you mean d:switch?', '<p §d:swtich={a} />'],
  ['UNKNOWN_DIRECTIVE', 'The directives are d:if,', '<p §d:model={a} />'],
  ['UNKNOWN_DIRECTIVE', 'The directives are d:if,', '<p §d:key={a} />'],
  ['UNKNOWN_DIRECTIVE', 'Did you mean d:for?', '<p §d:fro={a} />'],
  ['MALFORMED_DIRECTIVE', 'd:if needs an expression', '<p §d:if />'],
  ['MALFORMED_DIRECTIVE', 'd:if needs an expression', '<p §d:if={} />'],
  ['MALFORMED_DIRECTIVE', 'd:case needs an expression', '<p d:switch={a}><b §d:case="a b" /></p>'],
  [
    'MALFORMED_DIRECTIVE',
    'd:case needs an expression',
    '<p d:switch={a}><b §d:case="a} {b" /></p>',
  ],
  [
    'MALFORMED_DIRECTIVE',
    'takes no value. Did you mean d:elseif?',
    '<p d:if={a} /><p §d:else={b} />',
  ],
  ...[
    'items',
    'a in',
    'in b',
    'a, i in b',
    '(a, b, c) in d',
    '() in b',
    '1 in b',
    'a.b in c',
    'a in b c',
    'a in b) + (c',
    'class in b',
  ].map((value) => [
    'MALFORMED_DIRECTIVE',
    'd:for must read "item in items"',
    `<p §d:for="${value}" />`,
  ]),
  ['MALFORMED_DIRECTIVE', 'braces or quotes, not both', '<p §d:if="{ok}" />'],
  ['MALFORMED_DIRECTIVE', 'Leave out "const"', '<p §d:for="const r of rows" />'],
  ['MALFORMED_DIRECTIVE', 'Put the two names in brackets', '<p §d:for="r, i in rows" />'],
  ...['', 'a', 'const a = 1', 'a = 1; b()', 'a.b = 1', 'a = 1 }; {'].map((value) => [
    'MALFORMED_DIRECTIVE',
    'd:let must read',
    `<p §d:let="${value}" />`,
  ]),
  ['CONFLICTING_DIRECTIVES', 'd:switch and d:wrap', '<p d:switch={a} §d:wrap={b} />'],
  ['CANNOT_WRAP', 'names a slot', '<C §d:wrap={a}><b slot="x" /></C>'],
  ['CANNOT_WRAP', 'names a slot', '<C §d:wrap={a}>{b && <b slot="x" />}</C>'],
  ['CANNOT_WRAP', 'the only child', '<C d:wrap={a}>text§{(n) => n}</C>'],
  ['CANNOT_WRAP', '<pre>', '<pre §d:wrap={a}> b</pre>'],
  [
    'LOCAL_SLOT_NAME',
    'named by a variable',
    '<C>§<i d:if={a} /><b d:else d:for="s in c" slot={s} /></C>',
  ],
  [
    'LOCAL_SLOT_NAME',
    'named by a variable',
    '<C>§<p d:for="s in c" d:switch={s} slot={s}><b d:default /></p></C>',
  ],
  ['LOCAL_SLOT_NAME', 'named by a variable', '<C>§<b d:let="s = 1" slot={s} /></C>'],
  ['MIXED_SLOTS', 'these siblings', '<C>{a && §<b d:if={b} slot="x" /><i d:else />}</C>'],
  ['SYNTAX', 'Write d:for in quotes', '<p d:for={a §of b} />'],
  ['MISPLACED_DIRECTIVE', 'inside <math>', '<math d:if={a}><mrow>§<mi d:if={b} /></mrow></math>'],
  ['CONFLICTING_DIRECTIVES', 'd:else and d:if', '<p d:if={a} /><p d:if={b} §d:else />'],
  ['CONFLICTING_DIRECTIVES', 'd:case and d:default', '<p d:case="1" §d:default />'],
  ['CONFLICTING_DIRECTIVES', 'd:if stands twice', '<p d:if={a} §d:if={b} />'],
  [
    'CONFLICTING_DIRECTIVES',
    'has a d:default already',
    '<p d:switch={a}><b d:default /><i §d:default /></p>',
  ],
  ['SWITCH_CONTENT', 'only elements with d:case', '<p d:switch={a}>\n  §text</p>'],
  ['SWITCH_CONTENT', 'only elements with d:case', '<p d:switch={a}><b d:case="1" />§<i /></p>'],
  ['MIXED_SLOTS', 'different slots', '<C>§<b d:if={a} slot="x" /><i d:else />text</C>'],
  ['MIXED_SLOTS', 'must go to one slot', '<C>§<b d:for="a in b" slot="x" /><i d:empty /></C>'],
  [
    'CONDITIONAL_STYLE',
    'define:vars',
    '<p d:for="c in b">§<style define:vars={{ c }}></style></p>',
  ],
  ['SYNTAX', 'cannot parse this file', '<p>é😀</p>\n<p title="é" d:if={a §b} />'],
])('%s: %s, in %j', (code, message, text) => {
  const { source, place } = marked(text);
  const { line, column } = place;
  expect(() => transform(source, { filename })).toThrow(
    expect.objectContaining({
      name: 'DirectifyError',
      code,
      ...place,
      message: expect.toSatisfy(
        (all) => all.startsWith(`${filename}:${line}:${column}: `) && all.includes(message),
      ),
    }),
  );
});

test('an error shows the lines around it', () => {
  const frame = ['  1 | <ul>', '> 2 | \t<li d:iff={a} />', '    | \t    ^', '  3 | </ul>'].join(
    '\n',
  );
  expect(() => transform('<ul>\n\t<li d:iff={a} />\n</ul>\n')).toThrow(
    expect.objectContaining({ frame }),
  );
});

test.each([
  ['ORPHAN_DIRECTIVE', '<p d:if={a} /><p d:else /><p §d:else />'],
  ['ORPHAN_DIRECTIVE', '<p d:for="a in b" d:if={a} /><p §d:else />'],
  ['ORPHAN_DIRECTIVE', '<p d:switch={a}><b d:case="1"><i §d:case="2" /></b></p>'],
  ['STRAY_ATTRIBUTE', '<p d:if={a} /><p §d:else if={b} />'],
  ['UNMATCHABLE_CASE', `<p d:switch={a}><b §d:case={['a', 'b']} /></p>`],
  ['UNMATCHABLE_CASE', `<p d:switch={a}><b §d:case="'a' || 'b' || 'c'" /></p>`],
  ['SWITCH_ATTRIBUTES', '<p class="x" §d:switch={a}></p>'],
  ['CONDITIONAL_STYLE', '§<style d:if={a}>p {}</style>'],
])('warns of %s in %s', (code, text) => {
  const { source, place } = marked(text);
  expect(transform(source, { filename }).warnings).toMatchObject([{ code, ...place }]);
});

test.each([
  '<p>no directive <b',
  '<!-- <p d:if={a}> --><ul title=" d:if=a"><li>Write d:if on it<li>b</ul>',
  `---\n${'let a: Array<string>;'.repeat(1300)}\n---\n<p>Write d:if on it</p>`,
  '<ul><li>{{ d:x }}<li>left to Astro 5</ul>',
  '---\nconst a = `<p d:if={b}>`;\n---\n<script>let c = <p d:if={d} /></script><style>p { d:path("") }</style>',
])('leaves %j alone', (source) => {
  expect(transform(source)).toEqual({ code: source, map: null, warnings: [] });
});

test('the result keeps the layout, and needs no helper without a loop', () => {
  const source =
    '<p d:if={a > 1}>1</p>\n<!-- why -->\n<p d:else>2</p>\n<div d:switch={b}>\n  <i d:case="1" />\n  <u d:default />\n</div>';
  expect(transform(source).code).toBe(
    '{a > 1 ? <p>1</p>\n/* why */\n: <p>2</p>}\n{\n  b === 1 ? <i />\n  : <u />\n}',
  );
});

test.each([
  ['', '---\n---\n'],
  ['\n', '---\n/* --- */\n---\n'],
  ['<!-- é --- -->\n', '---\nconst a = {};\n---\n'],
])('the loop helper goes at the top of the frontmatter of %j %j', (lead, frontmatter) => {
  const { code } = transform(`${lead}${frontmatter}<p d:for="n in 2" />`);
  expect(code.slice(0, lead.length + 13)).toBe(`${lead}---\n/** Loops`);
});

test.each([
  ['// @ts-nocheck\n', 'const a = 1;\n'],
  ['import a from "a"; // why\n', '// next\n'],
  ['', '/** About a. */\nconst a = 1;\n'],
])('the loop helper goes between %j and %j', (above, below) => {
  const { code } = transform(`---\n${above}${below}---\n<p d:for="n in 2" />`);
  expect(code.replace(/\/\*\* Loops[^]*?\n\}\n/, 'HELPER\n')).toContain(
    `---\n${above}HELPER\n${below}---`,
  );
});

test('each directive compiles to what a person could have written', () => {
  const lines = [
    '<li d:for="(row, i) in rows" d:if={row.on}>{i}</li><li d:empty />',
    `<p d:switch={f()}><b d:case="'a', 'b'" /></p>`,
    '<p d:let="a = f(), b = a" d:if={b} /><i d:else />',
    '<a d:wrap={href} {href}>text</a>',
    '<p d:for="n in 2" d:let="m = n * 2" d:if={m} />',
  ];
  expect(transform(lines.join('\n')).code.split('---\n').at(-1).split('\n')).toEqual([
    '{each(rows, "input.astro:1:5").map((row, i) => row.on ? <li>{i}</li> : null, () => <li />)}',
    `{((value) => value === 'a' || value === 'b' ? <b /> : null)(f())}`,
    '{((otherwise) => ((a) => ((b) => b ? <p /> : otherwise())(a))(f()))(() => <i />)}',
    '{((children) => href ? <a {href}>{children}</a> : children)(<>text</>)}',
    '{each(2, "input.astro:5:4").map((n) => { const m = n * 2; return m ? <p /> : null; })}',
  ]);
});

test.each(['<p d:for={a in b} /> <p d:else />', '<p d:for={a in b} d:if={a} /><p d:else />'])(
  'a d:else after a loop is pointed to d:empty: %s',
  (source) => expect(transform(source).warnings[0].message).toContain('write d:empty'),
);

test('a d:for may run over several lines', () => {
  expect(transform('<p d:for="\n  (a,\n i)\n of\n b // c\n" />').code).toMatch(
    /each\(b, .*\(a,\n i\) => <p/,
  );
});

test("the map leads to the user's line and column", () => {
  const source =
    '<p>é</p>\r\n<li\r\n  d:for="item of things" d:if={item.shown}>\r\n  {item.label}\r\n</li>';
  const { code, map } = transform(source, { filename });
  const find = (text, word) => {
    const lines = text.slice(0, text.indexOf(word)).split('\n');
    return { line: lines.length, column: lines.at(-1).length };
  };
  for (const word of ['things', 'shown', 'label']) {
    expect(originalPositionFor(new TraceMap(map), find(code, word))).toMatchObject({
      source: filename,
      ...find(source, word),
    });
  }
});

describe('limits', () => {
  const nest = (depth) => '<div d:if={a}>'.repeat(depth) + '</div>'.repeat(depth);
  const chain = (length) => '<p d:if={a} />' + '<p d:elseif={a} />'.repeat(length - 1);

  test('nesting', () => {
    expect(transform(nest(300)).code).not.toContain('d:if');
    for (const depth of [301, 100_000]) {
      expect(() => transform(nest(depth))).toThrow('more than 300 deep');
    }
  });

  test('branches', () => {
    expect(transform(chain(500)).code).not.toContain('d:');
    expect(() => transform(chain(501))).toThrow('more than 500 branches');
  });

  test('a template of 20,000 directives is within them', () => {
    const { code } = transform(
      `<Page>${'<p d:for="a in b" d:if={a}>{a}</p>\n'.repeat(10_000)}</Page>`,
    );
    expect(code.match(/each\(b, /g)).toHaveLength(10_000);
  });
});
