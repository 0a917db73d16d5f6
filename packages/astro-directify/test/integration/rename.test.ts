import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { tsdk } from '../support/editor.ts';
import { createProject, packageRoot } from '../support/project.ts';

// An editor sends a rename in a .ts file to tsserver, which reads .astro files through Astro's plugin.
test('a rename from a .ts file reaches a loop in braces', async () => {
  const loop = '<p d:for={(row, i) in shop.rows}>{row}{i}</p>';
  using project = createProject(7, {
    'tsconfig.json':
      '{ "compilerOptions": { "types": [], "jsx": "preserve" }, "include": ["src"] }',
    'src/data.ts': 'export const shop = { rows: [1] };',
    'src/a.astro': `---\nimport { shop } from './data';\n---\n${loop}`,
  });
  const plugin = ['--globalPlugins', '@astrojs/ts-plugin', '--pluginProbeLocations', packageRoot];
  const server = spawn('node', [
    join(tsdk, 'tsserver.js'),
    '--disableAutomaticTypingAcquisition',
    ...plugin,
  ]);
  onTestFinished(() => void server.kill());
  const file = join(project.path, 'src/data.ts');
  const requests = [
    ['open', { file }],
    ['rename', { file, line: 1, offset: 24 }],
  ];
  for (const [seq, [command, args]] of requests.entries()) {
    server.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`);
  }

  let places;
  for await (const line of createInterface(server.stdout)) {
    if (!line.includes('"command":"rename"')) continue;
    places = JSON.parse(line).body.locs;
    break;
  }
  expect(places.find((each) => each.file.endsWith('a.astro'))?.locs).toMatchObject([
    { start: { line: 4, offset: loop.indexOf('rows') + 1 } },
  ]);
});
