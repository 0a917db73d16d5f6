import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

test(
  'the Next 16 example builds, logs in and keeps users apart',
  { timeout: 600_000 },
  async () => {
    const output = await run('npm', ['start'], { cwd: join(root, 'examples/rsc-state') });
    expect(output).toContain('{"name":"user-a","greeting":"Hello, user-a","dark":false}');
    expect(output).toContain('200 users at once each saw their own name');
    expect(/at once: +(.*)/.exec(output)[1].split(', ').sort()).toEqual(['jam', 'milk', 'tea']);
    expect(output).toMatch(/Another user's cart: +nothing/);
  },
);
