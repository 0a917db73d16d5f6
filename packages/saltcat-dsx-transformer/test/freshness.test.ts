import { once } from 'node:events';
import { rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { probe } from './support/probe.ts';
import { project } from './support/project.ts';

const FILES = {
  'a.txt': 'old',
  'a.json': '"old"',
  'outer.ts': 'export { inner as default } from "./inner";',
  'inner.js': 'export const inner = "old";',
  'reads.js':
    'import { readFileSync } from "node:fs"; export default readFileSync(new URL("a.txt", import.meta.url), "utf8");',
  'pages/old': '',
  'tree/deep/old': '',
  'node_modules/keeps/index.js':
    'let kept; module.exports = (path) => (kept ??= require("fs").readFileSync(path, "utf8"));',
  'node_modules/loads/index.js':
    'exports.sync = (path) => require(path); exports.async = (path) => import(path);',
  'node_modules/env/index.js': 'module.exports = process.env.DSX_WORD;',
  'node_modules/.package-lock.json': '{}',
  'node_modules/plain/package.json': '{ "version": "1.0.0" }',
  'node_modules/plain/index.js': 'module.exports = require("./part.js");',
  'node_modules/plain/part.js': 'module.exports = "old";',
};

describe('a build is cached until an input changes', () => {
  test.each([
    ['a required JSON file', 'require("./a.json")', { 'a.json': '"new"' }, 'a.json'],
    [
      'a module behind a required one',
      'require("./outer")',
      { 'inner.js': 'export const inner = "new";' },
      'inner.js',
    ],
    [
      'a module behind an imported one',
      'import("./outer").then((m) => m.default)',
      { 'inner.js': 'export const inner = "new";' },
      'inner.js',
    ],
    [
      'a module that another now shadows',
      'require("./outer")',
      { 'inner.ts': 'export const inner = "new";' },
      'inner.ts',
    ],
    ['a file read by a module as it loads', 'require("./reads.js")', { 'a.txt': 'new' }, 'a.txt'],
    ['a file read by readFileSync', 'fs.readFileSync(at("a.txt"))', { 'a.txt': 'new' }, 'a.txt'],
    ['a file read by fs/promises', 'readFile(at("a.txt"))', { 'a.txt': 'new' }, 'a.txt'],
    [
      'a file read by a stream',
      'fs.createReadStream(at("a.txt")).toArray()',
      { 'a.txt': 'new' },
      'a.txt',
    ],
    [
      'a file read through a handle',
      'fs.promises.open(at("a.txt")).then((h) => h.readFile().finally(() => h.close()))',
      { 'a.txt': 'new' },
      'a.txt',
    ],
    [
      'a file that was missing',
      'fs.existsSync(at("b.txt")) ? "new" : "old"',
      { 'b.txt': '' },
      'b.txt',
    ],
    [
      'an import that had failed',
      'import("./b.json").catch(() => "old")',
      { 'b.json': '"new"' },
      'b.json',
    ],
    [
      "a file's size",
      'fs.statSync(at("a.txt")).size > 3 ? "new" : "old"',
      { 'a.txt': 'longer' },
      'a.txt',
    ],
    [
      'a listed folder',
      'fs.readdirSync(new URL("pages/", import.meta.url)).sort()[0]',
      { 'pages/new': '' },
      'pages',
    ],
    [
      'a folder listed recursively',
      'fs.readdirSync(at("tree"), { recursive: true }).sort()[1].slice(5)',
      { 'tree/deep/new': '' },
      'tree/deep',
    ],
    [
      'a glob',
      'fs.globSync("*/*", { cwd: at("tree") }).sort()[0].slice(5)',
      { 'tree/deep/new': '' },
      'tree/deep',
    ],
    [
      'an async glob',
      'Array.fromAsync(fs.promises.glob("*/*", { cwd: at("tree") })).then((all) => all.sort()[0].slice(5))',
      { 'tree/deep/new': '' },
      'tree/deep',
    ],
    ['a file that a package keeps', 'require("keeps")(at("a.txt"))', { 'a.txt': 'new' }, 'a.txt'],
    [
      'a file that a package requires',
      'require("loads").sync(at("a.json"))',
      { 'a.json': '"new"' },
      'a.json',
    ],
    [
      'a module that a package imports',
      'require("loads").async(at("inner.js")).then((m) => m.inner)',
      { 'inner.js': 'export const inner = "new";' },
      'inner.js',
    ],
    [
      'an upgraded package',
      'require("plain")',
      {
        'node_modules/plain/package.json': '{ "version": "2.0.0" }',
        'node_modules/plain/part.js': 'module.exports = "new";',
      },
      'node_modules/plain/package.json',
    ],
    [
      'an install that changes what a package loads',
      'require("plain")',
      {
        'node_modules/plain/part.js': 'module.exports = "new";',
        'node_modules/.package-lock.json': '{ }',
      },
      'node_modules/.package-lock.json',
    ],
  ])('%s', async (_, body, change, dependency) => {
    const app = project(FILES);
    const build = probe(app, body);
    const first = await build();
    expect(first.value).toBe('old');
    app.write({ 'unrelated/file': '' });
    expect(await build()).toEqual(first);
    app.write(change);
    expect(await build()).toMatchObject({
      value: 'new',
      dependencies: expect.arrayContaining([app.file(dependency)]),
    });
  });

  test('by content: not when it is saved unchanged, but when size and time are the same', async () => {
    const app = project(FILES);
    const build = probe(app, 'require("./a.json")');
    const first = await build();
    expect(first.dependencies).toEqual([app.file('a.json')]);
    app.write({ 'a.json': '"old"' });
    expect(await build()).toEqual(first);
    const { atime, mtime } = statSync(app.file('a.json'));
    app.write({ 'a.json': '"new"' });
    utimesSync(app.file('a.json'), atime, mtime);
    expect((await build()).value).toBe('new');
  });

  test('a link that now leads elsewhere', async () => {
    const app = project({ ...FILES, 'b.json': '"new"' });
    symlinkSync(app.file('a.json'), app.file('link.json'));
    const build = probe(app, 'require("./link.json")');
    await build();
    rmSync(app.file('link.json'));
    symlinkSync(app.file('b.json'), app.file('link.json'));
    expect((await build()).value).toBe('new');
  });

  test('the environment, through the config', async () => {
    const build = probe(
      project({
        'dsx.config.js':
          'export default { phases: { compile: { context: { word: process.env.DSX_WORD } } } }',
      }),
      'word',
    );
    for (const word of ['old', 'new']) {
      vi.stubEnv('DSX_WORD', word);
      expect((await build()).value).toBe(word);
    }
  });

  test('the environment, through a package that keeps it', async () => {
    const build = probe(project(FILES), 'require("env")');
    for (const word of ['old', 'old', 'old', 'new']) {
      vi.stubEnv('DSX_WORD', word);
      expect((await build()).value).toBe(word);
    }
  });

  test('context data, even when it is changed in place', async () => {
    const context = { data: { word: 'old' }, unnamed: () => {} };
    const build = probe(project(), 'data.word', { phases: { compile: { context } } });
    expect(await build()).toEqual(await build());
    context.data.word = 'new';
    expect((await build()).value).toBe('new');
  });

  test('after any series of edits, it equals what the files say', async () => {
    const app = project({ 'parts/.keep': '' });
    const build = probe(
      app,
      'fs.readdirSync(at("parts")).filter((n) => n.endsWith("ts")).sort().map((n) => require("./parts/" + n))',
    );
    const model = new Map<string, number>();
    for (const [name, value] of fc.sample(
      fc.tuple(fc.constantFrom('a.ts', 'b.ts', 'c.ts'), fc.nat(3)),
      { seed: propertySeed, numRuns: 80 },
    )) {
      if (value > 0) {
        app.write({ [`parts/${name}`]: `export default ${model.set(name, value).get(name)};` });
      } else if (model.delete(name)) rmSync(app.file(`parts/${name}`));
      expect((await build()).value).toBe(
        [...model]
          .sort()
          .map(([, each]) => each)
          .join(),
      );
    }
  });

  test('an edit to client code alone keeps the run, and still shows', () => {
    const app = project();
    const [first, second] = ['<a>', '<p>\n\n<a>'].map((markup) =>
      app.transform(`${markup}{#compile Math.random()}</a>${markup.includes('p') ? '</p>' : ''}`),
    );
    expect(second).toContain('<p>');
    expect(second).toContain(/<a>.*<\/a>/.exec(first!)![0]);
  });

  test('every target is written from one run', async () => {
    const app = project();
    const [browser, node] = await Promise.all(
      ['browser', 'node'].map((target) => probe(app, '1', { target })()),
    );
    expect(node).toEqual(browser);
  });
});

describe('a build is never cached if it used', () => {
  test('the host system', async () => {
    const build = probe(project(), 'require("os").tmpdir()');
    expect((await build()).run).not.toBe((await build()).run);
  });

  test('a context function', async () => {
    let calls = 0;
    const build = probe(project(), 'next()', {
      phases: { compile: { context: { next: () => ++calls } } },
    });
    expect([(await build()).value, (await build()).value]).toEqual(['1', '2']);
  });

  test.each([
    ['execFileSync', 'require("child_process").execFileSync'],
    ['a promisified execFile', 'require("util").promisify(require("child_process").execFile)'],
  ])('another process, by %s', async (_, run) => {
    const build = probe(
      project(),
      `(async () => { const out = await ${run}(process.execPath, ["-p", "process.pid"], { env: {} }); return out.stdout ?? out })()`,
    );
    expect((await build()).value).not.toBe((await build()).value);
  });

  test.each([
    ['fetch', 'fetch(url).then((response) => response.text())'],
    [
      'node:http',
      'new Promise((done) => require("http").get(url, (response) => done(response.toArray())))',
    ],
  ])('the network, by %s', async (_, body) => {
    let hits = 0;
    const server = createServer((_request, response) => response.end(String(++hits))).listen(
      0,
      '127.0.0.1',
    );
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const build = probe(project(), body, { phases: { compile: { context: { url } } } });
    expect([(await build()).value, (await build()).value, (await build()).value]).toEqual([
      '1',
      '2',
      '3',
    ]);
  });
});

test("one build's changes to a module or to a global are not seen by the next", () => {
  const app = project({ 'list.json': '[]' });
  app.transform('<#compile>require("./list.json").push(1); globalThis.leftOver = 1</#compile>');
  expect(
    app.transform('export default #compile [require("./list.json").length, typeof leftOver]'),
  ).toBe('export default [0, "undefined"];\n');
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
