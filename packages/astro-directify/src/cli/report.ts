import type { SourceFile } from '../core/source-file.ts';
import { messages } from '../messages.ts';

/** The most severe level comes first. */
export const SEVERITIES = ['error', 'warning', 'hint'] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface Entry {
  file: SourceFile;
  offset: number;
  severity: Severity;
  text: string;
}

export const reaches = ({ severity }: Entry, level: Severity): boolean =>
  SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(level);

/** Prints what `check` found, by file and line, and then the totals. */
export function printReport(entries: Entry[], fileCount: number, shows: Severity): void {
  const sorted = entries.toSorted(
    (a, b) => a.file.name.localeCompare(b.file.name) || a.offset - b.offset,
  );
  for (const { file, offset, severity, text } of sorted.filter((entry) => reaches(entry, shows))) {
    console.log(`${severity}: ${file.place(offset)}: ${text}\n\n${file.frame(offset)}\n`);
  }
  const levels = shows === 'hint' ? SEVERITIES : (['error', 'warning'] as const);
  const totals = levels.map(
    (level) => `${entries.filter(({ severity }) => severity === level).length} ${level}s`,
  );
  console.log(messages.checked(fileCount, totals));
}
