import { readFileSync } from 'node:fs';
import { Config } from 'bigfig';
import { expect, test } from 'vitest';
import { contexts, originals } from './sources.ts';

// Commit 7e2a984 wrote the samples: a specialized source, and what it read from the original for
// each context. They must never be written again.
test.each(Object.keys(originals))('a released specialized source still reads alike: %s', (name) => {
  const sample = JSON.parse(readFileSync(new URL(`samples/${name}.json`, import.meta.url), 'utf8'));
  const fig = new Config(sample.source, originals[name].readerOptions);
  expect(contexts.map((context) => fig.read(context))).toEqual(sample.reads);
});
