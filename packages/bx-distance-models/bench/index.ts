// Usage: index.ts [PART...] [--baseline BIN]. Runs the named parts, or all. With another build's
// bin/bx-distance.js, the parts that run whole commands also run that, and compare the outputs.
import { loadavg } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { printTable } from '../../../scripts/bench/measure.ts';
import { tempDir } from '../../../scripts/testing/files.ts';
import { aligning } from './aligning.ts';
import { commands } from './commands.ts';
import { distances } from './distances.ts';
import { genomes } from './genomes.ts';
import { profiles } from './profiles.ts';
import { trees } from './trees.ts';

const PARTS = { distances, aligning, commands, trees, genomes, profiles };
const { values, positionals: asked } = parseArgs({
  options: { baseline: { type: 'string' } },
  allowPositionals: true,
});
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`No part ${unknown}. There are: ${Object.keys(PARTS).join(', ')}.`);

for (const [name, part] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  using folder = tempDir();
  const rows = await Array.fromAsync(
    part(folder.path, values.baseline && resolve(values.baseline)),
  );
  printTable(`bx-distance-models: ${name}, load average ${loadavg()[1]!.toFixed(1)}`, rows);
}
