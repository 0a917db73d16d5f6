import { join } from 'node:path';
import { describe } from 'vitest';
import { run } from '../../../testing/process.ts';
import { HOSTS, NPM_INSTALL, binScript, createProject, installTools } from './project.ts';
import type { Launch } from './project.ts';
import { testPackagesOn } from './suite.ts';

const { project, tarballs } = await createProject();
await run('npm', [...NPM_INSTALL, ...tarballs, ...HOSTS, 'astro@7'], { cwd: project });
const tools = await installTools(
  project,
  '@oven/bun-linux-x64@1.5.0',
  '@deno/linux-x64-glibc@2.9.6',
);

describe.each([
  ['Bun', '@oven/bun-linux-x64/bin/bun', ['--no-install']],
  ['Deno', '@deno/linux-x64-glibc/deno', ['run', '--allow-all', '--cached-only']],
])('on %s', (_name, program, flags) => {
  const env = { PATH: `${join(project, 'node_modules/.bin')}:${process.env.PATH}` };
  const script = (...args): Launch => [join(tools, program), [...flags, ...args], env];
  testPackagesOn({
    project,
    script,
    bin: (name, ...args) => script(binScript(project, name), ...args),
  });
});
