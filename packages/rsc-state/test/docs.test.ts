import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectSampleOutput, folder, samples } from './support/samples.ts';

// The system tests run those that need Next or a server.
const scripts = Object.keys(samples).filter((file) => !/\/|\.config\./.test(file));

test.each(scripts)('%s prints what its comments say', (file) => expectSampleOutput(file));

test('each error code has a section', () => {
  const find = (file, pattern) => readFileSync(join(folder, file), 'utf8').match(pattern);
  expect(find('docs/errors.md', /(?<=^## )[A-Z_]+$/gm)).toEqual(
    find('src/errors.ts', /(?<=')[A-Z_]+(?=')/g),
  );
});
