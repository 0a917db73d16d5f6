import { test } from 'vitest';
import { createConsumer, installSources } from '../../../../scripts/testing/consumer.ts';
import { runReadme } from '../support/readme.ts';

test.each(installSources)('the README works after an install from %s', async (source) => {
  using project = await createConsumer('bx-distance-models', source);
  await runReadme(project, 'node_modules/.bin/bx-distance');
});
