import {
  cpSync,
  globSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';
import { cli, packageRoot } from '../support/project.ts';

const THEME = '@astrojs/starlight';
const GENERATED = /^(node_modules|dist|target|tarballs|coverage|\.(?!github|ci|changeset).*)$/;

/** A node_modules folder of links to the packages of another, some of which are replaced. */
function linkPackages(from, to, replaced) {
  for (const name of globSync(['[!@]*', '@*/*'], { cwd: from })) {
    mkdirSync(dirname(join(to, name)), { recursive: true });
    symlinkSync(replaced[name] ?? realpathSync(join(from, name)), join(to, name));
  }
}

function edit(path, from, to) {
  const text = readFileSync(path, 'utf8');
  expect(text).toMatch(from);
  writeFileSync(path, text.replace(from, to));
}

/** Copies the site of a repository, and gives it a copy of Starlight that may be changed. */
function copySite(repository, name) {
  const site = join(repository, name);
  cpSync(join(repository, 'site'), site, { recursive: true });
  const installed = realpathSync(join(root, 'site/node_modules', THEME));
  const theme = join(site, 'vendor/starlight');
  for (const part of ['dist', 'package.json']) {
    cpSync(join(installed, part), join(theme, part), { recursive: true });
  }
  const replaced = { [THEME]: theme, 'astro-directify': packageRoot };
  linkPackages(join(root, 'site/node_modules'), join(site, 'node_modules'), replaced);
  // pnpm keeps a package's dependencies in the folder that holds the package.
  linkPackages(join(installed, '../..'), join(theme, 'node_modules'), replaced);
  edit(join(theme, 'dist/components/Footer.astro'), '<footer', '<footer data-from-copy');
  return site;
}

async function build(site) {
  await run('node', ['node_modules/astro/bin/astro.mjs', 'build'], { cwd: site });
  const paths = globSync('dist/{**/*.html,_astro/*.css}', { cwd: site });
  return new Map(paths.sort().map((path) => [path, readFileSync(join(site, path), 'utf8')]));
}

async function adopt(site) {
  const { status, stderr } = await cli(['adopt', '--write', 'vendor/starlight/dist'], site);
  expect(status, stderr).toBe(0);
  const [, converted, total] = /(\d+) of (\d+) expression/.exec(stderr);
  expect(Number(total)).toBeGreaterThan(40);
  expect(converted / total, stderr).toBeGreaterThanOrEqual(0.9);
  return site;
}

async function eject(site) {
  const { status, stderr } = await cli(['eject', '--write'], site);
  expect(status, stderr).toBe(0);
  edit(join(site, 'astro.config.ts'), 'directify(),', '');
  return site;
}

test("the site's pages stay the same when Starlight adopts directives and ejects them", async () => {
  using copy = tempDir();
  const filter = (path) => path === root || !GENERATED.test(basename(path));
  cpSync(root, copy.path, { recursive: true, filter });
  symlinkSync(join(root, 'node_modules'), join(copy.path, 'node_modules'));
  const cwd = join(copy.path, 'site');
  const collect = "(await import('./scripts/collect.ts')).collect('src/content', 'public')";
  await run('node', ['--input-type=module', '--eval', collect], { cwd });
  // Shiki gives up on a line after a time limit, so its colours vary on a busy machine.
  edit(join(cwd, 'astro.config.ts'), /expressiveCode: .*/, 'expressiveCode: { shiki: false },');

  const [before, ...others] = await Promise.all([
    build(copySite(copy.path, 'before')),
    adopt(copySite(copy.path, 'adopted')).then(build),
    adopt(copySite(copy.path, 'ejected')).then(eject).then(build),
  ]);
  expect(before.size).toBeGreaterThan(30);
  expect(before.get('dist/start/index.html')).toContain('data-from-copy');
  for (const after of others) {
    expect([...after.keys()]).toEqual([...before.keys()]);
    for (const [path, text] of before) {
      expect(after.get(path).split('<'), path).toEqual(text.split('<'));
    }
  }
});
