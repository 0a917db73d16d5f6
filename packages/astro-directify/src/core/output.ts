import { encode } from '@jridgewell/sourcemap-codec';
import type { SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { SourceFile } from './source-file.ts';

/** A range of offsets in the source. */
export interface Span {
  start: number;
  end: number;
}

/** Generated text that source maps attribute to the offset `origin`. */
interface Anchored {
  text: string;
  origin: number;
}

/**
 * Generated code, as a mix of new text and ranges of the source. The ranges may be in any order, so
 * code can move and still be mapped to its original position.
 */
export type Output = string | Span | Anchored | Output[];

export interface Edit extends Span {
  output: Output;
}

export interface Piece {
  /** Where it starts in the result. */
  offset: number;
  text: string;
  origin: number;
  copied: boolean;
}

export interface Printed {
  code: string;
  pieces: Piece[];
}

/** A standard version 3 source map, with the original text in `sourcesContent`. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

export const anchor = (text: string, origin: number): Output => ({ text, origin });

export const replace = ({ start, end }: Span, output: Output): Edit => ({ start, end, output });

export const insert = (at: number, output: Output): Edit => ({ start: at, end: at, output });

/** Applies edits to a range of the source. The edits must not overlap. */
export function splice(
  { start, end }: Span,
  edits: Edit[],
  copy = (span: Span): Output => span,
): Output {
  const parts: Output[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start > start) parts.push(copy({ start, end: edit.start }));
    parts.push(edit.output);
    start = edit.end;
  }
  if (end > start || edits.length === 0) parts.push(copy({ start, end }));
  return parts;
}

/** `push(...more)` would overflow the stack on a long list. */
export function append(edits: Edit[], more: Edit[]): void {
  for (const edit of more) edits.push(edit);
}

export function print(output: Output, source: string): Printed {
  const pieces: Piece[] = [];
  let code = '';
  let origin = 0;
  for (const pending = [output]; pending.length > 0;) {
    const part = pending.pop()!;
    if (Array.isArray(part)) {
      for (let index = part.length; index-- > 0;) pending.push(part[index]!);
      continue;
    }
    const copied = typeof part !== 'string' && 'start' in part;
    const text =
      typeof part === 'string' ? part : copied ? source.slice(part.start, part.end) : part.text;
    if (typeof part !== 'string') origin = copied ? part.start : part.origin;
    if (text || typeof part !== 'string') {
      pieces.push({ offset: code.length, text, origin, copied });
    }
    code += text;
    if (copied) origin = Math.max(part.start, part.end - 1);
  }
  return { code, pieces };
}

/** Builds a source map with an entry for the start of each line and each word. */
export function toSourceMap({ pieces }: Printed, file: SourceFile): SourceMap {
  const lines: SourceMapSegment[][] = [[]];
  let lineStart = 0;
  for (const { offset, text, origin, copied } of pieces) {
    for (const { 0: token, index } of text.matchAll(/\r\n?|\n|[\w$]+|\S|^./gm)) {
      if (token[0] === '\r' || token[0] === '\n') {
        lines.push([]);
        lineStart = offset + index + token.length;
      } else {
        const { line, column } = file.position(copied ? origin + index : origin);
        lines.at(-1)!.push([offset + index - lineStart, 0, line, column]);
      }
    }
  }
  return {
    version: 3,
    sources: [file.name],
    sourcesContent: [file.text],
    names: [],
    mappings: encode(lines),
  };
}
