import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sampleFiles } from '../../../scripts/testing/samples.ts';
import { packageRoot, project } from './support/project.ts';

const files = sampleFiles(join(packageRoot, 'docs/outputs.md'));

test.each(['browser', 'node', 'universal'] as const)('the %s output of a page', async (target) => {
  const output = project(files).transform(files['App.dsx']!, { target });
  await expect(output).toMatchFileSnapshot(`snapshots/${target}.snap`);
  expect(files[`${target}.jsx`], 'docs/outputs.md').toBe(output);
});
