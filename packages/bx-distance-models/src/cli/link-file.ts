import { invalidLinkFile } from '../errors.ts';
import type { Sink } from '../input/decode.ts';
import { MAX_ID_BYTES } from '../limits.ts';
import type { Link } from '../types.ts';
import { fromCell } from './cells.ts';

const HEADER = /^\s*"?ID1"?([,;\t])"?ID2"?\1"?Distance"?\s*$/i;
const NUMBER = /^\s*(?:\d*\.?\d+(?:e[+-]?\d+)?|NaN|Infinity)\s*$/i;

export function isLinkFile(head: Uint8Array): boolean {
  return HEADER.test(
    new TextDecoder()
      .decode(head)
      .trimStart()
      .split(/[\r\n]/)[0]!,
  );
}

/** Reads tn93's `ID1,ID2,Distance` table. Headers may recur, as in files joined with `cat`. */
export function parseLinks(visit: (link: Link, line: number) => void): Sink {
  const decoder = new TextDecoder();
  let row = /$^/;
  let rest = '';
  let line = 0;

  const take = (text: string): void => {
    line++;
    const separator = HEADER.exec(text)?.[1];
    if (separator) {
      const cell = `("(?:[^"]|"")*"|(?!")[^${separator}]+)`;
      row = new RegExp(`^${[cell, cell, cell].join(separator)}$`);
    } else if (!/^[\s,;]*$/.test(text)) {
      const [, source, target, distance] = row.exec(text)?.map(fromCell) ?? [];
      if (!source || !target || !distance)
        throw invalidLinkFile(line, 'is not two ids and a distance');
      if (!NUMBER.test(distance))
        throw invalidLinkFile(line, `has the distance "${distance}", which is not a number`);
      visit({ source, target, distance: Number(distance) }, line);
    }
  };

  return {
    write(bytes) {
      // A CR at the very end may be half of a CRLF.
      const lines = (rest + decoder.decode(bytes, { stream: true })).split(/\r\n|\r(?!$)|\n/);
      rest = lines.pop()!;
      lines.forEach(take);
      if (rest.length > 5 * MAX_ID_BYTES) throw invalidLinkFile(line + 1, 'is too long');
    },
    end: () => take(rest.replace(/\r$/, '')),
  };
}
