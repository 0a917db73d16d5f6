import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outsideData } from '../../../../../scripts/workspace.ts';
import { cli } from '../../support/cli.ts';
import { download, open, openSequences, photograph } from '../../support/web-app.ts';

const hiv = '-m tn93 -a resolve -g 0.015 --min-overlap 500 -t 0.015';

test.each([
  ['sars-cov-2', '-m snps -t 2'],
  ['hiv1-pol', hiv],
  ['hiv1-pol-ragged', hiv],
])(
  "the app picks the usual settings for %s, and saves the command's clusters",
  async (name, flags) => {
    const input = readFileSync(join(outsideData, 'outbreaks', `${name}.fasta.gz`));
    const page = await open();
    await openSequences(page, `${name}.fasta.gz`, input);
    await photograph(page, name);
    expect(await download(page, 'Download clusters')).toBe(
      (await cli(`clusters ${flags}`, { input })).stdout,
    );
  },
);
