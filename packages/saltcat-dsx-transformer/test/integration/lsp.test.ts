import { basename } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { placeOf, startEditor } from '../support/editor.ts';
import { PATIENT } from '../support/page.ts';
import { bin, createProject } from '../support/project.ts';

const PAGE = `import { find } from './db.js';
export interface Props { id: number }
<#compile>
  import { limit } from './db.js';
  interface Link { to: string }
  const links: Link[] = [{ to: '/' }], few = links.slice(0, limit);
  console.log({ first: links.length });
</#compile>
<#server>
  const user = await find(props.id + links.length);
  const home: Link = links[0]!;
  console.log({ user }, home.to);
</#server>
<p title={#server user.name}>{links.length} {user.age}</p>
`;
const compilerOptions = {
  strict: true,
  module: 'nodenext',
  jsx: 'react-jsx',
  types: [],
  lib: ['es2022', 'dom'],
  skipLibCheck: true,
};
const app = createProject({
  'src/tsconfig.json': JSON.stringify({ compilerOptions }),
  'src/db.ts':
    'export const find = async (id: number) => ({ name: "Ada", age: id });\nexport const limit = 5, unimported = 1, store = { save() {} };',
  'src/Page.dsx': PAGE,
  'src/main.tsx': 'import Page from "./Page.dsx";\nexport const page = <Page id={1} />;',
  'src/Other.dsx': '',
  'loose/Loose.dsx': '',
});
const editor = await startEditor(app.path, bin);
afterAll(async () => {
  await editor.stop();
  app.remove();
});

/** Opens the page with the cursor where `context` has it. */
const at = (context: string) =>
  editor.type('src/Page.dsx', PAGE.replace(context.replace('‸', ''), context));

describe('diagnostics', () => {
  test.each([
    ['a correct file', PAGE, []],
    ['an ES module', 'export const a = #compile import.meta.url, b = await 1;', []],
    [
      'type errors in each phase',
      PAGE.replace("to: '/'", 'to: 1')
        .replace('props.id +', 'props.no +')
        .replace('user.age', 'user.aeg'),
      ['10:33 2339', '14:51 2339', '6:28 2322'],
    ],
    [
      "a marker's value of the wrong type",
      'const n = Math.abs(#compile "a"), m = Math.abs(<#compile>const b = "b"; return b</#compile>);',
      ['1:20 2345', '1:48 2345'],
    ],
    [
      "each of DSX's rules, beside type errors",
      'const a: string = 1;\n<p>{#compile a}{a && #server 1}</p>',
      ['1:7 2322', '2:14 DSX_SCOPE', '2:22 DSX_PLACEMENT'],
    ],
    [
      'a function that only its type gives away',
      'import { store } from "./db.js";\n<#server>const { save } = store</#server>\n<a onClick={() => save()} />',
      ['3:19 DSX_CROSSING'],
    ],
    ['a syntax error, alone', 'const a = 1;\n<p>{#server a.}</p>', ['2:15 DSX_SYNTAX']],
    ["another file's props", 'import Page from "./Page.dsx";\n<Page id="1" />', ['2:7 2322']],
  ])('of %s', async (_, code, expected) => {
    const { errors } = await editor.type('src/Other.dsx', code);
    await expect.poll(errors, PATIENT).toEqual(expected);
  });

  test('of a file with no tsconfig.json', async () => {
    const { errors } = await editor.type(
      'loose/Loose.dsx',
      '<#compile>const a = [1].at(0)</#compile>\n<p>{a.toFixed()}</p>',
    );
    await expect.poll(errors, PATIENT).toEqual(['2:5 18048']);
  });
});

test.each([
  ['{li‸nks.length}', 'const links: Link[]'],
  ['#server user.na‸me', 'name: string'],
  ['props.i‸d +', 'id: number'],
])('hover at %s', async (context, text) => {
  expect((await (await at(context)).ask('hover')).contents.value).toContain(text);
});

test.each([
  ['{li‸nks.length}', 'Page.dsx 6:9'],
  ['+ li‸nks.length', 'Page.dsx 6:9'],
  ['first: li‸nks', 'Page.dsx 6:9'],
  ['{us‸er.age', 'Page.dsx 10:9'],
  ['home: Li‸nk', 'Page.dsx 5:13'],
  ['await fi‸nd', 'db.ts 1:14'],
  ['0, li‸mit', 'db.ts 2:14'],
])('definition at %s', async (context, place) => {
  const found = await (await at(context)).ask('definition');
  const places = found.map(
    (each) =>
      `${basename(each.targetUri ?? each.uri)} ${placeOf(each.targetSelectionRange ?? each.range)}`,
  );
  expect(places).toContain(place);
});

