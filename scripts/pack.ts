import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { rebuildPackages } from './rebuild.ts';
import { pack } from './tarball.ts';
import { root, selectPackages } from './workspace.ts';

// Usage: pack.ts [NAME...]
// Writes tarballs/NAME.tgz for each package, and prints the command that installs it.
const names = selectPackages(process.argv.slice(2));
const folder = join(root, 'tarballs');
await rebuildPackages(names);
mkdirSync(folder, { recursive: true });

console.log('\nTo use a package, run its line in your project:\n');
for (const name of names) console.log(`npm install "${await pack(name, folder)}"`);
