import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { pack } from '../../tarball.ts';
import { createConsumer, lowestNode } from '../../testing/consumer.ts';
import { tempDir } from '../../testing/files.ts';
import { brokenLinks } from '../../testing/links.ts';
import { run } from '../../testing/process.ts';
import { packageNames, root } from '../../workspace.ts';

const manifestOf = (folder, name) =>
  JSON.parse(readFileSync(join(folder, 'packages', name, 'package.json'), 'utf8'));

test.each(packageNames)('%s packs to a tarball that is fit to publish', async (name) => {
  using folder = tempDir();
  const cwd = folder.path;
  const tarball = await pack(name, cwd);
  const files = (await run('tar', ['-tzf', tarball])).trim().split('\n');
  expect(files).toEqual(expect.arrayContaining(['package/LICENSE', 'package/README.md']));
  expect(files.filter((file) => /^package\/(src|test|bench|crate)\//.test(file))).toEqual([]);

  // Only this package has other people's code compiled into it.
  if (name === 'bx-distance-models') expect(files).toContain('package/THIRD-PARTY-NOTICES.md');

  await run('tar', ['-xzf', tarball], { cwd });
  const pages = files.filter((file) => file.endsWith('.md'));
  expect(pages).toEqual(
    expect.arrayContaining(['package/docs/reference.md', 'package/CHANGELOG.md']),
  );
  expect(pages.flatMap((page) => brokenLinks(join(cwd, page)))).toEqual([]);

  await run('publint', ['run', tarball, '--strict'], { cwd });
  const hasCommonJs = 'require' in manifestOf(root, name).exports['.'];
  await run('attw', [tarball, '--profile', hasCommonJs ? 'node16' : 'esm-only'], { cwd });
  expect(
    await run('pnpm', ['publish', tarball, '--dry-run', '--no-git-checks', '--json'], { cwd }),
  ).toContain(name);
});

test.each(packageNames)('%s is tested on the lowest Node that it allows', async (name) => {
  using project = await createConsumer(name, 'tarball');
  const script = `await import('${name}'); console.log(process.versions.node);`;
  const args = ['--conditions=react-server', '--input-type=module', '--eval', script];
  expect(await run('node', args, { cwd: project.path })).toBe(`${lowestNode(name)}\n`);
});

test('changeset version gives a package its next version and a changelog', async () => {
  using clone = tempDir();
  const cwd = clone.path;
  await run('git', ['clone', '--quiet', root, cwd]);
  clone.write({ '.changeset/trial.md': '---\nbigfig: major\n---\n\nA trial.\n' });
  // The repository's own config loads a plugin, whose dependencies this clone lacks.
  clone.write({ '.prettierrc.json': '{}' });
  const major = Number.parseInt(manifestOf(cwd, 'bigfig').version);
  await run('changeset', ['version'], { cwd });
  expect(manifestOf(cwd, 'bigfig').version).toBe(`${major + 1}.0.0`);
  expect(readFileSync(join(cwd, 'packages/bigfig/CHANGELOG.md'), 'utf8')).toContain('A trial.');
});
