import { mkdirSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { run } from '../../../scripts/testing/process.ts';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { project } from './support/project.ts';

/**
 * Each reads the project in a different way. They are separate files, so that one's recorded inputs
 * cannot hide an input that another missed.
 */
const READERS = [
  'fs.readdirSync(at("data"), { recursive: true }).sort()',
  'fs.existsSync(at("data/a.txt")) && fs.readFileSync(at("data/a.txt"), "utf8")',
  'require("fast-glob").sync("**", { cwd: at("data"), onlyFiles: false }).sort()',
  'require("keeps")(at("data/deep/b.txt"))',
  'require("keeps")(at("data/deep/b.txt")) + 2',
  'await import("./data/c.json").catch(() => "none")',
  'import.meta.glob("./data/**/*.txt", { query: "?raw", import: "default", eager: true })',
  '[process.env.DSX_A, "DSX_B" in process.env]',
  'require("variable")',
  '(fs.existsSync(at("data/.env")) && process.loadEnvFile(at("data/.env")), process.env.DSX_B)',
];
const SOURCES = READERS.map(
  (reader) => `import fs from 'node:fs';
<#compile>const at = (name) => __dirname + '/' + name;</#compile>
export default #compile ${reader}`,
);

const edit = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({
      file: fc.constantFrom('a.txt', 'deep/b.txt', 'c.json', '.env'),
      value: fc.option(fc.nat(3), { freq: 4 }),
    }),
  },
  {
    weight: 1,
    arbitrary: fc.record({ folder: fc.constantFrom('deep', 'empty'), exists: fc.boolean() }),
  },
  {
    weight: 2,
    arbitrary: fc.record({
      variable: fc.constantFrom('DSX_A', 'DSX_B'),
      value: fc.option(fc.nat(3), { freq: 3 }),
    }),
  },
);

test('after any edits to files, folders and variables, the cached build equals a cold one', async () => {
  const app = project({
    'data/.keep': '',
    'node_modules/variable/index.js': 'module.exports = process.env.DSX_A ?? "unset"',
    'node_modules/keeps/index.js': `const fs = require('fs'); let kept;
module.exports = (path) => (kept ??= fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : 'none');`,
    'cold.js': `import { transformDSX } from 'saltcat-dsx-transformer';
const sources = ${JSON.stringify(SOURCES)};
console.log(JSON.stringify(sources.map((code, index) => transformDSX(code, { filename: index + '.dsx' }))));`,
  });
  const seen = new Set<string>();
  const rounds = fc.sample(fc.array(edit, { minLength: 1, maxLength: 3 }), {
    seed: propertySeed,
    numRuns: 16,
  });
  for (const edits of rounds) {
    for (const each of edits) {
      if ('variable' in each) vi.stubEnv(each.variable, each.value?.toString());
      else if ('folder' in each && each.exists) {
        mkdirSync(app.file(`data/${each.folder}`), { recursive: true });
      } else if ('folder' in each) {
        rmSync(app.file(`data/${each.folder}`), { recursive: true, force: true });
      } else if (each.value === null) rmSync(app.file(`data/${each.file}`), { force: true });
      else {
        app.write({
          [`data/${each.file}`]: `${each.file === '.env' ? 'DSX_B=' : ''}${each.value}`,
        });
      }
    }
    const cached = SOURCES.map((code, index) =>
      app.transform(code, { filename: app.file(`${index}.dsx`) }),
    );
    const cold = await run(process.execPath, ['cold.js'], { cwd: app.path });
    expect(cached, JSON.stringify(edits)).toEqual(JSON.parse(cold));
    seen.add(cold);
  }
  expect(seen.size).toBeGreaterThan(rounds.length / 4);
});
