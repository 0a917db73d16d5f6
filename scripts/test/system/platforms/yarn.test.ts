import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run } from '../../../testing/process.ts';
import { HOSTS, createProject, installTools } from './project.ts';
import type { Launch } from './project.ts';
import { testPackagesOn } from './suite.ts';

const { project, tarballs } = await createProject();
const tools = await installTools(project, '@yarnpkg/cli-dist@4.18.1');
const env = {
  // Yarn does not read npm's settings.
  YARN_NPM_REGISTRY_SERVER: (await run('npm', ['config', 'get', 'registry'])).trim(),
  YARN_ENABLE_SCRIPTS: 'false',
};
const yarn = (...args): Launch => [
  process.execPath,
  [join(tools, '@yarnpkg/cli-dist/bin/yarn.js'), ...args],
  env,
];

writeFileSync(join(project, 'yarn.lock'), '');
// Astro 7 does not run under Plug'n'Play, with or without our integration.
const [command, args] = yarn('add', ...tarballs, ...HOSTS, 'astro@5');
await run(command, args, { cwd: project, env });

describe("under Yarn Plug'n'Play", () => {
  test('the packages are not in node_modules', () => {
    expect(existsSync(join(project, '.pnp.cjs'))).toBe(true);
    expect(existsSync(join(project, 'node_modules/bigfig'))).toBe(false);
  });

  testPackagesOn({
    project,
    script: (...rest) => yarn('node', ...rest),
    bin: (name, ...rest) => yarn('run', name, ...rest),
  });
});
