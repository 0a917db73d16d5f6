// The ways in which tools lay out a table of distances.
import { ROW_PROBLEMS, invalidLinkFile } from '../messages.ts';
import { fromRaw, separatorOf, splitCells } from './lines.ts';

export type VisitPair = (source: string, target: string, distance: number, line: number) => void;

export interface Layout {
  /** Whether it has every pair, and not only the close ones. */
  everyPair: boolean;
  row(raw: string, line: number): void;
  end?(line: number): void;
}

/** The names that tn93, MicrobeTrace, snp-dists and others use for the two columns of ids. */
const ID_COLUMNS = [
  ['id1', 'id2'],
  ['source', 'target'],
  ['sequence_1', 'sequence_2'],
  ['sample1', 'sample2'],
  ['from', 'to'],
];
const NUMBER = /^[+-]?(?:(?:\d+\.?|\d*\.\d+)(?:e[+-]?\d+)?|nan?|inf|infinity)$/i;

/** Where the separator is not a comma, or the cell is quoted, a comma is the decimal mark. */
const withPoint = (cell: string): string => cell.replace(',', '.');

function toDistance(cell: string, line: number): number {
  if (!NUMBER.test(withPoint(cell))) throw invalidLinkFile(line, ROW_PROBLEMS.notNumber(cell));
  return Number(withPoint(cell));
}

/** Reads one pair from each line. `places` has the positions of the two ids and the distance. */
function pairList(
  separator: string,
  places: number[],
  width: number,
  visit: VisitPair,
): Layout['row'] {
  return (raw, line) => {
    const { cells } = splitCells(raw, separator);
    const [source, target, distance] = places.map((place) => cells[place]);
    if (!source || !target || !distance || cells.slice(width).some(Boolean)) {
      throw invalidLinkFile(line, ROW_PROBLEMS.notLink);
    }
    visit(source, target, toDistance(distance, line), line);
  };
}

export function pairsWithHeader(raw: string, visit: VisitPair): Layout | undefined {
  if (!/distance/i.test(raw)) return undefined;
  const separator = separatorOf(raw);
  const names = splitCells(raw.toLowerCase(), separator).cells;
  const ids = ID_COLUMNS.find((pair) => pair.every((name) => names.includes(name)));
  if (!ids || !names.includes('distance')) return undefined;
  const places = [...ids, 'distance'].map((name) => names.indexOf(name));
  return {
    everyPair: ids[0] === 'sequence_1',
    row: pairList(separator, places, names.length, visit),
  };
}

/** Reads a list with no header, as `snp-dists -m` writes it. `raw` is its first line. */
export function pairsWithoutHeader(raw: string, visit: VisitPair): Layout | undefined {
  const separator = separatorOf(raw);
  const { cells } = splitCells(raw, separator);
  const isCorner = /^$|^snp-dists/.test(cells[0]!);
  if (cells.length !== 3 || isCorner || !NUMBER.test(withPoint(cells[2]!))) return undefined;
  return { everyPair: true, row: pairList(separator, [0, 1, 2], 3, visit) };
}

/**
 * Reads a matrix whose header lists the ids: a square, a lower triangle, or queries against
 * references.
 */
export function matrix(header: string, visit: VisitPair): Layout {
  const separator = separatorOf(header);
  const names = splitCells(header, separator).cells;
  while (names.at(-1) === '') names.pop();
  let columns = names.slice(1);
  let rows = 0;
  let square = true;
  return {
    everyPair: true,
    row(raw, line) {
      const [id = '', ...cells] = splitCells(raw, separator).cells;
      // R's write.table leaves out the corner.
      if (rows === 0 && id === names[0]) columns = names;
      square &&= id === columns[rows];
      // A matrix may have different rows and columns only if its corner is empty, as in our own
      // output.
      if (!square && names[0] !== '' && !columns.includes(id)) {
        throw invalidLinkFile(line, ROW_PROBLEMS.notInHeader(id));
      }
      while (cells.length > columns.length && cells.at(-1) === '') cells.pop();
      const triangle = square && (cells.length === rows || cells.length === rows + 1);
      if (cells.length !== columns.length && !triangle) {
        throw invalidLinkFile(line, ROW_PROBLEMS.wrongWidth(cells.length, columns.length));
      }
      visit(id, id, NaN, line);
      for (const [index, cell] of cells.entries()) {
        visit(id, columns[index]!, cell === '' ? NaN : toDistance(cell, line), line);
      }
      rows++;
    },
    end(line) {
      if (square && rows < columns.length) {
        throw invalidLinkFile(line, ROW_PROBLEMS.wrongHeight(rows, columns.length));
      }
    },
  };
}

/** PHYLIP's square or lower triangle, whose rows may run over several lines. */
export function phylipMatrix(count: number, visit: VisitPair): Layout {
  const ids: string[] = [];
  let triangle = false;
  let [filled, width] = [0, 0];
  return {
    everyPair: true,
    row(raw, line) {
      const words = fromRaw(raw).trim().split(/\s+/);
      if (filled === width) {
        const id = words.shift()!;
        if (ids.length === 0) triangle = words.length === 0;
        [filled, width] = [0, triangle ? ids.length : count];
        ids.push(id);
        visit(id, id, NaN, line);
      }
      if (filled + words.length > width) {
        throw invalidLinkFile(line, ROW_PROBLEMS.wrongWidth(filled + words.length, width));
      }
      for (const word of words) {
        const written = toDistance(word, line);
        // dnadist writes -1 for a pair that is too far apart for its model.
        const distance = written === -1 ? Infinity : written;
        // The ids of the later columns are not known yet. Those pairs appear again in later rows.
        if (filled < ids.length) visit(ids.at(-1)!, ids[filled]!, distance, line);
        filled++;
      }
    },
    end(line) {
      const rows = ids.length - (filled < width ? 1 : 0);
      if (rows !== count) throw invalidLinkFile(line, ROW_PROBLEMS.wrongHeight(rows, count));
    },
  };
}
