import { DatabaseSync } from 'node:sqlite';
import { describe, expect, test, vi } from 'vitest';
import { probe } from './support/probe.ts';
import { project } from './support/project.ts';

describe('the environment', () => {
  test.each([
    ['process.loadEnvFile', 'process.loadEnvFile(at("site.env"))'],
    ['dotenv', 'require("dotenv").config({ path: at("site.env"), quiet: true })'],
    ['a package that loads it as it is imported', 'await import("loads-env")'],
  ])('follows a file read by %s, and the host never sees it', async (_, load) => {
    const app = project({
      'node_modules/loads-env/index.js': 'process.loadEnvFile(__dirname + "/../../site.env")',
    });
    for (const word of ['one', 'two']) {
      app.write({ 'site.env': `DSX_SITE=${word}\r\n` });
      for (const name of ['A.dsx', 'B.dsx']) {
        const result = await probe(app, `${load}, process.env.DSX_SITE`, {
          filename: app.file(name),
        })();
        expect(result.value).toBe(word);
        expect(result.dependencies).toContain(app.file('site.env'));
      }
    }
    expect(process.env.DSX_SITE).toBeUndefined();
  });

  test('is changed for one run and its child processes, and for nobody else', async () => {
    vi.stubEnv('DSX_KEPT', 'kept');
    const app = project();
    const child =
      'require("child_process").execFileSync(process.execPath, ["-p", "process.env.DSX_SET + process.env.DSX_KEPT"])';
    const change = `process.env.DSX_SET = 1, delete process.env.DSX_KEPT, ${child}`;
    expect((await probe(app, change)()).value).toBe('1undefined\n');
    expect([process.env.DSX_SET, process.env.DSX_KEPT]).toEqual([undefined, 'kept']);
    expect((await probe(app, 'process.env.DSX_SET + process.env.DSX_KEPT')()).value).toBe(
      'undefinedkept',
    );
  });

  test('that the config loads reaches every file', async () => {
    const app = project({
      'dsx.config.js': 'process.loadEnvFile(import.meta.dirname + "/site.env"); export default {}',
    });
    for (const word of ['one', 'two']) {
      app.write({ 'site.env': `DSX_SITE=${word}` });
      expect((await probe(app, 'process.env.DSX_SITE')()).value).toBe(word);
    }
  });

  test('that a run sets reaches a package that an earlier run loaded', async () => {
    const app = project({
      'node_modules/word/index.js': 'module.exports = process.env.DSX_MODE ?? "unset"',
    });
    const plain = (name: string) => probe(app, 'require("word")', { filename: app.file(name) })();
    expect((await plain('A.dsx')).value).toBe('unset');
    expect((await probe(app, 'process.env.DSX_MODE = "set", require("word")')()).value).toBe('set');
    expect((await plain('B.dsx')).value).toBe('unset');
  });

  test.each(['process.env.DSX_WORD', '({ ...process.env }).DSX_WORD'])(
    'keeps a run of %s cached until it changes',
    async (body) => {
      const build = probe(project(), body);
      expect(await build()).toEqual(await build());
      vi.stubEnv('DSX_WORD', body);
      expect((await build()).value).toBe(body);
    },
  );
});

describe('a run that cannot be checked', () => {
  test.each(['require("os").hostname()', 'next()'])(
    'of %s is shared by the targets of a build, and redone for the next',
    async (body) => {
      const app = project();
      const phases = { compile: { context: { next: () => 1 } } };
      const runs = [];
      for (const target of ['browser', 'node', 'browser', 'node']) {
        runs.push((await probe(app, body, { target, phases })()).run);
      }
      expect(runs).toEqual([runs[0], runs[0], runs[2], runs[2]]);
      expect(runs[0]).not.toBe(runs[2]);
    },
  );

  test('is not shared with a target that has another context function', async () => {
    const app = project();
    for (const target of ['browser', 'node']) {
      const phases = { compile: { context: { name: () => target } } };
      expect((await probe(app, 'name()', { target, phases })()).value).toBe(target);
    }
  });

  test('depends on the SQLite file that it opened', async () => {
    const app = project();
    using database = new DatabaseSync(app.file('b.db'));
    database.exec('create table t (n)');
    const build = probe(
      app,
      'new (require("node:sqlite").DatabaseSync)(at("b.db")).prepare("select count(*) n from t").get().n',
    );
    expect(await build()).toMatchObject({ value: '0', dependencies: [app.file('b.db')] });
    database.exec('insert into t values (1)');
    expect((await build()).value).toBe('1');
  });
});

test.each(['./photos/hero.png', './photos'])(
  'dsx.watch(%j) makes it an input, and gives its path',
  async (path) => {
    const app = project({ 'photos/hero.png': 'old' });
    const build = probe(app, `dsx.watch("${path}")`);
    const first = await build();
    expect(first.value).toBe(app.file(path));
    expect(first.dependencies).toContain(app.file('photos/hero.png'));
    expect(await build()).toEqual(first);
    app.write({ 'photos/hero.png': 'new' });
    expect((await build()).run).not.toBe(first.run);
  },
);

test('files whose packages read the disk or set a global share a thread, and all follow a change', async () => {
  const app = project({
    'posts/a.md': '',
    'node_modules/keeps/index.js':
      'globalThis.keepsConfig = {}; let kept; module.exports = (list) => (kept ??= list("*", { cwd: __dirname + "/../../posts" }))',
  });
  const body =
    '[require("worker_threads").threadId, require("keeps")(require("fast-glob").sync)].join(" ")';
  const buildAll = async () => {
    const values = new Set<string>();
    for (const name of 'ABCD') {
      values.add((await probe(app, body, { filename: app.file(`${name}.dsx`) })()).value);
    }
    return [...values];
  };
  expect(await buildAll()).toEqual([expect.stringMatching(/^\d+ a.md$/)]);
  app.write({ 'posts/b.md': '' });
  expect(await buildAll()).toEqual([expect.stringMatching(/^\d+ a.md,b.md$/)]);
});

test.each([
  ['Setter', 'Reader'],
  ['Reader', 'Setter'],
])('a variable that only another file sets is warned of once: %s, then %s', async (...order) => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const app = project();
  const bodies = {
    Setter: 'process.env.DSX_SHARED ??= "x"',
    Reader: 'process.env.DSX_SHARED + process.env.DSX_NEVER_SET',
  };
  for (const name of [...order, ...order]) {
    await probe(app, bodies[name], { filename: app.file(`${name}.dsx`) })();
  }
  const messages = warn.mock.calls.map(([message]) => message);
  warn.mockRestore();
  expect(messages).toEqual([
    expect.stringMatching(/Reader\.dsx reads process\.env\.DSX_SHARED, which only .*Setter\.dsx/),
  ]);
});
