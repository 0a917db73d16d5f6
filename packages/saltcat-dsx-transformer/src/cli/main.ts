import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseArgs } from 'node:util';
import { check } from '../check/check.ts';
import { DSXError, describeThrown } from '../errors.ts';
import type { Target } from '../options.ts';
import { problems } from '../messages.ts';
import { decodeSource } from '../text/source.ts';
import { transformDSX } from '../transform.ts';

const USAGE = `Usage:
  dsx check [PROJECT]   Type-check a folder or a tsconfig.json, including its .dsx files
  dsx compile FILE      Print the compiled code of a .dsx file
  dsx lsp --stdio       Start the language server, for an editor

Options for compile:
  --target NAME         browser (the default), node or universal
  --no-server           Run server blocks at build time
  --source-map          Append an inline source map

Other options:
  -h, --help            Print this help
  -v, --version         Print the version`;

class UsageError extends Error {}

function parseCommand(): ReturnType<
  typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>
> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(describeThrown(error));
  }
}

const OPTIONS = {
  target: { type: 'string' },
  'no-server': { type: 'boolean' },
  'source-map': { type: 'boolean' },
  stdio: { type: 'boolean' },
  // Editors pass this option. The language server reads it from the command line itself.
  clientProcessId: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function readSource(filename: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(filename);
  } catch (cause) {
    throw new DSXError(...problems.unreadable(filename, describeThrown(cause)), {
      cause,
    });
  }
  return decodeSource(bytes, filename);
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/**
 * Loads the server on demand, because only people who use the editor support install its packages.
 */
async function startLanguageServer(): Promise<void> {
  const server = await import('../tools/lsp/server.ts').catch((cause: NodeJS.ErrnoException) => {
    throw cause.code === 'ERR_MODULE_NOT_FOUND'
      ? new DSXError(...problems.noVolar(), { cause })
      : cause;
  });
  server.startLanguageServer();
}

async function main(): Promise<number> {
  const { values, positionals } = parseCommand();
  const [command, path, ...extra] = positionals;
  if (values.help) console.log(USAGE);
  else if (values.version) {
    console.log((createRequire(import.meta.url)('../package.json') as { version: string }).version);
  } else if (extra.length > 0) throw new UsageError(`Unexpected argument '${extra[0]}'.`);
  else if (command === 'compile') {
    if (path === undefined) throw new UsageError('Name the file to compile.');
    const options = {
      filename: path,
      target: values.target as Target,
      sourceMap: values['source-map'],
    };
    process.stdout.write(
      transformDSX(readSource(path), {
        ...options,
        serverEnabled: values['no-server'] ? false : undefined,
      }),
    );
  } else if (command === 'check') {
    const { files, errors } = check(path ?? '.');
    console.log(
      [...errors, `Checked ${count(files, '.dsx file')}: ${count(errors.length, 'error')}.`].join(
        '\n\n',
      ),
    );
    return errors.length > 0 ? 1 : 0;
  } else if (command === 'lsp') {
    if (!values.stdio || path !== undefined) {
      throw new UsageError('Start the server as: dsx lsp --stdio');
    }
    await startLanguageServer();
  } else {
    throw new UsageError(
      command === undefined ? 'Name a command.' : `Unknown command '${command}'.`,
    );
  }
  return 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof DSXError || error instanceof UsageError)) throw error;
  const help = error instanceof UsageError ? USAGE : `Error code: ${error.code}`;
  console.error(`${error.message}\n\n${help}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
