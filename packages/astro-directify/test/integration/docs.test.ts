import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { printedBy, readSamples, sampleFiles } from '../../../../scripts/testing/samples.ts';
import { cli, createProject, packageRoot } from '../support/project.ts';
import { tight } from '../support/readme.ts';

const filesOf = (page) => sampleFiles(join(packageRoot, page));

test('each sample builds to the HTML that follows it', async () => {
  const samples = ['README.md', 'docs/reference.md', 'docs/mdx.md'].flatMap((page) =>
    readSamples(join(packageRoot, page)),
  );
  const pairs = samples.flatMap((sample, at) =>
    sample.lang === 'html' ? [[samples[at - 1], sample]] : [],
  );
  expect(pairs).toHaveLength(8);
  const files = filesOf('docs/reference.md');
  using project = createProject(7, files);
  pairs.forEach(([{ lang, code }], index) =>
    project.write({ [`src/pages/p${index}.${lang}`]: code }),
  );
  await project.build();
  for (const [index, [, html]] of pairs.entries()) {
    expect(tight(project.page(`p${index}`).replace(/<meta charset[^>]*>/, ''))).toBe(
      tight(html.code),
    );
  }

  const input = files['transform.js'];
  expect(await run('node', ['--input-type=module'], { cwd: packageRoot, input })).toBe(
    printedBy(input),
  );
});

test('eject writes what its guide shows', async () => {
  const files = filesOf('docs/eject.md');
  using project = createProject(7, files);
  await cli(['eject', '--write'], project.path);
  expect(project.read('before.astro')).toBe(files['after.astro']);
});

test("the guide's ESLint config is the example's", () => {
  const example = join(packageRoot, '../../examples/astro-directify/eslint.astro.config.js');
  expect(filesOf('docs/editors.md')['eslint.config.js']).toBe(readFileSync(example, 'utf8'));
});
