// Usage: index.ts [PART...]. Runs the named parts, or all.
import { printTable } from '../../../scripts/bench/measure.ts';
import { tempDir } from '../../../scripts/testing/files.ts';
import { aligning } from './aligning.ts';
import { commands } from './commands.ts';
import { distances } from './distances.ts';
import { scale } from './scale.ts';
import { trees } from './trees.ts';

const PARTS = { distances, aligning, commands, trees, scale };
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`No part ${unknown}. There are: ${Object.keys(PARTS).join(', ')}.`);

for (const [name, part] of Object.entries(PARTS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  using folder = tempDir();
  printTable(`bx-distance-models: ${name}`, await Array.fromAsync(part(folder.path)));
}
