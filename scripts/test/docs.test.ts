import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { brokenLinks } from '../testing/links.ts';
import { readSamples } from '../testing/samples.ts';
import { packageNames, root } from '../workspace.ts';

const pages = globSync(
  ['*.md', '{docs,examples}/*.md', '{packages,examples}/*/README.md', 'packages/*/docs/**/*.md'],
  { cwd: root },
);

test.each(pages)('the links in %s lead somewhere', (page) => {
  expect(brokenLinks(join(root, page))).toEqual([]);
});

test.each(packageNames)("%s's error page has a heading for every code", (name) => {
  const read = (path) => readFileSync(join(root, 'packages', name, path), 'utf8');
  const codes = read('api/index.txt').match(/(?<=['"])[A-Z][A-Z_]{3,}(?=['"])/g);
  const headings = read('docs/errors.md').match(/(?<=^#+ `?)[A-Z_]+\b/gm);
  expect(codes.filter((code) => !headings.includes(code))).toEqual([]);
});

test.each(pages)('each callout in %s has its marker on a line of its own', (page) => {
  expect(readFileSync(join(root, page), 'utf8')).not.toMatch(/^> \[![A-Z]+\] /m);
});

test.each(packageNames)("the front page's code for %s comes from that package's README", (name) => {
  const { code } = readSamples(join(root, 'README.md')).find(({ heading }) =>
    heading.startsWith(`[${name}]`),
  );
  const tested = readFileSync(join(root, 'packages', name, 'README.md'), 'utf8');
  expect(code.split('\n').filter((line) => !tested.includes(line.trim()))).toEqual([]);
});
