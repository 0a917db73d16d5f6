import { realpathSync, statSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { USAGE, UsageError } from './usage.ts';

async function main(): Promise<boolean> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      root: { type: 'string' },
      write: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    return true;
  }
  const [command, folder = values.root ?? '.', extra] = positionals;
  if (extra || (command !== 'check' && command !== 'eject')) throw new UsageError(USAGE);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${folder} is not a folder.`);
  const root = realpathSync(folder);
  if (command === 'check') return (await import('./check.ts')).check(root);
  return (await import('./eject.ts')).eject(root, values.write ?? false);
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} catch (error) {
  const isArgumentError = (error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS');
  if (!(error instanceof UsageError) && !isArgumentError) throw error;
  console.error((error as Error).message);
  process.exitCode = 2;
}
