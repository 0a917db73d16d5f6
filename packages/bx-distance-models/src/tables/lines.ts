// Splits CSV and TSV into lines and cells. A "raw" line is a string with one character for each
// byte. Each cell is then decoded separately, because a file may mix UTF-8 and Windows-1252.
import { splitByteLines } from '../input/byte-lines.ts';
import { chunksOf, decode, toText } from '../input/decode.ts';
import type { Sink } from '../input/decode.ts';
import { createFeed } from '../input/feed.ts';
import { withKernel } from '../kernel/instances.ts';
import { ROW_PROBLEMS, invalidTable } from '../messages.ts';
import type { FileContents } from '../types.ts';

/** Engines limit the number of arguments in one call. */
const RAW_CHUNK = 8192;

type Visit = (raw: string, line: number) => void;

export function toRaw(bytes: Uint8Array): string {
  let raw = '';
  for (const chunk of chunksOf(bytes, RAW_CHUNK)) {
    raw += String.fromCharCode.apply(null, chunk as unknown as number[]);
  }
  return raw;
}

export function readLines(visit: Visit, toError = invalidTable): Sink {
  return splitByteLines(
    (bytes, line) => visit(toRaw(bytes), line),
    (line) => toError(line, ROW_PROBLEMS.tooLong),
  );
}

export function eachLine(contents: FileContents, visit: Visit): void {
  withKernel((kernel) => {
    const feed = createFeed(decode(kernel, readLines(visit)));
    feed.write(contents);
    feed.end();
  });
}

export function fromRaw(raw: string): string {
  if (!/[\x80-\xff]/.test(raw)) return raw;
  return toText(Uint8Array.from(raw, (character) => character.charCodeAt(0)));
}

/** A spreadsheet saves an empty row as its separators. */
export const isEmptyRow = (raw: string): boolean => /^[\s,;]*$/.test(raw);

/** Excel can name the separator on a line before the header, as in `sep=;`. */
export const declaredSeparator = (raw: string): string | undefined => /^sep=(.)$/.exec(raw)?.[1];

/**
 * Returns a tab if the line has one. Otherwise returns the semicolon or the comma, whichever is
 * more common.
 */
export function separatorOf(raw: string): string {
  const bare = raw.replace(/"[^"]*"/g, '');
  if (bare.includes('\t')) return '\t';
  const [semicolons, commas] = [bare.split(';').length - 1, bare.split(',').length - 1];
  return semicolons > 0 && semicolons >= commas ? ';' : ',';
}

/** Where the quote that is open at `from` closes, or -1. */
function closingQuote(raw: string, from: number): number {
  let at = raw.indexOf('"', from);
  while (at >= 0 && raw[at + 1] === '"') at = raw.indexOf('"', at + 2);
  return at;
}

/** `open` is true if a cell starts with a quote that this line does not close. */
export function splitCells(raw: string, separator: string): { cells: string[]; open: boolean } {
  const cells: string[] = [];
  let open = false;
  for (let at = 0; at <= raw.length;) {
    while (raw[at] === ' ') at++;
    const close = raw[at] === '"' && !open ? closingQuote(raw, at + 1) : undefined;
    if (close === -1) open = true;
    let end = raw.indexOf(separator, Math.max(at, close ?? at));
    if (end < 0) end = raw.length;
    const quoted = close !== undefined && close >= 0 && raw.slice(close + 1, end).trim() === '';
    cells.push(
      quoted
        ? fromRaw(raw.slice(at + 1, close).replaceAll('""', '"'))
        : fromRaw(raw.slice(at, end)).trim(),
    );
    at = end + 1;
  }
  return { cells, open };
}
