import { join } from 'node:path';
import { loadSync } from 'bigfig/load';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../../scripts/testing/process.ts';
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
