export const USAGE = `Usage: astro-directify <command> [--root FOLDER]

  check    Type-check the project, with directives understood.
    --watch, -w                     Check again after each change.
    --preserveWatchOutput           Do not clear the screen between checks.
    --tsconfig FILE                 Use this tsconfig.json.
    --minimumFailingSeverity LEVEL  Fail on an error (the default), a warning or a hint.
    --minimumSeverity LEVEL         Show errors, warnings too (the default), or hints too.
    --noSync                        Do not run astro sync first.
    --config, --site, --base, --mode, --force, --verbose and --silent go to astro sync.

  eject    Show how the project would be rewritten to plain Astro.
    --write                         Rewrite it.

  --help, -h      Show this.
  --version, -v   Show the version.`;

/** A fault in how the command was called, which needs no stack trace. */
export class UsageError extends Error {}
