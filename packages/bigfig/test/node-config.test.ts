import { join } from 'node:path';
import { loadSync } from 'bigfig/load';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { attempt, run } from '../../../scripts/testing/process.ts';
import { sampleFiles } from '../../../scripts/testing/samples.ts';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { folderWith } from './support/open.ts';

const word = fc.stringMatching(/^[a-z0-9:/{}$ ]{1,10}$/).filter((text) => !text.includes('${'));
/** For each kind of setting: its values, node-config's format for it, and bigfig's type. */
const kinds = [
  { values: word, type: '' },
  { values: fc.integer({ min: -99, max: 9999 }), format: 'number', type: 'number:' },
  { values: fc.boolean(), format: 'boolean', type: 'bool:' },
  { values: fc.array(word, { maxLength: 2 }), format: 'json', type: 'json:' },
  {
    values: fc.dictionary(fc.constantFrom('a', 'b', 'c'), fc.nat(9), { noNullPrototype: true }),
    format: 'json',
    type: 'json:',
  },
];

let draws = 0;
const draw = (arbitrary) => fc.sample(arbitrary, { seed: propertySeed + draws++, numRuns: 1 })[0];

const settings = Array.from({ length: 150 }, (_, n) => ({
  ...kinds[n % kinds.length],
  name: `SETTING_${n}`,
  path: [`group${n % 7}`, `part${n % 23}`, `key${n}`],
  hasDefault: draw(fc.nat(3)) > 0,
}));

/** A file that has a value for each setting for which `valueOf` returns one. */
function fileOf(valueOf) {
  const tree = {};
  for (const setting of settings) {
    const [group, part, key] = setting.path;
    const value = valueOf(setting);
    if (value !== undefined) ((tree[group] ??= {})[part] ??= {})[key] = value;
  }
  return JSON.stringify(tree);
}

/** Some variables are set, some are empty, and the rest are not set. */
function drawEnv() {
  const share = draw(fc.nat(10));
  const textOf = ({ values, format }) => (format ? JSON.stringify(draw(values)) : draw(values));
  const chosen = settings.filter(() => draw(fc.nat(9)) < share);
  return Object.fromEntries(chosen.map((each) => [each.name, draw(fc.nat(9)) ? textOf(each) : '']));
}

test('a project with 150 mapped variables has the same values as under node-config', async () => {
  const folder = folderWith({
    'default.json': fileOf(({ values, hasDefault }) => (hasDefault ? draw(values) : undefined)),
    'production.json': fileOf(({ values }) => (draw(fc.boolean()) ? draw(values) : undefined)),
    'custom-environment-variables.json': fileOf(({ name, format }) =>
      format ? { __name: name, __format: format } : name,
    ),
    // With a default beneath it, a variable needs no type.
    'variables.json': fileOf(
      ({ name, type, hasDefault }) => `\${${hasDefault ? '' : type}${name}?}`,
    ),
  });
  for (let round = 0; round < 12; round++) {
    const NODE_ENV = round % 2 ? 'production' : 'development';
    const env = { ...drawEnv(), NODE_ENV, NODE_CONFIG_DIR: folder.path };
    const script = "JSON.stringify(require('config'))";
    const theirs = await run('node', ['-p', script], { cwd: import.meta.dirname, env });
    const files = ['default.json', `${NODE_ENV}.json?`, 'variables.json'];
    const ours = loadSync(
      files.map((name) => join(folder.path, name)),
      { env },
    );
    expect(ours.current.read()).toEqual(JSON.parse(theirs));
  }
});

describe("the tutorial's loader", () => {
  async function runWith(files, env, args = ['compare.cjs']) {
    using folder = tempDir(join(import.meta.dirname, '../.tmp'));
    const samples = sampleFiles(join(import.meta.dirname, '../docs/tutorial.md'));
    folder.write({ ...samples, 'config/flags.yaml': '', ...files });
    return await attempt('node', args, {
      cwd: folder.path,
      env: { DB_PASSWORD: 'dev-only', ...env },
    });
  }

  test("reads the usual files in node-config's order", async () => {
    const names = ['default', 'staging', 'local', 'local-staging'].flatMap((name) =>
      ['json', 'yaml', 'yml'].map((type) => `config/${name}.${type}`),
    );
    // Each pair of files shares one key, so any two that are swapped change the result.
    const files = names.map((name) => {
      const keys = names.map((other) => [name, other].sort().join());
      return [
        name,
        JSON.stringify({ db: {}, ...Object.fromEntries(keys.map((key) => [key, name])) }),
      ];
    });
    const env = { NODE_ENV: 'production', NODE_CONFIG_ENV: 'staging' };
    expect(await runWith(Object.fromEntries(files), env)).toMatchObject({ status: 0 });
  });

  test.each([
    [{ NODE_CONFIG: '{"port":1}' }, /\+ +port: 3000\n- +port: 1/],
    ...['1', 'TRUE', 'yes'].map((DEBUG) => [{ DEBUG }, /\+ +debug: true,\n- +debug: false/]),
  ])('differs from node-config with %j, and compare.cjs shows it', async (env, difference) => {
    const map = JSON.stringify({ debug: { __name: 'DEBUG', __format: 'boolean' } });
    const files = { 'config/custom-environment-variables.json': map };
    expect(await runWith(files, env)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(difference),
    });
  });

  test('throws if it is passed an id instead of a context', async () => {
    const { stderr } = await runWith({}, {}, ['-e', "require('./settings.cjs')('u7')"]);
    expect(stderr).toContain('TypeError: Pass an object');
  });
});
