import { DirectifyError } from '../errors.ts';
import type { Diagnostic } from '../errors.ts';
import type { Problem } from '../messages.ts';

const FRAME_WIDTH = 120;

/** A problem, and where it is in the text. */
export interface Finding extends Problem {
  offset: number;
  isError: boolean;
}

/** Returns the index of the last number that is at most `target`, or 0 if there is none. */
export function lastAtMost(sorted: number[], target: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (sorted[middle]! <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A file's text, and the diagnostics that point into it. */
export class SourceFile {
  readonly text: string;
  readonly name: string;
  readonly findings: Finding[] = [];
  #lineStarts: number[] | undefined;

  constructor(text: string, name: string) {
    this.text = text;
    this.name = name;
  }

  get #starts(): number[] {
    this.#lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ];
    return this.#lineStarts;
  }

  get warnings(): Diagnostic[] {
    return this.findings.filter(({ isError }) => !isError).map((each) => this.#diagnose(each));
  }

  get newline(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /** Returns a line and a column that count from 0. */
  position(offset: number): { line: number; column: number } {
    const line = lastAtMost(this.#starts, offset);
    return { line, column: offset - this.#starts[line]! };
  }

  offset(line: number, column: number): number {
    return (this.#starts[line] ?? this.text.length) + column;
  }

  /** Returns a line and a column for messages. They count from 1, and ignore a byte-order mark. */
  #shown(offset: number): { line: number; column: number } {
    const { line, column } = this.position(offset);
    return {
      line: line + 1,
      column: line === 0 && this.text[0] === '\ufeff' ? column || 1 : column + 1,
    };
  }

  place(offset: number, name: string = this.name): string {
    const { line, column } = this.#shown(offset);
    return `${name}:${line}:${column}`;
  }

  frame(offset: number): string {
    const { line, column } = this.position(offset);
    const from = column < FRAME_WIDTH ? 0 : column - FRAME_WIDTH / 2;
    const width = String(line + 2).length;
    const textOf = (at: number): string => {
      const start = this.#starts[at]! + from;
      const end = Math.min(start + FRAME_WIDTH, this.#starts[at + 1] ?? Infinity);
      return this.text.slice(start, end).replace('\ufeff', '').trimEnd();
    };
    const indent = this.text
      .slice(offset - column + from, offset)
      .replace('\ufeff', '')
      .replace(/[^\t]/g, ' ');
    return [line - 1, line, line + 1]
      .filter((at) => at >= 0 && (this.#starts[at]! < this.text.length || at === line))
      .flatMap((at) => {
        const row = `${at === line ? '>' : ' '} ${String(at + 1).padStart(width)} | ${textOf(at)}`;
        return at === line ? [row, `  ${' '.repeat(width)} | ${indent}^`] : row;
      })
      .join('\n');
  }

  #diagnose({ code, text, offset }: Finding): Diagnostic {
    const message = `${this.place(offset)}: ${text}`;
    return { code, message, file: this.name, ...this.#shown(offset), frame: this.frame(offset) };
  }

  warn(problem: Problem, offset: number): void {
    this.findings.push({ ...problem, offset, isError: false });
  }

  fail(problem: Problem, offset: number): never {
    const finding = { ...problem, offset, isError: true };
    this.findings.push(finding);
    throw new DirectifyError(this.#diagnose(finding));
  }

  /**
   * Runs `work`, and returns undefined if it throws a `DirectifyError`. `findings` keeps the error.
   */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof DirectifyError) return undefined;
      throw error;
    }
  }
}
