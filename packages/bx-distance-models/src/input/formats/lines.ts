import { toText } from '../decode.ts';

/** Some text, and the line that it is on. */
export interface Piece {
  text: string;
  line: number;
}

/** A sequence as a parser found it. Its pieces have no white space. */
export interface TextRecord {
  id: string;
  line: number;
  pieces: Piece[];
  length: number;
}

export function createRecord(id: string, line: number): TextRecord {
  return { id, line, pieces: [], length: 0 };
}

export function extend(record: TextRecord, text: string, line: number): void {
  record.pieces.push({ text, line });
  record.length += text.length;
}

const [LF, CR] = [10, 13];
/** Byte-order marks of joined files, zero-width spaces, and DOS's end of file. */
const INVISIBLE = ['\ufeff', '\u200b', '\x1a'];

/** Decodes each line separately, because a file may mix UTF-8 and Windows-1252. */
export function splitLines(bytes: Uint8Array): Piece[] {
  const lines: Piece[] = [];
  let start = 0;
  for (let at = 0; at <= bytes.length; at++) {
    const ends = at === bytes.length ? start < at : bytes[at] === LF || bytes[at] === CR;
    if (!ends) continue;
    let text = toText(bytes.subarray(start, at));
    for (const character of INVISIBLE) text = text.replaceAll(character, '');
    lines.push({ text, line: lines.length + 1 });
    if (bytes[at] === CR && bytes[at + 1] === LF) at++;
    start = at + 1;
  }
  return lines;
}

export const isBlank = ({ text }: Piece): boolean => text.trim() === '';
