import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { brokenLinks } from '../testing/links.ts';
import { packageNames, root } from '../workspace.ts';

const pages = globSync(
  ['*.md', '{docs,examples}/*.md', '{packages,examples}/*/README.md', 'packages/*/docs/**/*.md'],
  { cwd: root },
);

test.each(pages)('the links in %s lead somewhere', (page) => {
  expect(brokenLinks(join(root, page))).toEqual([]);
});

test.each(packageNames)("%s's error page lists every code", (name) => {
  const read = (path) => readFileSync(join(root, 'packages', name, path), 'utf8');
  const codes = read('api/index.txt').match(/(?<=['"])[A-Z][A-Z_]{3,}(?=['"])/g);
  expect(codes.filter((code) => !read('docs/errors.md').includes(code))).toEqual([]);
});
