import { transformDSX, transformDSXAsync } from 'saltcat-dsx-transformer';
import { describe, expect, test } from 'vitest';
import { errorOf, marked, project } from './support/project.ts';

const FILES = {
  'data.json': '\uFEFF{ "n": 1, "default": "d" }',
  'lib/index.ts':
    'import { two } from "./two.js"; export * from "./two"; enum E { A = 1 } export const three: number = two + E.A;',
  'lib/two.ts':
    'import data from "../data.json" with { type: "json" }; export const two = data.n * 2;',
  'only.ts': 'export default function only(): string { return "only"; }',
  'built.cjs':
    'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = "built";',
  'both.mjs': 'export default 1; export const named = 2;',
  'common.cjs':
    'module.exports = { n: require("./data.json").n, dir: __dirname, late: () => import("./only.ts") }; return;',
  'slow.mjs': 'export const slow = await Promise.resolve("slow");',
  'cycle-a.js':
    'import { b } from "./cycle-b.js"; export function a() { return "a"; } export const ab = b;',
  'cycle-b.js': 'import { a } from "./cycle-a.js"; export const b = a() + "b";',
  'made.js':
    'import { createRequire } from "node:module"; export default createRequire(import.meta.url)("./data.json").n;',
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
  'node_modules/esm/package.json': '{ "type": "module", "exports": { "import": "./main.js" } }',
  'node_modules/esm/main.js': 'export default "esm";',
  'node_modules/cjs/index.js': 'Object.assign(module.exports, { hidden: "cjs" });',
};

describe('phase code loads', () => {
  test.each([
    ['JSON by require', 'return require("./data.json").n', 1],
    ['JSON by import()', 'return await import("./data.json")', { n: 1, default: 'd' }],
    [
      'JSON by a static import',
      'import a, { n } from "./data.json"; import * as b from "./data.json"; return [a.n, n, b.n]',
      [1, 1, 1],
    ],
    [
      'TypeScript by require',
      'const { two, three } = require("./lib"); return [two, three]',
      [2, 3],
    ],
    ['TypeScript by import()', 'return (await import("./lib/index.ts")).three', 3],
    ['a lone default, unwrapped', 'return require("./only")()', 'only'],
    [
      'a default among others, not unwrapped',
      'return { ...require("./both.mjs") }',
      { default: 1, named: 2 },
    ],
    [
      'CommonJS',
      'import c, { n } from "./common.cjs"; return [n, c.dir === __dirname, (await c.late()).default()]',
      [1, true, 'only'],
    ],
    ['a lone default that was compiled to CommonJS', 'return require("./built.cjs")', 'built'],
    ['a module that awaits', 'import { slow } from "./slow.mjs"; return slow', 'slow'],
    ['a cycle', 'return (await import("./cycle-a.js")).ab', 'ab'],
    ['through createRequire', 'return require("./made.js")', 1],
    ['a tsconfig path', 'return require("@/two").two', 2],
    [
      'packages',
      'import { hidden } from "cjs"; return [hidden, require("esm"), (await import("esm")).default]',
      ['cjs', 'esm', 'esm'],
    ],
    [
      'a file beside it',
      'import { readFileSync } from "fs"; return readFileSync(new URL("./both.mjs", import.meta.url), "utf8").length',
      41,
    ],
  ])('%s', async (_, code, expected) => {
    const { value } = await project(FILES).load(
      `export const value = <#compile>${code}</#compile>`,
    );
    expect(value).toEqual(expected);
  });
});

