import { test } from 'vitest';
import { createConsumer, installSources } from '../../../../scripts/testing/consumer.ts';
import { runSamples } from '../support/docs.ts';

test.each(installSources)('the README works after an install from %s', async (source) => {
  using project = await createConsumer('bx-distance-models', source);
  await runSamples('README.md', project, 'node_modules/.bin/bx-distance');
});
