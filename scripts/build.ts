import { rebuildPackages } from './rebuild.ts';
import { selectPackages } from './workspace.ts';

// Usage: build.ts [NAME...]
await rebuildPackages(selectPackages(process.argv.slice(2)));
