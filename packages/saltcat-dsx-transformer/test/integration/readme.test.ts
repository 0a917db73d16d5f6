import { join } from 'node:path';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { renderWithValues } from 'saltcat-dsx-transformer/server';
import { describe, expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { printedBy, readSamples, sampleFiles } from '../../../../scripts/testing/samples.ts';
import { readAll } from '../support/canary.ts';
import { errorOf, packageRoot, project } from '../support/project.ts';
import { README, expectQuickStart } from '../support/quick-start.ts';

describe("the README's samples", () => {
  test('build with Vite, render on the server and transform', async () => {
    await expectQuickStart(project(), join(packageRoot, 'node_modules'));
  });

  test('build with webpack', async () => {
    const build = `import webpack from 'webpack'; import config from './webpack.config.js';
webpack({ ...config, mode: 'none' }, (error, stats) => console.log(error ?? stats.hasErrors()));`;
    const app = project({ ...sampleFiles(README), 'build.js': build });
    expect(await run(process.execPath, ['build.js'], { cwd: app.path })).toBe('false\n');
    expect(readAll(app.file('dist'))).toContain('"Home"');
    expect(readAll(app.file('dist'))).not.toContain('stays on the server');
  });
});

describe("the reference's samples", () => {
  const path = join(packageRoot, 'docs/reference.md');
  const samples = readSamples(path);
  const cases = samples.flatMap(({ lang, code, heading }, index) =>
    lang === 'dsx' ? { heading, code, result: samples[index + 1]! } : [],
  );
  const files = {
    ...sampleFiles(path),
    'links.json': sampleFiles(README)['links.json']!,
    'Home.js': 'export default () => "Home"',
  };

  test('are all found', () => {
    expect(cases.length).toBeGreaterThan(12);
    expect(cases.filter(({ result }) => !['html', 'text'].includes(result.lang))).toEqual([]);
  });

  test('of the API print what they say', async () => {
    expect(await run(process.execPath, ['api.js'], { cwd: project(files).path })).toBe(
      printedBy(files['api.js']),
    );
  });

  test.each(cases)('under $heading give what it shows', async ({ code, result }) => {
    const app = project(files);
    if (result.lang === 'text') {
      const error = errorOf(() => app.transform(code));
      return expect(`${error.line}:${error.column} ${error.code}`).toBe(result.code.trim());
    }
    const { default: App } = await app.load(code, { target: 'node' });
    const { html } = await renderWithValues(new Request('http://app.test'), () =>
      renderToStaticMarkup(createElement(App)),
    );
    expect(html).toBe(result.code.replace(/\n\s*/g, ''));
  });
});
