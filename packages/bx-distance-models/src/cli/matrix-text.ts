import type { Compared } from '../analysis/distances.ts';
import { pairRange, rowOrigin } from '../compute/job.ts';
import type { Job } from '../compute/job.ts';
import type { Hits } from '../kernel/hits.ts';
import { STRICT_NAME_WIDTH } from '../input/formats/phylip.ts';
import { USAGE, usageError } from '../messages.ts';
import { toCell } from '../tables/cells.ts';
import type { Request } from './arguments.ts';
import type { Piece } from './output.ts';
import { formatPairs } from './pairs-text.ts';
import { TableWriter } from '../kernel/table-writer.ts';

/**
 * The matrix stores only pairs i < j, so half of each row is read from a column. Filling many rows
 * at once makes those reads consecutive.
 */
const CELLS_AT_ONCE = 1 << 18;
/**
 * Few enough columns to stay in the cache, but enough for the processor to fetch several in
 * parallel.
 */
const COLUMNS_AT_ONCE = 64;
const PAIRS_AT_ONCE = 1 << 16;

type Style = Pick<Request, 'format' | 'exactIds'>;

export interface Matrix {
  job: Job;
  compared: Compared;
  distances: Float64Array;
}

export async function* formatMatrix(matrix: Matrix, request: Request): AsyncGenerator<Piece> {
  const { format, exactIds, precision } = request;
  const [{ ids }, references] = matrix.compared;
  if (format === 'csv' || format === 'json') {
    yield* formatPairs(pairsOf(matrix), matrix.compared, request);
  } else if (format.endsWith('phylip')) {
    const writer = new TableWriter(phylipNames(ids, request), precision);
    yield `${ids.length}\n`;
    yield* formatRows(matrix, writer, ' ');
  } else {
    const separator = format === 'tsv' ? '\t' : ',';
    const cell = (id: string): string => toCell(id, exactIds);
    yield `${separator}${(references?.ids ?? ids).map(cell).join(separator)}\n`;
    yield* formatRows(matrix, new TableWriter(ids.map(cell), precision), separator);
  }
}

/**
 * Replaces the characters that would end a name in PHYLIP, or in a Newick tree made from the file.
 */
export function phylipName(id: string, { format, exactIds }: Style): string {
  const guarded = exactIds ? id : id.replace(/^[=+\-@]/, '_');
  const name = guarded.replace(/[\s,;:"'()[\]]/g, '_');
  // PHYLIP counts the width in bytes.
  return format === 'strict-phylip'
    ? name.replace(/[^!-~]/gu, '_').slice(0, STRICT_NAME_WIDTH)
    : name;
}

function phylipNames(ids: readonly string[], style: Style): string[] {
  const owners = new Map<string, string>();
  return ids.map((id) => {
    const name = phylipName(id, style);
    if (owners.has(name)) throw usageError(USAGE.phylipClash(owners.get(name)!, id, name));
    owners.set(name, id);
    return name.padEnd(STRICT_NAME_WIDTH);
  });
}

/**
 * Fills part of the lower triangle. It copies from the stored rows that start at `origins` to the
 * columns of `lines`, starting at column `first`.
 */
function mirror(
  distances: Float64Array,
  origins: number[],
  first: number,
  lines: Float64Array,
  from: number,
  width: number,
): void {
  const to = from + Math.round(lines.length / width);
  for (let row = from; row < to; row++) {
    const at = (row - from) * width + first;
    const count = Math.min(origins.length, row - first);
    for (let step = 0; step < count; step++) lines[at + step] = distances[origins[step]! + row]!;
  }
}

/** Fills `lines` with whole rows of the square, from row `from` on. */
function unfold({ job, distances }: Matrix, from: number, lines: Float64Array): void {
  const width = job.columns.count;
  const to = from + Math.round(lines.length / width);
  for (let first = 0; first < to; first += COLUMNS_AT_ONCE) {
    const origins = [];
    const end = Math.min(to, first + COLUMNS_AT_ONCE);
    for (let column = first; column < end; column++) origins.push(rowOrigin(job, column));
    mirror(distances, origins, first, lines, from, width);
  }
  for (let row = from; row < to; row++) {
    const [origin, diagonal] = [rowOrigin(job, row), (row - from) * width + row];
    lines[diagonal] = 0;
    lines.set(distances.subarray(origin + row + 1, origin + width), diagonal + 1);
  }
}

function* formatRows(matrix: Matrix, writer: TableWriter, separator: string): Generator<Piece> {
  const { job, distances } = matrix;
  const width = job.columns.count;
  const step = Math.ceil(CELLS_AT_ONCE / width);
  for (let from = 0; from < job.rows.count; from += step) {
    const lines = writer.cells(Math.min(step, job.rows.count - from) * width);
    if (job.shape === 'triangle') unfold(matrix, from, lines);
    else lines.set(distances.subarray(from * width, from * width + lines.length));
    yield* writer.rows(lines, from, width, separator);
  }
}

/** The pairs of a matrix, or of its shard, in batches. Each is valid until the next is asked for. */
export function* pairsOf({ job, distances }: Matrix): Generator<Hits> {
  const [rows, columns] = [new Uint32Array(PAIRS_AT_ONCE), new Uint32Array(PAIRS_AT_ONCE)];
  let row = 0;
  for (let from = job.start; from < job.end; from += PAIRS_AT_ONCE) {
    const count = Math.min(PAIRS_AT_ONCE, job.end - from);
    for (let filled = 0; filled < count;) {
      while (pairRange(job, { from: row, to: row + 1 })[1] <= from + filled) row++;
      let column = from + filled - rowOrigin(job, row);
      for (; column < job.columns.count && filled < count; column++, filled++) {
        rows[filled] = row;
        columns[filled] = column;
      }
    }
    yield {
      rows: rows.subarray(0, count),
      columns: columns.subarray(0, count),
      distances: distances.subarray(from - job.start, from - job.start + count),
    };
  }
}
