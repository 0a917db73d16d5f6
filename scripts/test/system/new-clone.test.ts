import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../testing/files.ts';
import { run } from '../../testing/process.ts';
import { packageNames, root } from '../../workspace.ts';

test("every README's install steps work in a new clone, with only Node 20 and npm", async () => {
  using folder = tempDir();
  const [clone, app] = [join(folder.path, 'sextet'), join(folder.path, 'app')];
  const node20 = `node-${process.platform}-${process.arch}@20`;
  await run('npm', ['install', '--no-audit', '--prefix', join(folder.path, 'node'), node20]);
  const system = process.env.PATH.split(delimiter).filter((path) => !path.includes('node_modules'));
  const env = { PATH: [join(folder.path, 'node/node_modules/.bin'), ...system].join(delimiter) };
  expect(await run('node', ['--version'], { env })).toMatch(/^v20\./);

  await run('git', ['clone', '--quiet', root, clone]);
  await run('npm', ['run', 'pack'], { cwd: clone, env });

  folder.write({ 'app/package.json': '{ "private": true }' });
  const tarballs = packageNames.map((name) => {
    const readme = readFileSync(join(clone, 'packages', name, 'README.md'), 'utf8');
    expect(readme).toContain('`npm run pack`');
    return join(clone, /^npm install \/path\/to\/sextet\/(\S+)/m.exec(readme)[1]);
  });
  await run('npm', ['install', '--no-audit', '--prefer-offline', ...tarballs], { cwd: app, env });
  const imports = packageNames.map((name) => `import '${name}';`).join('');
  const args = ['--input-type=module', '--eval', `${imports} console.log('loaded')`];
  expect(await run('node', args, { cwd: app, env })).toBe('loaded\n');
});
