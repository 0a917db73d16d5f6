import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { attempt } from '../../../scripts/testing/process.ts';
import { bin, project } from './support/project.ts';

const dsx = (files: Record<string, string | Uint8Array>, ...args: string[]) =>
  attempt(process.execPath, [bin, ...args], { cwd: project(files).path });

describe('dsx compile', () => {
  const code = '<p>é {#compile 6 * 7}</p>';

  test.each([
    ['UTF-8', Buffer.from(code)],
    ['UTF-16', Buffer.from(`\uFEFF${code}`, 'utf16le')],
  ])('prints the output of a %s file', async (_, bytes) => {
    expect(await dsx({ 'A.dsx': bytes }, 'compile', 'A.dsx')).toEqual({
      status: 0,
      stdout: 'export default function A(props) {\n\treturn <p>é {42}</p>;\n}\n',
      stderr: '',
    });
  });

  test('takes a target, and can run server blocks now', async () => {
    const files = { 'A.dsx': '<p>{#server 6 * 7}</p>' };
    expect((await dsx(files, 'compile', 'A.dsx', '--target', 'node')).stdout).toContain('6 * 7');
    expect((await dsx(files, 'compile', 'A.dsx', '--no-server', '--source-map')).stdout).toMatch(
      /\{42\}[^]*sourceMappingURL/,
    );
  });

  test.each([
    [['compile', 'latin.dsx'], 1, 'latin.dsx:1:4: This byte is not UTF-8'],
    [['compile', 'none.dsx'], 1, 'Cannot read none.dsx'],
    [['compile', 'latin.dsx'], 1, 'Error code: DSX_SYNTAX'],
    [['compile'], 2, 'Name the file'],
    [['build'], 2, "Unknown command 'build'"],
    [['lsp'], 2, 'dsx lsp --stdio'],
    [['check', '--fix'], 2, "Unknown option '--fix'"],
    [['check', 'nowhere'], 1, 'There is no project'],
  ])('%j fails with a clear message', async (args, status, message) => {
    const result = await dsx({ 'latin.dsx': Buffer.from(code, 'latin1') }, ...args);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

describe('dsx check', () => {
  const good = `import { find } from './db.js'
export interface Props { id: number }
declare const user: string;
<#compile>
  import extra from './only.js';
  interface Link { to: string }
  const links: Link[] = require('./links.json');
  const kind = 'a', twice = extra();
  let count = 0;
  if (links.length === 0) return null;
  return links.map((link) => <a href={link.to} onClick={() => alert(#compile link.to)}><#compile>return 1</#compile></a>);
</#compile>
<#compile>const twice = 'other'; count++; throw new Error('never run ' + twice)</#compile>
<#compile>class Page {}; enum Side { Left }; const loaded = await import('./links.json')</#compile>
<#compile>const page: Page = new Page(), side: Side = Side.Left, to: string = loaded[0]!.to</#compile>
export const mode: 'a' | 'b' = #compile 'a', vague = #compile 1 as unknown;
<#server>const account = await find(props.id, user + request.url)</#server>
export const first: Link = links[0]!, same: typeof links = links, exact: 'a' = kind;
export const size: number = <#compile>return links.length</#compile>;
function Inner() { <#compile>const n = 1</#compile> return <i>{n.toFixed()}{({ n }).n}</i>; }
<h1 title={#server account.name}><Inner /><#compile>const inline = 1</#compile>{inline.toFixed()}</h1>
`;
  const files = {
    'App.dsx': good,
    'links.json': '[{ "to": "/" }]',
    'only.ts': 'export default () => 2;',
    'db.ts': 'export const find = async (id: number, by: string) => ({ id, name: by });',
    'main.tsx': 'import App, { size } from "./App.dsx";\nexport const app = <App id={size} />;',
  };

  test('passes a correct project under strict NodeNext settings, and runs nothing', async () => {
    const compilerOptions = {
      strict: true,
      module: 'nodenext',
      jsx: 'react-jsx',
      noUnusedLocals: true,
      skipLibCheck: true,
      lib: ['es2023', 'dom'],
    };
    const result = await dsx(
      { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions }) },
      'check',
    );
    expect(result).toMatchObject({ status: 0, stdout: 'Checked 1 .dsx file: 0 errors.\n' });
  });

  test('follows the references of a tsconfig that has no files of its own', async () => {
    const { status, stdout } = await dsx(
      {
        'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
        'tsconfig.app.json': '{ "compilerOptions": { "noEmit": true }, "include": ["src"] }',
        'src/A.dsx': 'export const n: string = #compile 1;',
      },
      'check',
    );
    expect([status, stdout.match(/^\S+ - error \w+/gm)]).toEqual([
      1,
      ['src/A.dsx:1:14 - error TS2322'],
    ]);
  });

  test('reports errors across phases and importers, at their own positions', async () => {
    const { status, stdout } = await dsx(
      {
        ...files,
        'main.tsx':
          'import App, { size } from "./App.dsx";\nexport const app = <App id="1" />, text: string = size;',
        'Bad.dsx': `import { find } from './db.js'
interface Props { id: string }
<#compile>const links = require('./links.json'); const n: string = 1</#compile>
<#server>const account = await find(props.id, links[0].href)</#server>
<p tabIndex={#server account.name}>{account.age}{#compile require('./only.js')().length}</p>`,
        'Broken.dsx': '<p>{a && #server 1}</p>',
      },
      'check',
    );
    expect(stdout.match(/^\S+ - error \w+/gm)).toEqual([
      'Broken.dsx:1:10 - error DSX_PLACEMENT',
      'Bad.dsx:3:56 - error TS2322',
      'Bad.dsx:4:37 - error TS2345',
      'Bad.dsx:4:56 - error TS2339',
      'Bad.dsx:5:4 - error TS2322',
      'Bad.dsx:5:45 - error TS2339',
      'Bad.dsx:5:82 - error TS2339',
      'main.tsx:2:25 - error TS2322',
      'main.tsx:2:36 - error TS2322',
    ]);
    expect(status).toBe(1);
  });
});

test('dsx check reports top-level props, and an imported function that would cross', async () => {
  const app = project({
    'tsconfig.json':
      '{ "compilerOptions": { "module": "preserve", "types": [], "lib": ["es2022", "dom"], "skipLibCheck": true } }',
    'db.ts': 'export const db = { save() {} };',
    'A.dsx': 'const { a } = props;\n<p>{a}</p>',
    'B.dsx':
      'import { db } from "./db";\n<#server>const { save } = db</#server>\n<a onClick={() => save()} />',
  });
  const { stdout } = spawnSync(process.execPath, [bin, 'check'], {
    cwd: app.path,
    encoding: 'utf8',
  });
  expect(stdout.match(/\S+ - error \w+/g)).toEqual([
    'A.dsx:1:15 - error DSX_PROPS',
    'B.dsx:3:19 - error DSX_CROSSING',
  ]);
});

test('dsx check finds a function inside a value that crosses, and passes data', () => {
  const app = project({
    'tsconfig.json':
      '{ "compilerOptions": { "strict": true, "module": "preserve", "types": [], "lib": ["es2022", "dom"], "skipLibCheck": true } }',
    'A.dsx': `<#server>
  const rows = [{ id: 1, actions: { save() {} } }];
  interface Tree { children: Tree[]; visit?: () => void }
  const tree: Tree = { children: [] };
  const data = { tree, at: new Date(), url: new URL('a:b'), map: new Map([[1, /a/]]), pair: [1, 'a'] as const, bytes: new Uint8Array(), element: <b /> };
</#server>
<p>{rows.length} {#server rows[0].id} {data.pair}</p>`,
  });
  const { stdout } = spawnSync(process.execPath, [bin, 'check'], {
    cwd: app.path,
    encoding: 'utf8',
  });
  expect(stdout.match(/\S+ - error \w+/g)).toEqual(['A.dsx:7:5 - error DSX_CROSSING']);
  expect(stdout).toContain('`rows[0].actions.save` is a function');
});
