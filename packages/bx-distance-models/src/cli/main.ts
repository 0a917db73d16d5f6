import { constants } from 'node:os';
import { commandMessageOf } from '../messages.ts';
import { parseArguments } from './arguments.ts';
import { execute } from './commands.ts';
import { HELP } from './help.ts';
import { checkOutput, writeOutput } from './output.ts';
import { createProgressBar } from './progress.ts';
import { createReporter, printMessage } from './reporter.ts';
import { version } from './version.ts';

const bar = createProgressBar();

function fail(error: NodeJS.ErrnoException): never {
  // The reader, such as `head`, has closed the pipe because it needs no more output.
  if (error.code === 'EPIPE') process.exit(0);
  const misuse = /^(INVALID_ARGUMENT|UNKNOWN_METRIC|ERR_PARSE_ARGS)/.test(error.code ?? '');
  const message = error.code ? commandMessageOf(error) : `${error.stack}`;
  bar.clear();
  printMessage(misuse ? `${message}\nSee bx-distance --help.` : message);
  process.exit(misuse ? 2 : 1);
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => {
    bar.clear();
    process.exit(128 + constants.signals[signal]);
  });
}
process.stdout.on('error', fail);

try {
  const request = parseArguments(process.argv.slice(2));
  if (request === 'help') {
    process.stdout.write(HELP);
  } else if (request === 'version') {
    console.log(version());
  } else {
    const { output, summary, files, against, reference, masks } = request;
    // The file of --previous is not listed, because the output is allowed to replace it.
    const inputs = [...files, against, reference, ...masks].filter((path) => path !== undefined);
    for (const path of [output, summary]) if (path !== undefined) checkOutput(path, inputs);
    await writeOutput(output, execute(request, createReporter(request, bar)));
  }
} catch (error) {
  fail(error as Error);
}
