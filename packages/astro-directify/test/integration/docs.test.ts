import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { printedBy, readSamples, sampleFiles } from '../../../../scripts/testing/samples.ts';
import { formatAstro } from '../support/format.ts';
import { cli, config, createProject, packageRoot } from '../support/project.ts';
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

test(
  "the tutorial's page stays the same through adopt, Prettier and eject",
  { timeout: 600_000 },
  async () => {
    const samples = readSamples(join(packageRoot, 'docs/tutorial.md'));
    const files = filesOf('docs/tutorial.md');
    const page = 'src/pages/index.astro';
    using project = createProject(7, { ...files, 'astro.config.mjs': config() });
    await cli(['adopt', '--write'], project.path);
    const adopted = project.read(page);
    expect(adopted).toBe(samples.findLast(({ lang }) => lang === 'astro').code);
    const formatted = await formatAstro(adopted);
    project.write({ 'src/pages/ejected.astro': formatted });
    await cli(['eject', '--write'], project.path);
    const steps = { before: files[page], adopted, formatted };
    for (const [name, text] of Object.entries(steps)) {
      project.write({ [`src/pages/${name}.astro`]: text });
    }
    await project.build();
    for (const name of [...Object.keys(steps), 'ejected']) {
      expect(tight(project.page(name)), name).toBe(
        tight(samples.find(({ lang }) => lang === 'html').code),
      );
    }
  },
);

test('each @example in the source runs, and prints what its comments say', async () => {
  const src = join(packageRoot, 'src');
  const examples = readdirSync(src, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => readFileSync(join(src, name), 'utf8').split('@example').slice(1))
    .map((text) => text.split(/```(?:js)?/)[1].replace(/^ \* ?/gm, ''));
  expect(examples).toHaveLength(4);
  for (const input of examples) {
    const output = await run('node', ['--input-type=module'], { cwd: packageRoot, input });
    expect(output).toBe(printedBy(input));
  }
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
