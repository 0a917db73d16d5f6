import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { offlineEnv, root } from '../../scripts/workspace.ts';
import { collect } from './collect.ts';

const site = join(root, 'site');
const contentFolder = join(site, 'src/content');
const publicFolder = join(site, 'public');

function run(cwd: string, ...args: string[]): void {
  execFileSync('pnpm', ['exec', ...args], {
    cwd,
    env: { ...process.env, ...offlineEnv },
    stdio: 'inherit',
  });
}

for (const folder of [contentFolder, publicFolder]) {
  rmSync(folder, { recursive: true, force: true });
}
collect(contentFolder, publicFolder);
cpSync(join(site, 'src/favicon.svg'), join(publicFolder, 'favicon.svg'));
const app = join(publicFolder, 'bx-distance-models/app');
run(
  join(root, 'examples/bx-distance-models-web'),
  'vite',
  'build',
  '--outDir',
  app,
  '--logLevel',
  'warn',
);
run(site, 'astro', 'build');
console.log('The site is in site/dist. To see it: npx pnpm --filter site run preview');
