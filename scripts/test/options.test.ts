import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { rebuildPackages } from '../rebuild.ts';
import { run } from '../testing/process.ts';
import { packageNames, root } from '../workspace.ts';

// Each row is an entry, a call in which `api` is its exports and `options` is the mistake, and the
// name of one of its options. No option named here takes a symbol.
const fig = "new (await import('bigfig')).Config({})";
const alignment = "api.Alignment.parse('>a\\nACGT\\n>b\\nACGA\\n>c\\nACTA\\n')";
const request = "new Request('http://localhost/')";
const metadata = 'metadata: { version: 1, models: [] }';
const calls = {
  'astro-directify': [['astro-directify/transform', "api.transform('', options)", 'filename']],
  bigfig: [
    ['bigfig', 'new api.Config({}, options)', 'cacheSize'],
    ['bigfig/load', "api.load('config.yaml?', options)", 'watch'],
    ['bigfig/load', "api.loadSync('config.yaml?', options)", 'onChange'],
    ['bigfig/check', `api.check(${fig}, options)`, 'schema'],
    ['bigfig/check', `api.diff(${fig}, ${fig}, options)`, 'budget'],
    ['bigfig/openfeature', `new api.BigfigProvider(${fig}, options)`, 'targetingKey'],
  ],
  'bx-distance-models': [
    ['bx-distance-models', "api.Alignment.from([{ id: 'a', seq: 'A' }], options)", 'id'],
    ['bx-distance-models', "api.Alignment.parse('>a\\nA', options)", 'id'],
    [
      'bx-distance-models',
      "api.Alignment.align('>a\\nA', { reference: 'ACGT', ...options })",
      'threads',
    ],
    ['bx-distance-models', `${alignment}.matrix(options)`, 'metric'],
    ['bx-distance-models', `${alignment}.filter(options)`, 'minCoverage'],
    ['bx-distance-models', `${alignment}.tree(options)`, 'method'],
    ['bx-distance-models', "api.Profiles.parse('FILE,a\\nx,1', options)", 'id'],
    ['bx-distance-models/tables', 'api.clustersToCsv([], options)', 'exactIds'],
  ],
  'prisma-paranoid': [
    ['prisma-paranoid', `api.prismaParanoid({ ${metadata}, ...options })`, 'auto'],
  ],
  'rsc-state': [
    ['rsc-state', 'api.createServerStore({ initial: {}, ...options })', 'middleware'],
    ['rsc-state/file', "api.fileAdapter('state.json', options)", 'ttl'],
    [
      'rsc-state/redis',
      "api.redisAdapter((await import('redis')).createClient(), 'key', options)",
      'timeout',
    ],
    ['rsc-state/postgres', "api.postgresAdapter({ query() {} }, 'key', options)", 'timeout'],
  ],
  'saltcat-dsx-transformer': [
    ['saltcat-dsx-transformer', "api.transformDSX('', options)", 'filename'],
    ['saltcat-dsx-transformer', "api.transformDSXAsync('', options)", 'target'],
    ['saltcat-dsx-transformer', "api.parseDSX('', options)", 'filename'],
    ['saltcat-dsx-transformer/vite', 'api.dsxPlugin(options)', 'timeout'],
    ['saltcat-dsx-transformer/server', 'api.createHandler(options)', 'context'],
    ['saltcat-dsx-transformer/server', 'api.createApp(options)', 'context'],
    [
      'saltcat-dsx-transformer/server',
      `api.renderWithValues(${request}, () => '', options)`,
      'context',
    ],
  ],
};

const misspell = (name) => `${name}${name.at(-1)}`;

/** For each row, the errors that a misspelt option and an ill-typed one cause. */
async function tryCalls(name) {
  const attempts = calls[name].map(
    ([entry, call, option]) =>
      `await attempt('${entry}', async (api, options) => ${call}, '${option}', '${misspell(option)}')`,
  );
  const input = `async function attempt(entry, call, option, misspelt) {
      const api = await import(entry);
      const errorOf = (options) => call(api, options).then(() => 'accepted', ({ code, message }) => ({ code, message }));
      return [await errorOf({ [misspelt]: true }), await errorOf({ [option]: Symbol() })];
    }
    console.log(JSON.stringify([${attempts.join()}]));`;
  const args = ['--conditions=react-server', '--input-type=module'];
  return JSON.parse(await run('node', args, { cwd: join(root, 'packages', name), input }));
}

describe.each(packageNames)('%s', (name) => {
  let results;
  beforeAll(async () => {
    await rebuildPackages([name]);
    results = await tryCalls(name);
  });

  test.for(calls[name].map((row, index) => [...row, index]))(
    '%s: %s rejects a misspelt or ill-typed option',
    ([, , option, index]) => {
      const naming = (word) => ({
        code: expect.stringMatching(/OPTION|CONFIG|ARGUMENT|UNKNOWN_/),
        message: expect.stringContaining(word),
      });
      const [misspelt, illTyped] = results[index];
      expect(misspelt).toEqual(naming(misspell(option)));
      // The message lists the valid names, or suggests the closest one.
      expect(misspelt.message.replace(misspell(option), '')).toContain(option);
      expect(illTyped).toEqual(naming(option));
    },
  );
});
