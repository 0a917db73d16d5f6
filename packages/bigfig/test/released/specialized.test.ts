import { readFileSync } from 'node:fs';
import { Config } from 'bigfig';
import { expect, test } from 'vitest';
import { contexts, originals } from './sources.ts';

// Commits 7e2a984 and a0acb9a wrote the samples. Each has a specialized source, and the result that
// the release read from the original source for each context. Never regenerate them.
const samples = Object.keys(originals).flatMap((name) => [
  [name, ''],
  [name, '.a0acb9a'],
]);

test.each(samples)('a released specialized source still reads alike: %s%s', (name, release) => {
  const file = new URL(`samples/${name}${release}.json`, import.meta.url);
  const sample = JSON.parse(readFileSync(file, 'utf8'));
  const fig = new Config(sample.source, originals[name].readerOptions);
  expect(contexts.map((context) => fig.read(context))).toEqual(sample.reads);
});
