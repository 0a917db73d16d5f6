import { realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { UsageError } from '../errors.ts';
import { USAGE, messages } from '../messages.ts';
import { findRoot } from '../project/host.ts';
import { SEVERITIES } from './report.ts';
import type { Severity } from './report.ts';

const flag = { type: 'boolean' } as const;
const text = { type: 'string' } as const;

const syncOptions = {
  config: text,
  site: text,
  base: text,
  mode: text,
  force: flag,
  verbose: flag,
  silent: flag,
};
const commands = {
  check: {
    ...syncOptions,
    watch: { ...flag, short: 'w' },
    preserveWatchOutput: flag,
    tsconfig: text,
    minimumFailingSeverity: text,
    minimumSeverity: text,
    noSync: flag,
  },
  adopt: { write: flag },
  eject: { write: flag },
};
const common = { root: text, help: { ...flag, short: 'h' }, version: { ...flag, short: 'v' } };

function toSeverity(option: string, value: string): Severity {
  if (!SEVERITIES.includes(value as Severity)) {
    throw new UsageError(messages.badSeverity(option, value));
  }
  return value as Severity;
}

/** Astro accepts `--no-sync` as well as `--noSync`, and the same for its other flags. */
const toCamelCase = (argument: string): string =>
  argument.replace(/^--[a-z-]+/, (name) =>
    name.replace(/\b-([a-z])/g, (_, letter: string) => letter.toUpperCase()),
  );

async function main(args: string[]): Promise<boolean> {
  const options = { ...common, ...commands.check, ...commands.eject };
  const config = { args: args.map(toCamelCase), options, allowPositionals: true };
  // Node's own error for an unknown option is about positional arguments, which would mislead.
  for (const token of parseArgs({ ...config, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option' && !Object.hasOwn(options, token.name)) {
      throw new UsageError(messages.unknownFlag(args[token.index]!));
    }
  }
  const { values, positionals } = parseArgs(config);
  if (values.help || values.version) {
    const { version } = createRequire(import.meta.url)('../package.json') as { version: string };
    console.log(values.help ? USAGE : version);
    return true;
  }
  const [command, ...paths] = positionals;
  if (command !== 'check' && command !== 'adopt' && command !== 'eject') {
    throw new UsageError(command ? `${messages.unknownCommand(command)}\n\n${USAGE}` : USAGE);
  }
  // `adopt` takes a list of paths. The other commands take at most one, in place of `--root`.
  const [folder = values.root ?? '.', extra] = command === 'adopt' ? [] : paths;
  if (extra) throw new UsageError(USAGE);
  const stray = Object.keys(values).find(
    (name) => !(name in common) && !(name in commands[command]),
  );
  if (stray) throw new UsageError(messages.optionNotFor(stray, command));
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(messages.notFolder(folder));
  }
  const root = realpathSync(folder);
  const { write = false } = values;
  if (command === 'adopt') return (await import('./adopt.ts')).adopt(root, paths, write);
  if (command === 'eject') return (await import('./eject.ts')).eject(root, write);

  const { tsconfig, minimumFailingSeverity: failing = 'error' } = values;
  if (tsconfig && !statSync(resolve(root, tsconfig), { throwIfNoEntry: false })?.isFile()) {
    throw new UsageError(messages.notFile(tsconfig));
  }
  const syncArguments = Object.entries(values)
    .filter(([name]) => name in syncOptions)
    .map(([name, value]) => (value === true ? `--${name}` : `--${name}=${value}`));
  // With `--config`, a project needs no astro.config in its root.
  const project = values.config ? root : findRoot(root);
  if (project !== root) console.error(messages.checksProject(folder, project));
  return (await import('./check.ts')).check(project, {
    tsconfig: tsconfig && resolve(root, tsconfig),
    failsAt: toSeverity('minimumFailingSeverity', failing),
    shows: toSeverity(
      'minimumSeverity',
      values.minimumSeverity ?? (failing === 'hint' ? 'hint' : 'warning'),
    ),
    syncArguments: values.noSync ? undefined : syncArguments,
    watches: values.watch ?? false,
    clearsScreen: !values.preserveWatchOutput,
  });
}

try {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  const isArgumentError = (error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS');
  if (!(error instanceof UsageError) && !isArgumentError) throw error;
  console.error((error as Error).message);
  process.exitCode = 2;
}
