import { BOOLEAN, checkOptions } from '../options.ts';
import type { Link, NamedCluster } from '../types.ts';
import { toCell } from './cells.ts';

export interface CsvOptions {
  /** Leave ids as they are, even those that a spreadsheet would run as a formula. */
  exactIds?: boolean;
}

export interface TableStyle extends CsvOptions {
  format: 'csv' | 'tsv' | 'json';
}

type Links = AsyncIterable<Link> | Iterable<Link>;

/** Text is given out in pieces of about this length. */
const PIECE = 64 << 10;
/** Between the names in a cell of `MergedFrom`. */
export const NAME_SEPARATOR = '|';

export const LINK_COLUMNS = ['ID1', 'ID2', 'Distance'];

async function* formatLinks(links: Links, { exactIds }: CsvOptions): AsyncGenerator<string> {
  const cells = new Map<string, string>();
  const cell = (id: string): string => {
    if (!cells.has(id)) cells.set(id, toCell(id, exactIds));
    return cells.get(id)!;
  };
  let text = `${LINK_COLUMNS.join()}\n`;
  for await (const { source, target, distance } of links) {
    text += `${cell(source)},${cell(target)},${distance}\n`;
    if (text.length < PIECE) continue;
    yield text;
    text = '';
  }
  yield text;
}

/** With `history`, it also says what has changed since the previous run. */
export function formatClusters(
  clusters: readonly NamedCluster[],
  { format, exactIds }: TableStyle,
  history: boolean,
): string {
  if (format === 'json') {
    const items = clusters.map((cluster) => JSON.stringify(history ? cluster : cluster.ids));
    return `[\n${items.join(',\n')}\n]\n`;
  }
  const columns = ['ID', 'Cluster', 'Size'];
  if (history) columns.push('Added', 'MergedFrom');
  if (history && clusters.some(({ retired }) => retired)) columns.push('Retired');
  const line = (cells: string[]): string =>
    `${cells
      .slice(0, columns.length)
      .map((cell) => toCell(cell, exactIds))
      .join(format === 'tsv' ? '\t' : ',')}\n`;
  const lines = clusters.flatMap(({ name, ids, added, mergedFrom, retired = '' }) => {
    const isNew = new Set(added);
    const merged = mergedFrom.join(NAME_SEPARATOR);
    return ids.map((id) =>
      line([id, name, `${ids.length}`, isNew.has(id) ? 'yes' : 'no', merged, retired]),
    );
  });
  return line(columns) + lines.join('');
}

/** The CSV of `bx-distance links`, in pieces. */
export function linksToCsv(links: Links, options: CsvOptions = {}): AsyncGenerator<string> {
  checkOptions(options, { exactIds: BOOLEAN });
  return formatLinks(links, options);
}

/** The CSV of `bx-distance clusters`. With `history`, that of `clusters --previous`. */
export function clustersToCsv(
  clusters: readonly NamedCluster[],
  options: CsvOptions & { history?: boolean } = {},
): string {
  checkOptions(options, { exactIds: BOOLEAN, history: BOOLEAN });
  return formatClusters(clusters, { ...options, format: 'csv' }, options.history ?? false);
}
