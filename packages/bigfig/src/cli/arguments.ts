import { parseArgs } from 'node:util';
import {
  badBudget,
  diffNeedsTwoFiles,
  needsCommand,
  needsFiles,
  optionNotFor,
  unknownCommand,
} from '../messages.ts';

export const HELP = `Usage: bigfig COMMAND FILE... [name=value ...]

  read FILE...        Print the configuration for a context, as JSON.
  explain FILE...     Show the file and line that each value comes from.
  check FILE...       Find dead values, and try a schema on every outcome. Exits with 1 on a finding.
  diff BEFORE AFTER   Show each value that changes, and in which contexts.

Later files win, and a trailing ? marks an optional one. For check and diff,
name=value limits a dimension to the values given.

  --env               Fill in \${NAME} from the environment.
  --mask              read, explain, diff: print a variable's name in place of its value.
  --schema MODULE     check: a module that exports a Standard Schema, as default or as "schema".
  --base FILE         diff: a layer under both files. May be repeated.
  --budget N          check, diff: how many outcomes may be explored at once (10000).
  --json              Print JSON.
  -h, --help          Show this.
  -v, --version       Show the version.
`;

const options = {
  env: { type: 'boolean' },
  mask: { type: 'boolean' },
  schema: { type: 'string' },
  base: { type: 'string', multiple: true },
  budget: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** The options that each command takes, beside `--env` and `--json`. */
const commands = {
  read: ['mask'],
  explain: ['mask'],
  check: ['schema', 'budget'],
  diff: ['base', 'budget', 'mask'],
};

export type Command = keyof typeof commands;

export interface Job {
  command: Command;
  files: string[];
  /** The values given for each name. */
  context: Map<string, string[]>;
  env?: boolean;
  mask?: boolean;
  json?: boolean;
  schema?: string;
  base?: string[];
  budget?: number;
}

export class UsageError extends Error {}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof options; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/ To specify a positional.*/s, ''));
  }
}

export function readArguments(args: string[]): Job | 'help' | 'version' {
  const { values, positionals } = parse(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [word, ...rest] = positionals;
  if (!word) throw new UsageError(needsCommand);
  if (!Object.hasOwn(commands, word)) {
    throw new UsageError(unknownCommand(word, Object.keys(commands)));
  }
  const command = word as Command;
  const stray = Object.keys(values).find(
    (name) => !['env', 'json', ...commands[command]].includes(name),
  );
  if (stray) throw new UsageError(optionNotFor(stray, command));
  if (values.budget !== undefined && !/^\d+$/.test(values.budget)) {
    throw new UsageError(badBudget(values.budget));
  }

  const files: string[] = [];
  const context = new Map<string, string[]>();
  for (const argument of rest) {
    // A path that holds `=` is recognized by the slash before it, as in ./a=b.yaml.
    const [, name, value = ''] = /^([^=/\\]+)=(.*)$/s.exec(argument) ?? [];
    if (name) context.set(name, [...(context.get(name) ?? []), value]);
    else files.push(argument);
  }
  if (files.length === 0) throw new UsageError(needsFiles(command));
  if (command === 'diff' && files.length !== 2) throw new UsageError(diffNeedsTwoFiles);
  return {
    ...values,
    command,
    files,
    context,
    budget: values.budget ? Number(values.budget) : undefined,
  };
}
