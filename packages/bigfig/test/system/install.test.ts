import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createConsumer, installSources } from '../../../../scripts/testing/consumer.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { printedBy, sampleFiles } from '../../../../scripts/testing/samples.ts';

test.each(installSources)('installs from %s, for import and require', async (source) => {
  using project = await createConsumer('bigfig', source);
  const cwd = project.path;
  const samples = sampleFiles(join(import.meta.dirname, '../../README.md'));
  project.write(samples);
  for (const [file, code] of Object.entries(samples).filter(([name]) => name.endsWith('.js'))) {
    expect(await run('node', [file], { cwd })).toBe(printedBy(code));
  }

  const script = `const source = require('bigfig/ycb').fromYcb([{ settings: ['main'], a: 'ok' }]);
    new (require('bigfig').Config)(source, { dimensions: { n: require('bigfig/range').range } }).read().a`;
  expect(await run('node', ['-p', script], { cwd })).toBe('ok\n');
  expect(
    await run('bigfig', ['read', 'config.yaml', 'runtime=server', 'env=prod'], { cwd }),
  ).toContain('db.internal');
});