describe('an error in phase code is located', () => {
  test.each([
    [
      '<p />\n<#compile>\n  const a: number = 1;\n  throw ‸new TypeError("no");\n</#compile>',
      'TypeError: no',
    ],
    ['<#compile>const f = (a) => a.‸b</#compile>\n<p>{#compile f()}</p>', 'Cannot read properties'],
    ['<p>{#compile 1 + ‸missing}</p>', 'missing is not defined'],
    [
      '<#compile>\n  await 1;\n  ‸require("./nothing");\n</#compile>',
      "Cannot find module './nothing'",
    ],
    ['import { nope } from ‸"./both.mjs";\n<p>{#compile nope}</p>', "no export named 'nope'"],
    ['<p>{#compile ‸require("./slow.mjs")}</p>', 'top-level await'],
    ['<p>{#compile ‸require("./broken.json")}</p>', 'broken.json is not valid JSON'],
    ['<p>{#compile ‸require("./broken.ts")}</p>', 'broken.ts:2:'],
    ['<p />\n‸<#compile>throw { status: 4 }</#compile>', '{ status: 4 }'],
    ['<#compile>process.‸exit(1)</#compile>', 'process.exit'],
    [
      '<#compile>await new Promise(() => setTimeout(() => { throw ‸new Error("late") }))</#compile>',
      'late',
    ],
  ])('%j', (source, reason) => {
    const { code, line, column } = marked(source);
    const app = project({ ...FILES, 'broken.json': '{', 'broken.ts': '\nconst = ;' });
    const error = errorOf(() => app.transform(code));
    expect(error).toMatchObject({
      code: 'DSX_PHASE_FAILED',
      filename: app.file('App.dsx'),
      reason: expect.stringContaining(reason),
      line,
      column,
    });
  });

  test('its cause has a stack that leads through the file', () => {
    const { cause } = errorOf(() =>
      transformDSX('<#compile>\nfunction f() { throw new Error() }\nf()\n</#compile>', {
        filename: 'A.dsx',
      }),
    );
    expect((cause as Error).stack).toMatch(/at f \(A\.dsx:2:22\)\n.*A\.dsx:3:1/);
  });
});

describe('a context', () => {
  class Store {
    #rows = new Map([[1, 'one']]);
    get(id: number) {
      return this.#rows.get(id);
    }
  }
  const context = {
    data: { day: new Date(0) },
    add: (a: number, b: number) => a + b,
    tools: {
      prefix: '>',
      mark(text: string) {
        return this.prefix + text;
      },
    },
    store: new Store(),
    fetch: () => 'mine',
    later: async (n: number) => n + 1,
    fail: () => {
      throw new RangeError('refused');
    },
    nested: () => transformDSX('export default #compile 6 * 7'),
  };
  const phases = { compile: { context } };

  test('adds data, functions and objects with methods, and may replace a global', async () => {
    const { all } = await project().load(
      'export const all = #compile [data.day, add(1, 2), tools.mark("a"), store.get(1), fetch(), nested()]',
      { phases },
    );
    expect(all).toEqual([new Date(0), 3, '>a', 'one', 'mine', 'export default 42;\n']);
  });

  test('may have async functions in the async API, and the sync API says that it cannot wait', async () => {
    const code = 'export default #compile await Promise.all([later(1), later(2)])';
    expect((await transformDSXAsync(code, { phases })).code).toBe('export default [2, 3];\n');
    expect(errorOf(() => transformDSX(code, { phases }))).toMatchObject({
      code: 'DSX_ASYNC',
      column: 44,
      reason: expect.stringContaining('transformDSXAsync'),
    });
  });

  test('shows the keys of objects that stay behind, and its classes can be constructed', async () => {
    class Point {
      x: number;
      constructor(x: number) {
        this.x = x;
      }
    }
    const { all } = await project().load(
      'export const all = #compile [{ ...new Point(2) }, "x" in origin, "y" in origin, JSON.stringify(origin), Object.keys(env).includes("PATH")]',
      { phases: { compile: { context: { Point, origin: new Point(0), env: process.env } } } },
    );
    expect(all).toEqual([{ x: 2 }, true, false, '{"x":0}', true]);
  });

  test.each([
    ['store.size = 1', 'cannot be changed'],
    ['add(<b />, 1)', 'takes only data'],
    ['tools.nope()', 'threw: TypeError: tools.nope is not a function'],
  ])('throws for %s in plain words', (code, words) => {
    expect(errorOf(() => transformDSX(`<p>{#compile ${code}}</p>`, { phases })).reason).toContain(
      words,
    );
  });

  test("a function's error is located at the call", () => {
    expect(errorOf(() => transformDSX('<p>\n{#compile fail()}</p>', { phases }))).toMatchObject({
      line: 2,
      reason: expect.stringContaining('RangeError: refused'),
    });
  });

  test('of one phase is not seen by the other', () => {
    expect(() => transformDSX('<p>{#server data}</p>', { phases, serverEnabled: false })).toThrow(
      'data is not defined',
    );
  });
});

test('concurrent transforms stay apart, with a sync one in their midst', async () => {
  const source = (n: number) =>
    `export default #compile await new Promise((done) => setTimeout(done, ${n % 3}, ${n}))`;
  const all = Array.from({ length: 30 }, (_, n) => transformDSXAsync(source(n)));
  await all[0];
  expect(transformDSX(source(99))).toBe('export default 99;\n');
  expect((await Promise.all(all)).map(({ code }) => code)).toEqual(
    all.map((_, n) => `export default ${n};\n`),
  );
});
