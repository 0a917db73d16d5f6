import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../scripts/testing/process.ts';
import { root } from '../../scripts/workspace.ts';
import { collect } from './collect.ts';

const site = join(root, 'site');
const contentFolder = join(site, 'src/content');
const publicFolder = join(site, 'public');

for (const folder of [contentFolder, publicFolder]) {
  rmSync(folder, { recursive: true, force: true });
}
collect(contentFolder, publicFolder);
cpSync(join(site, 'src/favicon.svg'), join(publicFolder, 'favicon.svg'));
const app = join(publicFolder, 'bx-distance-models/app');
await run('vite', ['build', '--outDir', app], {
  cwd: join(root, 'examples/bx-distance-models-web'),
});
await run('astro', ['build'], { cwd: site });
console.log('The site is in site/dist. To see it: npx pnpm --filter site run preview');
