import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { attempt } from '../../../scripts/testing/process.ts';
import manifest from '../package.json' with { type: 'json' };

const folder = tempDir(join(import.meta.dirname, '../.tmp'));
afterAll(folder.remove);
folder.write({
  'base.yaml':
    '__options: { dimensions: { env: [dev, prod] } }\nport: 80\n__context?env=prod:\n  port: 443\n',
  'next.yaml': 'port: 80\n__context?env=prod:\n  port: ${PORT}\n',
  'optional.yaml': 'port: ${PORT?}',
  'dead.yaml': '__context?a=1&b=1: { n: 1 }\n__context?a=1: { n: 2 }',
  'secret.yaml': 'db: { url: old, pool: 1 }\n__context?env=prod:\n  pw: ${PROD_PW}',
  'secret-next.yaml': 'db: ${DB}\nurl: https://${TOKEN:-none}@${HOST:-localhost}',
  'misspelt.yaml': 'port: ${PROT?}',
  'unindented.yaml': '__context?env=prod:\nport: 443',
  'comma.yaml': '__context?env=dev,test: { port: 1 }',
  'sizes.yaml': '__options: { dimensions: { size: range } }\n__context?size=1: { n: 1 }',
  'versions.yaml': '__options: { dimensions: { size: semver } }\n__context?size=1: { n: 2 }',
  'rolout.yaml': '__options: { dimensions: { user: rolout } }',
  'noisy.js':
    "console.warn('mine');\nprocess.emitWarning('mine');\nexport { default } from './schema.js';",
  'local.json': '{ "port": "high" }',
  'schema.js':
    "import { z } from 'zod';\nexport default z.object({ port: z.number('not a number') });",
});

const bigfig = (line) =>
  attempt(
    'node',
    [join(import.meta.dirname, '../bin/bigfig.js'), ...line.split(' ').filter(Boolean)],
    { cwd: folder.path, env: { PORT: '8443', TOKEN: 'hunter2', DB: '{"url": "hunter2"}' } },
  );

test.each([
  ['read base.yaml absent.yaml? env=prod', 0, '{\n  "port": 443\n}\n'],
  [
    'explain base.yaml env=prod',
    0,
    'port = 443  base.yaml:4:3 (env=prod)\n  overrode 80  base.yaml:2:1\n',
  ],
  [
    'check base.yaml --schema schema.js',
    0,
    '0 issues, 0 dead values. The schema was tried on every outcome. Contexts with arrays were not tried.\n',
  ],
  [
    'check base.yaml local.json --schema schema.js',
    1,
    `local.json:1:3: port: not a number (for every context)
base.yaml:2:1: port is dead: it is always overridden by local.json:1:3
base.yaml:4:3: port is dead: it is always overridden by local.json:1:3
1 issue, 2 dead values (2 overridden by a later file, which is not an error). The schema was tried on every outcome. Contexts with arrays were not tried.\n`,
  ],
  ['diff base.yaml next.yaml --env', 0, 'port: 443 -> 8443  (for env=prod)\n'],
  ['diff base.yaml next.yaml env=dev --json', 0, '[]\n'],
  [
    'diff base.yaml base.yaml',
    0,
    'No context gets anything different. Contexts with arrays were not tried.\n',
  ],
  ['check base.yaml local.json', 0, expect.stringContaining('2 dead values')],
  ['check base.yaml optional.yaml', 0, expect.stringContaining('0 dead values')],
  ['check base.yaml local.json --strict', 0, expect.stringContaining('2 dead values')],
  ['diff optional.yaml misspelt.yaml', 0, 'port: "${PORT?}" -> "${PROT?}"  (for every context)\n'],
  ['check dead.yaml', 1, expect.stringContaining('1 dead value.')],
  ['check secret.yaml --env env=dev', 0, expect.stringContaining('0 issues')],
  [
    'explain secret.yaml secret-next.yaml --env --mask',
    0,
    `db.url = "\${DB}"  secret-next.yaml:1:1
  overrode "old"  secret.yaml:1:7
db.pool = 1  secret.yaml:1:17
url = "https://\${TOKEN}@localhost"  secret-next.yaml:2:1\n`,
  ],
  [
    'diff none.yaml? secret-next.yaml --base secret.yaml --env --mask env=dev',
    0,
    `db.url: "old" -> "\${DB}"  (for env=dev)
url: (not set) -> "https://\${TOKEN}@localhost"  (for env=dev)\n`,
  ],
  ['--version', 0, `${manifest.version}\n`],
  ['--help', 0, expect.stringContaining('Usage: bigfig')],
])('bigfig %s', async (line, status, stdout) => {
  expect(await bigfig(line)).toEqual({ status, stdout, stderr: '' });
});

test.each([
  ['read secret.yaml --env env=prod', 1, 'PROD_PW is not set'],
  ['check secret.yaml --env', 1, 'on the command line, name=value arguments'],
  ['diff sizes.yaml versions.yaml', 1, 'on the command line, name=value arguments'],
  ['read base.yaml env=staging', 1, 'add it to env in the declared dimensions'],
  ['read rolout.yaml', 1, 'a matcher (range, rollout or semver), got "rolout"'],
  ['read absent.yaml', 1, 'absent.yaml:1:1'],
  ['read base.yaml env=prdo', 1, 'Did you mean "prod"?'],
  ['read next.yaml evn=prod', 1, 'Did you mean "env"?'],
  ['check base.yaml --schema absent.js', 1, 'cannot use the schema module'],
  ['', 2, 'give a command'],
  ['raed base.yaml', 2, 'Did you mean "read"?'],
  ['read', 2, 'at least one file'],
  ['read base.yaml --schema a.js', 2, 'read takes no --schema'],
  ['read base.yaml --nope', 2, '--nope'],
  ['diff base.yaml', 2, 'two files'],
])('bigfig %s fails', async (line, status, message) => {
  expect(await bigfig(line)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('check says so when a value fails because --env was left out', async () => {
  const line = 'check next.yaml --schema schema.js';
  expect(await bigfig(line)).toMatchObject({ status: 1, stderr: expect.stringContaining('--env') });
  expect(await bigfig(`${line} --env`)).toMatchObject({ status: 0, stderr: '' });
});

test.each([
  ['unindented.yaml', 'is outside it'],
  ['comma.yaml', 'matches only that exact text'],
])('the warning about %s fails a check only with --strict', async (file, warning) => {
  const stderr = expect.stringContaining(warning);
  expect(await bigfig(`check ${file}`)).toMatchObject({ status: 0, stderr });
  expect(await bigfig(`check ${file} --strict`)).toMatchObject({ status: 1, stderr });
});

test("--strict ignores a schema module's own warnings", async () => {
  expect(await bigfig('check base.yaml --schema noisy.js --strict')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('mine'),
  });
});
