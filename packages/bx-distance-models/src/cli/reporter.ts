import { strictWarnings } from '../messages.ts';
import type { Progress, Warning } from '../types.ts';
import type { Request } from './arguments.ts';
import type { ProgressBar } from './progress.ts';

/** All that a command says on standard error while it runs. */
export interface Reporter {
  note(message: string): void;
  /** Under `--strict` this throws, so it is called before any output. */
  warn(warnings: Warning[], file?: string): void;
  progress(unit: string): ((progress: Progress) => void) | undefined;
}

export function printMessage(message: string): void {
  // Messages quote the input, whose control characters must not reach a terminal.
  console.error(`bx-distance: ${message.replace(/[^\n\P{Cc}]/gu, '?')}`);
}

export function createReporter(request: Request, bar: ProgressBar): Reporter {
  // Links appear as they are found, and would run into a bar on the same terminal.
  const crowded =
    ['links', 'nearest'].includes(request.command) && !request.output && process.stdout.isTTY;
  const showsBar = process.stderr.isTTY && !request.quiet && !crowded;
  return {
    note: printMessage,
    warn(warnings, file) {
      const messages = warnings.map(({ message }) => (file ? `${file}: ${message}` : message));
      if (request.strict && messages.length > 0) throw strictWarnings(messages);
      for (const message of messages) printMessage(`warning: ${message}`);
    },
    progress: (unit) => (showsBar ? (progress) => bar.update(progress, unit) : undefined),
  };
}
