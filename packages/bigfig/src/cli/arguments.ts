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

Commands:
  read FILE...        Print the configuration for a context, as JSON.
  explain FILE...     Show the file and line that each value comes from.
  check FILE...       Find dead values, which no context can read. With --schema, also
                      validate each combination of sections. Exit with 1 on a problem.
  diff BEFORE AFTER   Show each value that changes, and in which contexts.

Later files override earlier ones. Put ? after a file's name to make it optional.
For read and explain, the name=value pairs are the context.
For check and diff, they limit a dimension to the values that you list.

Options:
  --env               Fill in \${NAME} from the environment.
  --mask              Print a variable's name instead of its value. (read, explain, diff)
  --schema MODULE     Validate with the Standard Schema that MODULE exports,
                      as default or as "schema". (check)
  --strict            Exit with 1 on a warning too. (check)
  --base FILE         Load FILE before each of the two files. May be repeated. (diff)
  --budget N          Try at most about N combinations of sections at once.
                      The default is 10000. (check, diff)
  --json              Print JSON.
  -h, --help          Show this help.
  -v, --version       Show the version.
`;

const options = {
  env: { type: 'boolean' },
  mask: { type: 'boolean' },
  schema: { type: 'string' },
  strict: { type: 'boolean' },
  base: { type: 'string', multiple: true },
  budget: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** The options that each command accepts, in addition to `--env` and `--json`. */
const commands = {
  read: ['mask'],
  explain: ['mask'],
  check: ['schema', 'strict', 'budget'],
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
  strict?: boolean;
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
    // An argument with a slash before its `=` is a file, so a user can write ./a=b.yaml.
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
