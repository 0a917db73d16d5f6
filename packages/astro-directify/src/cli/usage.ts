export const USAGE = `Usage: astro-directify <command> [--root FOLDER]

  check            type-check the project, with directives understood
  eject [--write]  rewrite the project to plain Astro; shows the diff unless given --write`;

/** A fault in how the command was called, which needs no stack trace. */
export class UsageError extends Error {}
