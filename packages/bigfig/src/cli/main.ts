import { createRequire } from 'node:module';
import { BigfigError } from '../errors.ts';
import { strictFailure } from '../messages.ts';
import { HELP, UsageError, readArguments } from './arguments.ts';
import { commands } from './commands.ts';
import { listenForWarnings } from './warnings.ts';

async function main(args: string[]): Promise<number> {
  const job = readArguments(args);
  if (job === 'help') {
    process.stdout.write(HELP);
  } else if (job === 'version') {
    console.log((createRequire(import.meta.url)('../package.json') as { version: string }).version);
  } else {
    const hasWarned = job.strict ? listenForWarnings() : undefined;
    const { data, lines, hasFinding } = await commands[job.command](job);
    console.log(job.json ? JSON.stringify(data, null, 2) : lines.join('\n'));
    if (await hasWarned?.()) {
      console.error(strictFailure);
      return 1;
    }
    if (hasFinding) return 1;
  }
  return 0;
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError || error instanceof BigfigError)) throw error;
  const isUsage = error instanceof UsageError;
  console.error(`bigfig: ${error.message}${isUsage ? '\nSee bigfig --help.' : ''}`);
  process.exitCode = isUsage ? 2 : 1;
}
