import { strictWarnings } from '../messages.ts';
import type { InternalWarning } from '../messages.ts';
import type { Progress, Warning } from '../types.ts';
import type { Request } from './arguments.ts';
import type { ProgressBar } from './progress.ts';

/** Handles everything that a command prints on standard error while it runs. */
export interface Reporter {
  note(message: string): void;
  /** Prints warnings. Under `--strict` it throws instead, so call it before writing any output. */
  warn(reported: InternalWarning[], file?: string): void;
  /** For the summary: the warnings so far, and the samples that were left out. */
  readonly warnings: Omit<Warning, 'problem'>[];
  readonly leftOut: { id: string; reason: 'excluded' | 'low coverage' | 'not placed' }[];
  progress(unit: string): ((progress: Progress) => void) | undefined;
}

export function printMessage(message: string): void {
  // Messages quote the input, whose control characters must not reach a terminal.
  console.error(`bx-distance: ${message.replace(/[^\n\P{Cc}]/gu, '?')}`);
}

export function createReporter(request: Request, bar: ProgressBar): Reporter {
  // Links are printed as they are found, and would garble a progress bar on the same terminal.
  const crowded =
    ['links', 'nearest'].includes(request.command) && !request.output && process.stdout.isTTY;
  const showsBar = process.stderr.isTTY && !request.quiet && !crowded;
  const warnings: Reporter['warnings'] = [];
  return {
    note: printMessage,
    warnings,
    leftOut: [],
    warn(reported, file) {
      const found = reported.map(({ code, commandMessage, ids }) => {
        return { code, message: file ? `${file}: ${commandMessage}` : commandMessage, ids };
      });
      const fatal = found.filter(({ code }) => request.strict && !request.allow.includes(code));
      if (fatal.length > 0) {
        throw strictWarnings(
          fatal.map(({ message }) => message),
          fatal.map(({ code }) => code),
        );
      }
      for (const { message } of found) printMessage(`warning: ${message}`);
      warnings.push(...found);
    },
    progress: (unit) => (showsBar ? (progress) => bar.update(progress, unit) : undefined),
  };
}
