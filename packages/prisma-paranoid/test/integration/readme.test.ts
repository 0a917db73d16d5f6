import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { packageRoot } from '../support/generate.ts';
import { runSample, saveSamples } from '../support/readme.ts';

// The example has this package and its bin installed, as a user's project does.
const example = join(packageRoot, '../../examples/prisma-paranoid');
const project = tempDir(join(example, '.tmp'));
beforeAll(async () => {
  await saveSamples(project, join(example, 'node_modules/.bin'));
});
afterAll(project.remove);

test.each(['app.ts', 'trash.ts', 'cascade.ts'])('%s prints what its comments say', async (file) => {
  const { printed, promised } = await runSample(project, file);
  expect(printed).toEqual(promised);
});
