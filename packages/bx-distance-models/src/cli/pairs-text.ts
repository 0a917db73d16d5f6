import type { Hits } from '../kernel/hits.ts';
import { toCell } from '../tables/cells.ts';
import { LINK_COLUMNS } from '../tables/write.ts';
import type { Request } from './arguments.ts';
import type { Piece } from './output.ts';
import { TableWriter } from '../kernel/table-writer.ts';

/** The approximate size of one piece of output, and the longest text of one distance. */
const [PIECE_BYTES, DISTANCE_BYTES] = [1 << 20, 24];

interface Named {
  ids: string[];
}

/** A list of pairs, as CSV, TSV or JSON. */
export async function* formatPairs(
  batches: AsyncIterable<Hits> | Iterable<Hits>,
  [queries, references = queries]: readonly [Named, Named?],
  { format, exactIds, precision }: Request,
): AsyncGenerator<Piece> {
  const json = format === 'json';
  const separator = format === 'tsv' ? '\t' : ',';
  const cell = (id: string): string => toCell(id, exactIds) + separator;
  const labels = [
    ...queries.ids.map(json ? (id) => `,\n{"source":${JSON.stringify(id)},` : cell),
    ...references.ids.map(json ? (id) => `"target":${JSON.stringify(id)},"distance":` : cell),
  ];
  const writer = new TableWriter(labels, precision);
  const longest = labels.reduce((most, label) => Math.max(most, label.length), 0);
  const step = Math.ceil(PIECE_BYTES / (2 * longest + DISTANCE_BYTES));

  // The header waits for the first pair, so that a job that fails at once has written nothing.
  const header = json ? '[' : `${LINK_COLUMNS.join(separator)}\n`;
  let first = true;
  for await (const { rows, columns, distances } of batches) {
    for (let from = 0; from < rows.length; from += step) {
      const some = {
        rows: rows.subarray(from, from + step),
        columns: columns.subarray(from, from + step),
        distances: distances.subarray(from, from + step),
      };
      if (first) yield header;
      const text = writer.pairs(some, queries.ids.length, json);
      // No comma comes before the first object.
      yield json && first ? text.subarray(1) : text;
      first = false;
    }
  }
  if (first) yield header;
  if (json) yield '\n]\n';
}
