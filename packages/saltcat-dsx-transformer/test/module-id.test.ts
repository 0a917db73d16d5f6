import { createHandler } from 'saltcat-dsx-transformer/server';
import { expect, test, vi } from 'vitest';
import { project } from './support/project.ts';

const page = (columns: string) => `<#compile>const cols = ${columns}</#compile>
<#server>const row = cols.map((name) => name.length)</#server>
<p>{cols.join()} {row.join()} {#compile Math.random()}</p>`;
const idOf = (output: string) => /"id": "(.*?)"/.exec(output)![1];

const FILES = { 'cols.json': '["price"]', 'cols/price': '', 'price.col': '' };
const CASES = [
  ['a module', 'require("./cols.json")', { 'cols.json': '["stock"]' }],
  ['a listed folder', 'require("fs").readdirSync(__dirname + "/cols")', { 'cols/stock': '' }],
  [
    'a folder that a package lists',
    'require("fast-glob").sync("*", { cwd: __dirname + "/cols" })',
    { 'cols/stock': '' },
  ],
  [
    'a glob from the root',
    'require("fs").globSync("**/*.col", { cwd: __dirname })',
    { 'stock.col': '' },
  ],
  ['a variable', '[process.env.DSX_COLUMN]', {}],
  ['a copy of the environment', '[{ ...process.env }.DSX_COLUMN]', {}],
  [
    'another process',
    '[String(require("child_process").execFileSync(process.execPath, ["-p", "process.env.DSX_COLUMN"]))]',
    {},
  ],
] as const;

test.each(CASES)(
  'a page gets a 404 from a build in which %s differs',
  async (_, columns, change) => {
    const app = project(FILES);
    const ask = async (id?: string) => {
      const init = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ id, props: [{}] }),
      };
      return (await createHandler()(new Request('http://app.test/_dsx', init))).status;
    };
    vi.stubEnv('DSX_COLUMN', 'price');
    const old = idOf(app.transform(page(columns)));
    await app.load(page(columns), { target: 'node' });
    expect(await ask(old)).toBe(200);

    app.write(change);
    vi.stubEnv('DSX_COLUMN', 'stock');
    await app.load(page(columns), { target: 'node' });
    expect(await ask(old)).toBe(404);
  },
);

test.each(CASES)('targets built apart agree on the id when %s is the same', (_, columns) => {
  vi.stubEnv('DSX_COLUMN', 'price');
  const [browser, node] = (['browser', 'node'] as const).map((target) => {
    vi.stubEnv('DSX_SCRIPT', target);
    return idOf(
      project({ ...FILES, [`dist/${target}.js`]: '' }).transform(page(columns), { target }),
    );
  });
  expect(node).toBe(browser);
});

test('targets built apart agree on the id although server code gets a random number', () => {
  const code = page('[...require("./cols.json"), String(Math.random())]');
  expect(idOf(project(FILES).transform(code))).toBe(
    idOf(project(FILES).transform(code, { target: 'node' })),
  );
});
