// Version 0.1.0 (commit a0acb9a) wrote these lists. Never write them again.
import { expect, test } from 'vitest';
import { cli } from '../support/cli.ts';

const input = '>z\nTTTTTT\n>=c\nCCCCCC\n>d, "x"\nCCCCCA\n>a\nAAAAAA\n>b\nAAAAAC\n';

test.each(['first.csv', 'first.json', 'later.csv', 'later.tsv', 'later.json'])(
  'the names in %s are kept, and none is used again',
  async (file) => {
    const line = `clusters -m snps -t 1 -f json --previous samples/${file}`;
    const { stdout } = await cli(line, { cwd: import.meta.dirname, input });
    expect(JSON.parse(stdout).map(({ name, added }) => [name, ...added])).toEqual([
      ['5', 'z'],
      ['2'],
      ['1'],
    ]);
  },
);
