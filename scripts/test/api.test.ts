import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { reportEntries } from '../api/report.ts';
import { packageNames, root } from '../workspace.ts';

describe.each(packageNames)('%s', (name) => {
  const folder = join(root, 'packages', name);
  let reports;
  beforeAll(() => {
    reports = reportEntries(folder);
  });

  test('has the public types that api/ records (after a change, run `npm run api`)', () => {
    const recorded = globSync(join(folder, 'api/*.txt')).map((path) => [
      basename(path, '.txt'),
      readFileSync(path, 'utf8'),
    ]);
    const built = [...reports].map(([entry, { text }]) => [entry, text]);
    expect(Object.fromEntries(built)).toEqual(Object.fromEntries(recorded));
  });

  test('still has every released export and member', () => {
    const released = JSON.parse(readFileSync(join(folder, 'api/released.json'), 'utf8'));
    const removed = Object.entries(released).flatMap(([entry, names]) =>
      names
        .filter((item) => !reports.get(entry)?.names.includes(item))
        .map((item) => `${entry}: ${item}`),
    );
    expect(removed).toEqual([]);
  });
});
