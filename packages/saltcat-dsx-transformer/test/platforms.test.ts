import { expect, test } from 'vitest';
import { attempt, run } from '../../../scripts/testing/process.ts';
import { project } from './support/project.ts';

const PRELUDE = `import { writeFileSync } from 'node:fs';
import { transformDSX } from 'saltcat-dsx-transformer';
const build = (code) => transformDSX(code, { filename: 'App.dsx' }).trim();`;

test("the resolver's own variable for Yarn Plug'n'Play reaches the real environment", async () => {
  const app = project({
    'main.js': `${PRELUDE}
try { build('export default #compile (process.versions.pnp = "3", require("react").version)'); } catch {}
console.log(process.env.OXC_RESOLVER_YARN_PNP);`,
  });
  expect(await run(process.execPath, ['main.js'], { cwd: app.path })).toBe('1\n');
});

test('a runtime whose own file API cannot be watched caches nothing', async () => {
  const app = project({
    // Node loads this in the worker too.
    'deno.cjs': `const { readFileSync } = require('node:fs');
globalThis.Deno = { readTextFileSync: (path) => readFileSync(path, 'utf8') };`,
    'main.js': `${PRELUDE}
for (const word of ['one', 'two']) {
  writeFileSync('word.txt', word);
  console.log(build('export default #compile Deno.readTextFileSync("word.txt")'));
}`,
  });
  const env = { NODE_OPTIONS: '--require ./deno.cjs' };
  expect(await run(process.execPath, ['main.js'], { cwd: app.path, env })).toMatch(/one.*\n.*two/);
});

test('NODE_DEBUG=dsx prints why a file ran again', async () => {
  const app = project({
    'main.js': `${PRELUDE}
for (const word of ['1', '1', '2']) {
  writeFileSync('word.json', word);
  build('export default #compile require("./word.json")');
}
for (const _ of 'ab') build('export default #compile require("os").hostname()');`,
  });
  const env = { NODE_DEBUG: 'dsx' };
  const { stderr } = await attempt(process.execPath, ['main.js'], { cwd: app.path, env });
  expect(stderr.match(/(?<=App\.dsx runs: ).*/g)).toEqual([
    'no earlier run is cached',
    `${app.file('word.json')} changed (module)`,
    'its build-time code changed',
    'its last run used the network, a process or the machine',
  ]);
});
