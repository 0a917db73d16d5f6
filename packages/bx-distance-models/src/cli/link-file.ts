import { invalidLinkFile } from '../errors.ts';
import { toText } from '../input/decode.ts';
import type { Sink } from '../input/decode.ts';
import { MAX_ID_BYTES } from '../limits.ts';
import type { Link } from '../types.ts';
import { fromCell } from './cells.ts';

const COLUMNS = ['id1', 'id2', 'distance'];
const NUMBER = /^[+-]?(?:(?:\d+\.?|\d*\.\d+)(?:e[+-]?\d+)?|nan|inf|infinity)$/i;

interface Layout {
  cell: RegExp;
  /** Where `COLUMNS` are among the `width` cells. */
  places: number[];
  width: number;
}

/** A character for each byte. Cells are decoded one by one, as the ids of a FASTA file are. */
function toRaw(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('latin1');
}

function split(raw: string, cell: RegExp): string[] {
  return Array.from(raw.matchAll(cell), ({ 1: text = '' }) =>
    fromCell(/[\x80-\xff]/.test(text) ? toText(Buffer.from(text, 'latin1')) : text),
  );
}

function readHeader(text: string): Layout | undefined {
  const separator = /[,;\t]/.exec(text)?.[0];
  if (!separator || text.startsWith('>') || !/id1/i.test(text)) return undefined;
  const cell = new RegExp(
    `(?<=^|${separator}) *("(?:[^"]|"")*"(?= *(?:$|${separator}))|[^${separator}]*) *(?:${separator}|$)`,
    'g',
  );
  const names = split(text.toLowerCase(), cell);
  const places = COLUMNS.map((name) => names.indexOf(name));
  return places.includes(-1) ? undefined : { cell, places, width: names.length };
}

export function isLinkFile(head: Uint8Array): boolean {
  return !!readHeader(
    toRaw(head)
      .replace(/^(\xef\xbb\xbf|\s)+/, '')
      .split(/[\r\n]/)[0]!,
  );
}

/** Reads tn93's `ID1,ID2,Distance` table. Headers may recur, as in files joined with `cat`. */
export function parseLinks(visit: (link: Link, line: number) => void): Sink {
  let layout: Layout | undefined;
  let rest = '';
  let line = 0;

  const take = (raw: string): void => {
    // Each of several joined files may start with a byte-order mark.
    const text = raw.replace(/^\xef\xbb\xbf/, '');
    line++;
    const header = readHeader(text);
    layout = header ?? layout;
    if (header || /^[\s,;]*$/.test(text)) return;
    const cells = layout ? split(text, layout.cell) : [];
    const [source, target, distance] = layout?.places.map((place) => cells[place]) ?? [];
    if (!source || !target || !distance || cells.slice(layout!.width).some(Boolean)) {
      throw invalidLinkFile(line, 'is not two ids and a distance');
    }
    if (!NUMBER.test(distance))
      throw invalidLinkFile(line, `has the distance "${distance}", which is not a number`);
    visit({ source, target, distance: Number(distance) }, line);
  };

  return {
    write(bytes) {
      // A CR at the very end may be half of a CRLF.
      const lines = (rest + toRaw(bytes)).split(/\r\n|\r(?!$)|\n/);
      rest = lines.pop()!;
      lines.forEach(take);
      if (rest.length > 5 * MAX_ID_BYTES) throw invalidLinkFile(line + 1, 'is too long');
    },
    end: () => take(rest.replace(/\r$/, '')),
  };
}
