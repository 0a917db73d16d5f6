import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

test(
  'the Next 16 example takes a cart through sign-in, payment and deletion',
  { timeout: 600_000 },
  async () => {
    const output = await run('npm', ['start'], { cwd: join(root, 'examples/rsc-state') });
    expect(output.match(/(?<=: {2,})\S.*/g)).toEqual([
      'milk',
      'tea',
      'milk, tea',
      'milk, tea, jam, jam',
      'nothing',
      '0 carts are stored',
    ]);
    expect(output).toContain('50 guests at once each saw their own cart');
  },
);