describe('rename', () => {
  async function rename(source: string) {
    const { changes } = await (
      await editor.type('src/Page.dsx', source)
    ).ask('rename', { newName: 'NEW' });
    const lines = source.replace('‸', '').split('\n');
    const edits = Object.entries(changes).find(([uri]) => uri.endsWith('Page.dsx'))![1];
    for (const {
      range: { start, end },
      newText,
    } of edits.sort((a, b) => b.range.start.character - a.range.start.character)) {
      lines[start.line] =
        lines[start.line].slice(0, start.character) +
        newText +
        lines[start.line].slice(end.character);
    }
    return {
      text: lines.join('\n'),
      files: Object.keys(changes)
        .map((uri) => basename(uri))
        .sort(),
    };
  }

  test.each([
    ['const li‸nks', PAGE.replaceAll('links', 'NEW')],
    ['{li‸nks.length}', PAGE.replaceAll('links', 'NEW')],
    ['#server us‸er', PAGE.replaceAll('user', 'NEW').replace('{ NEW }', '{ user: NEW }')],
    ['home: Li‸nk', PAGE.replaceAll('Link', 'NEW')],
    ['home.t‸o', PAGE.replace(/\bto\b/g, 'NEW')],
    ['0, li‸mit', PAGE.replace('{ limit', '{ limit as NEW').replace('0, limit', '0, NEW')],
  ])('at %s reaches every phase', async (context, expected) => {
    expect((await rename(PAGE.replace(context.replace('‸', ''), context))).text).toBe(expected);
  });

  test('of a prop reaches the importer', async () => {
    await editor.type('src/Other.dsx', '');
    expect((await rename(PAGE.replace('props.id', 'props.i‸d'))).files).toEqual([
      'Page.dsx',
      'main.tsx',
    ]);
  });

  test("leaves another block's variable of the same name", async () => {
    const page = (name: string, use = name) =>
      `<#compile>const ${name} = 1</#compile>\n<#compile>console.log(${use})</#compile>\n<#compile>const a = 2; console.log(a)</#compile>`;
    expect((await rename(page('a', '‸a'))).text).toBe(page('NEW'));
  });
});

describe('completion on half-typed code', () => {
  const HEAD = `import { find } from './db.js';
import Page from './Page.dsx';
interface Props { id: number }
<#compile>const links = [{ to: '/' }];</#compile>
<#server>const user = await find(1);</#server>
`;
  let files = 0;

  test.each([
    ['<p>{#server user.‸}</p>', 'age'],
    ['<p>{user?.‸}</p>', 'age'],
    ['<p>{#server props.‸}</p>', 'id'],
    ['<p>{#server ‸}</p>', 'user'],
    ['<p>{#compile lin‸}</p>', 'links'],
    ['<#server>\n  const first = links[0].‸\n  const next = 1;\n</#server>', 'to'],
    ['<#server>\n  const first = ‸\n</#server>', 'links'],
    ['<#server>\n  console.log(user.‸\n</#server>', 'name'],
    ['<#server>\n  if (user.na‸\n</#server>\n<p />', 'name'],
    ['<#compile>return links.map((link) => <a href={link.‸} />)</#compile>', 'to'],
    ['<div>\n  <Page ‸\n</div>', 'id'],
    ['<div>\n  {user.‸\n</div>', 'age'],
    ['<#server>\n  user.‸', 'age'],
  ])('%j offers %s', async (code, label) => {
    await editor.type('src/Page.dsx', PAGE);
    // A new file each time, so that no earlier version helps.
    const { items } = await (
      await editor.type(`src/New${files++}.dsx`, HEAD + code)
    ).ask('completion');
    const labels = items.map((item) => item.label);
    expect(labels).toContain(label);
    expect(labels.join()).not.toContain('_dsx');
  });

  test('an edit that leaves brackets unmatched on other lines uses the last version that parsed', async () => {
    const page = (line: string) =>
      `${HEAD}<#server>\n  ${line}\n    return link.to;\n  });\n</#server>`;
    await (await editor.type('src/Other.dsx', page('links‸.map((link) => {'))).ask('hover');
    const { items } = await (await editor.type('src/Other.dsx', page('links.‸'))).ask('completion');
    expect(items.map(({ label }) => label)).toContain('flatMap');
  });

  test('an automatic import goes to the top of the file', async () => {
    const code =
      '<#compile>\n  import { limit } from "./db.js";\n  const a = limit + pag‸\n</#compile>';
    const { items } = await (await editor.type('src/Other.dsx', code)).ask('completion');
    const item = await editor.send(
      'completionItem/resolve',
      items.find(({ label }) => label === 'page'),
    );
    expect(
      item.additionalTextEdits.map(({ range, newText }) => [placeOf(range), newText.trim()]),
    ).toEqual([['1:1', 'import { page } from "./main";']]);
  });
});

test('formatting is left to Prettier', () => {
  expect(editor.capabilities.documentFormattingProvider).toBeFalsy();
});
