import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createConsumer, installSources } from '../../../../scripts/testing/consumer.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { printedBy, sampleFiles } from '../../../../scripts/testing/samples.ts';
import { expectUsersApart, serve } from './apps.ts';

const samples = sampleFiles(join(import.meta.dirname, '../../README.md'));

test.each(installSources)(
  'installs from %s, and works in plain Node on React 18',
  async (source) => {
    using project = await createConsumer('rsc-state', source, ['react@18.3']);
    project.write(samples);
    for (const file of ['cart.js', 'visits.js']) {
      expect(await run('node', [file], { cwd: project.path })).toBe(printedBy(samples[file]));
    }
  },
);

test("the README's app works in a new Next project", async () => {
  using project = await createConsumer('rsc-state', 'tarball', [
    'next@16',
    'react@19',
    'react-dom@19',
  ]);
  project.write({
    ...samples,
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
  });
  await run('node_modules/.bin/next', ['build'], { cwd: project.path });
  const { origin, stop } = await serve(project.path, ['next', 'start', '-H', '127.0.0.1']);
  await expectUsersApart(origin);
  await expectUsersApart(`${origin}/api/me`);
  await stop();
});
