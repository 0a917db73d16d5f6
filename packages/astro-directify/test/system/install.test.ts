import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createConsumer, installSources } from '../../../../scripts/testing/consumer.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { quickStart, tight } from '../support/readme.ts';

test.each(installSources)(
  'installs from %s, and builds, checks and ejects the README page',
  async (source) => {
    // Tarballs are tested on this package's lowest Node version, which is too old for Astro 7.
    using project = await createConsumer('astro-directify', source, [
      source === 'tarball' ? 'astro@5' : 'astro@7',
      '@astrojs/check',
      'typescript@6',
    ]);
    const bin = (name, ...args) => run(`node_modules/.bin/${name}`, args, { cwd: project.path });
    project.write(quickStart.files);
    await bin('astro', 'build');
    expect(tight(readFileSync(join(project.path, 'dist/index.html'), 'utf8'))).toBe(
      quickStart.html,
    );
    expect(await bin('astro-directify', 'check')).toContain('0 errors');
    expect(await bin('astro-directify', 'eject')).toContain('{score > 90 ? <p>Top</p>');
    expect(await bin('astro-directify-ls', '--version')).toMatch(/^\d+\.\d+\.\d+\n$/);
  },
);
