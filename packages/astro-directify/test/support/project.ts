import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { attempt, run } from '../../../../scripts/testing/process.ts';

export const packageRoot = join(import.meta.dirname, '../..');
const integration = pathToFileURL(join(packageRoot, 'dist/index.js')).href;

export const cli = (args, cwd) =>
  attempt('node', [join(packageRoot, 'bin/astro-directify.js'), ...args], { cwd });

export const config = (options = '', integrations = 'directify(), mdx()') => `
  import mdx from '@astrojs/mdx';
  ${integrations.includes('directify') ? `import directify from '${integration}';` : ''}
  export default { integrations: [${integrations}], cacheDir: '.cache', vite: { cacheDir: '.cache/vite' }, devToolbar: { enabled: false }, ${options} };`;

/** A new project on Astro 5, 6 or 7. */
export function createProject(version, files) {
  const host = version === 7 ? packageRoot : join(packageRoot, `test/hosts/astro${version}`);
  const project = tempDir(join(host, '.tmp'));
  symlinkSync(join(host, 'node_modules'), join(project.path, 'node_modules'), 'junction');
  project.write({ 'package.json': '{ "type": "module" }', 'astro.config.mjs': config(), ...files });
  const astro = join(host, 'node_modules/.bin/astro');
  const read = (path) => readFileSync(join(project.path, path), 'utf8');
  return {
    ...project,
    astro,
    read,
    build: () => run(astro, ['build'], { cwd: project.path }),
    tryBuild: () => attempt(astro, ['build'], { cwd: project.path }),
    page: (name) => read(`dist/${name}/index.html`).replace('<!DOCTYPE html>', '').trim(),
  };
}
