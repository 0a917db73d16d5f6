import type { Span } from '../syntax/ast.ts';
import { lastAtMost } from './source.ts';

/** New text that errors and source maps attribute to an offset in the source. */
interface Anchored {
  text: string;
  at: number;
  /** A label by which the writer can find this text in the output. */
  label?: string;
}

/** Output under construction: new text, and spans that are copied from the source. */
export type Code = string | Span | Anchored | Code[];

export function join(parts: Code[], separator: string): Code {
  return parts.flatMap((part, index) => (index > 0 ? [separator, part] : [part]));
}

export interface Piece {
  /** Its offset in the output. */
  offset: number;
  length: number;
  /** Its offset in the source, or -1 for plain new text. */
  from: number;
  isCopy: boolean;
  label: string | undefined;
}

/** Finished output, which knows where each part came from. */
export class Output {
  readonly text: string;
  readonly #pieces: Piece[] = [];

  constructor(code: Code, source: string) {
    let text = '';
    const push = (part: string, from: number, isCopy: boolean, label?: string): void => {
      if (part !== '') {
        this.#pieces.push({ offset: text.length, length: part.length, from, isCopy, label });
      }
      text += part;
    };
    const add = (part: Code): void => {
      if (typeof part === 'string') push(part, -1, false);
      else if (Array.isArray(part)) part.forEach(add);
      else if ('start' in part) push(source.slice(part.start, part.end), part.start, true);
      else push(part.text, part.at, false, part.label);
    };
    add(code);
    this.text = text;
  }

  get pieces(): readonly Piece[] {
    return this.#pieces;
  }

  /** The offset in the source, or -1. */
  origin(offset: number): number {
    const piece = this.#pieces[this.#indexAt(offset)];
    if (!piece) return -1;
    return piece.isCopy ? piece.from + offset - piece.offset : piece.from;
  }

  /** The offset in the source, or that of the nearest text before it that has one. */
  nearestOrigin(offset: number): number {
    const exact = this.origin(offset);
    if (exact >= 0) return exact;
    let index = this.#indexAt(offset);
    while (index >= 0 && this.#pieces[index]!.from < 0) index--;
    const before = this.#pieces[index];
    return before ? before.from + (before.isCopy ? before.length : 0) : 0;
  }

  /** The spans of the source that were copied into a span of the output. */
  copiedWithin({ start, end }: Span): Span[] {
    return this.#pieces
      .slice(Math.max(0, this.#indexAt(start)), this.#indexAt(end) + 1)
      .filter(({ isCopy }) => isCopy)
      .map(({ offset, length, from }) => ({
        start: from + Math.max(0, start - offset),
        end: from + Math.min(length, end - offset),
      }));
  }

  #indexAt(offset: number): number {
    return lastAtMost(this.#pieces, offset, (piece) => piece.offset);
  }
}

interface Edit extends Span {
  write(): Code;
  isWriting: boolean;
}

/**
 * Records replacements, which may nest. `copy` applies those that fall inside the span it copies.
 */
export class Editor {
  readonly #edits: Edit[] = [];
  #isSorted = true;

  /**
   * Replaces a span. `write` may copy the same span in order to wrap it. If two edits have the same
   * span, the first is the outer one.
   */
  replace({ start, end }: Span, write: () => Code): void {
    this.#edits.push({ start, end, write, isWriting: false });
    this.#isSorted = false;
  }

  copy({ start, end }: Span): Code {
    const edits = this.#edits;
    if (!this.#isSorted) edits.sort((a, b) => a.start - b.start || b.end - a.end);
    this.#isSorted = true;
    const firstFrom = (offset: number): number =>
      lastAtMost(edits, offset - 1, (edit) => edit.start) + 1;

    const parts: Code[] = [];
    let done = start;
    for (let index = firstFrom(start); index < edits.length && edits[index]!.start < end;) {
      const edit = edits[index]!;
      if (edit.isWriting || edit.end > end) {
        index++;
        continue;
      }
      edit.isWriting = true;
      parts.push({ start: done, end: edit.start }, edit.write());
      edit.isWriting = false;
      done = edit.end;
      index = Math.max(index + 1, firstFrom(done));
    }
    parts.push({ start: done, end });
    return parts;
  }
}
