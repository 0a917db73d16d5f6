import { DSXSyntaxError } from '../errors.ts';
import type { Place, Problem } from '../errors.ts';
import { problems } from '../messages.ts';
import type { Span } from '../syntax/ast.ts';

export const DEFAULT_FILENAME = 'input.dsx';
const FRAME_WIDTH = 120;

/** The index of the last item whose key is at most `target`, or -1. */
export function lastAtMost<T>(sorted: T[], target: number, key: (item: T) => number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (key(sorted[middle]!) <= target) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  for (const match of text.matchAll(/\r\n?|[\n\u2028\u2029]/g)) {
    starts.push(match.index + match[0].length);
  }
  return starts;
}

/** Maps text that phase handlers rewrote back to the original file. */
export interface Origin {
  source: Source;
  offsetOf(offset: number): number;
  /** The parts of a span that the handlers left as they were, as spans of the file. */
  unchangedParts(span: Span): Span[];
}

/** Source text that can convert an offset to a position in the user's file. */
export class Source {
  readonly text: string;
  readonly filename: string;
  readonly origin: Origin | undefined;
  #starts: number[] | undefined;

  constructor(text: string, filename: string = DEFAULT_FILENAME, origin?: Origin) {
    this.text = text;
    this.filename = filename;
    this.origin = origin;
  }

  /** Returns the line and column of an offset, both counted from 0. */
  position(offset: number): [line: number, column: number] {
    if (this.origin) return this.origin.source.position(this.origin.offsetOf(offset));
    this.#starts ??= lineStarts(this.text);
    const line = lastAtMost(this.#starts, offset, (start) => start);
    return [line, offset - this.#starts[line]!];
  }

  /** The offset of a line and a column, both from 0, in a text that no handler rewrote. */
  offsetAt(line: number, column: number): number {
    this.#starts ??= lineStarts(this.text);
    return (this.#starts[line] ?? this.text.length) + column;
  }

  line(offset: number): number {
    return this.position(offset)[0] + 1;
  }

  place(offset: number): Place {
    if (this.origin) return this.origin.source.place(this.origin.offsetOf(offset));
    const [line, column] = this.position(offset);
    return {
      filename: this.filename,
      line: line + 1,
      column: column + 1,
      frame: this.#frame(line, column),
    };
  }

  error([code, reason]: Problem, offset: number, options?: ErrorOptions): DSXSyntaxError {
    return new DSXSyntaxError(code, reason, this.place(offset), options);
  }

  #frame(line: number, column: number): string {
    const starts = this.#starts!;
    const last = Math.min(line + 2, starts.length - 1);
    const width = String(last + 1).length;
    const left = column < FRAME_WIDTH ? 0 : column - FRAME_WIDTH / 2;
    const rows: string[] = [];
    for (let row = Math.max(0, line - 2); row <= last; row++) {
      const text = this.text.slice(starts[row], starts[row + 1]).slice(left, left + FRAME_WIDTH);
      rows.push(
        `${row === line ? '>' : ' '} ${String(row + 1).padStart(width)} | ${text}`.trimEnd(),
      );
      const indent = text.slice(0, column - left).replace(/[^\t]/g, ' ');
      if (row === line) rows.push(`  ${' '.repeat(width)} | ${indent}^`);
    }
    return rows.join('\n');
  }
}

const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Decodes a file as editors save it: UTF-8, or UTF-16 with a byte-order mark. */
export function decodeSource(bytes: Uint8Array, filename: string): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return utf8.decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    throw new Source(text, filename).error(problems.encoding(), text.indexOf('\uFFFD'));
  }
}
