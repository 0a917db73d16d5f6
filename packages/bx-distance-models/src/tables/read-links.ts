import type { Sink } from '../input/decode.ts';
import { invalidLinkFile } from '../messages.ts';
import { declaredSeparator, isEmptyRow, readLines } from './lines.ts';
import { matrix, pairsWithHeader, pairsWithoutHeader, phylipMatrix } from './link-layouts.ts';
import type { Layout, VisitPair } from './link-layouts.ts';

export interface LinkReader extends Sink {
  /** Whether the table has every pair, and not only the close ones. */
  hasEveryPair(): boolean;
}

/**
 * Reads a table of distances in any layout. The header of a list of pairs may appear again, as it
 * does in files joined with `cat`.
 */
export function readLinks(visit: VisitPair): LinkReader {
  let layout: Layout | undefined;
  let lastLine = 0;

  const lines = readLines((raw, line) => {
    if (isEmptyRow(raw) || declaredSeparator(raw)) return;
    lastLine = line;
    const headed = pairsWithHeader(raw, visit);
    if (headed) {
      layout = headed;
      return;
    }
    layout ??= pairsWithoutHeader(raw, visit);
    if (layout) layout.row(raw, line);
    else layout = /^\s*\d+\s*$/.test(raw) ? phylipMatrix(Number(raw), visit) : matrix(raw, visit);
  }, invalidLinkFile);

  return {
    write: (bytes) => lines.write(bytes),
    end() {
      lines.end();
      layout?.end?.(lastLine);
    },
    hasEveryPair: () => layout?.everyPair ?? false,
  };
}
