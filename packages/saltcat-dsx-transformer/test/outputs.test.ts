import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sampleFiles } from '../../../scripts/testing/samples.ts';
import { packageRoot, project } from './support/project.ts';

const files = sampleFiles(join(packageRoot, 'docs/outputs.md'));

test.each(['browser', 'node', 'universal'] as const)('the %s output of a page', async (target) => {
  const output = project(files).transform(files['App.dsx']!, { target });
  await expect(output).toMatchFileSnapshot(`snapshots/${target}.snap`);
  // The page shows the browser's output in full, and then only what differs in the other two.
  const browser = files['browser.jsx']!;
  const universal = browser.replace('"local": false', '"local": true');
  const documented = {
    browser,
    node: universal.replace('function _dsxQuote0', (next) => files['node.jsx'] + next),
    universal,
  };
  expect(documented[target], 'docs/outputs.md').toBe(output);
});
