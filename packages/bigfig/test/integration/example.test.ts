import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

test('the example serves a configuration for each request', async () => {
  const output = await run('npm', ['start'], { cwd: join(root, 'examples/bigfig') });
  expect(output).toMatch(
    /env=dev +calls http:\/\/localhost:4000 within 5000 ms, database on localhost/,
  );
  expect(output).toMatch(
    /env=prod\/eu +calls https:\/\/eu\.api\S+ within 1000 ms, database on db\.internal/,
  );
  expect(output).toMatch(/features\.newCheckout = true +from env=prod/);
  expect(output).toContain('user=checkout:10..50, 40% of users');
});
