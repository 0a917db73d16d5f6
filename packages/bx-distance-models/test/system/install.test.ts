import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createConsumer, installSources } from '../../../../scripts/testing/consumer.ts';
import { runSamples } from '../support/docs.ts';

test.each(installSources)('the README works after an install from %s', async (source) => {
  using project = await createConsumer('bx-distance-models', source);
  await runSamples('README.md', project, [join(project.path, 'node_modules/.bin/bx-distance')]);
  const notices = join(project.path, 'node_modules/bx-distance-models/THIRD-PARTY-NOTICES.md');
  expect(readFileSync(notices, 'utf8')).toContain('## flate2');
});
