import { execSync } from 'node:child_process';
import { dirname } from 'node:path';

// To install one package from git, pnpm installs the whole workspace from that package's folder.
// That runs every package's `prepare` script, so skip the build in the other five.
const start = process.env.INIT_CWD ?? process.cwd();
const startedInSibling = start !== process.cwd() && dirname(start) === dirname(process.cwd());
if (!startedInSibling) execSync('npm run --silent build', { stdio: 'inherit' });
