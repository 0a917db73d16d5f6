import { DirectifyError } from '../errors.ts';
import type { Diagnostic, DiagnosticCode } from '../errors.ts';

const FRAME_WIDTH = 120;

/** The index of the last item whose key is at most `target`. */
export function lastAtMost<T>(sorted: T[], key: (item: T) => number, target: number): number {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (key(sorted[middle]!) <= target) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A file's text, and the diagnostics that point into it. */
export class SourceFile {
  readonly text: string;
  readonly name: string;
  readonly warnings: Diagnostic[] = [];
  #lineStarts: number[] | undefined;

  constructor(text: string, name: string) {
    this.text = text;
    this.name = name;
  }

  get #starts(): number[] {
    return (this.#lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    ]);
  }

  get newline(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /** Counts from 0. */
  position(offset: number): { line: number; column: number } {
    const line = lastAtMost(this.#starts, (start) => start, offset);
    return { line, column: offset - this.#starts[line]! };
  }

  offset(line: number, column: number): number {
    return (this.#starts[line] ?? this.text.length) + column;
  }

  /** Counts from 1, and does not count a byte-order mark. */
  #shown(offset: number): { line: number; column: number } {
    const { line, column } = this.position(offset);
    return {
      line: line + 1,
      column: line === 0 && this.text[0] === '\ufeff' ? column || 1 : column + 1,
    };
  }

  place(offset: number): string {
    const { line, column } = this.#shown(offset);
    return `${this.name}:${line}:${column}`;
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

  #diagnose(code: DiagnosticCode, problem: string, offset: number): Diagnostic {
    const message = `${this.place(offset)}: ${problem}`;
    return { code, message, file: this.name, ...this.#shown(offset), frame: this.frame(offset) };
  }

  warn(code: DiagnosticCode, problem: string, offset: number): void {
    this.warnings.push(this.#diagnose(code, problem, offset));
  }

  fail(code: DiagnosticCode, problem: string, offset: number): never {
    throw new DirectifyError(this.#diagnose(code, problem, offset));
  }
}
