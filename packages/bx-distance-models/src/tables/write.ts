import { BOOLEAN, checkOptions } from '../options.ts';
import type { Link, NamedCluster } from '../types.ts';
import { toCell } from './cells.ts';

/** The options for reading and writing CSV. */
export interface CsvOptions {
  /**
   * By default, an apostrophe is written before an id that a spreadsheet would run as a formula,
   * and is removed again when the file is read. Set this to leave ids unchanged.
   */
  exactIds?: boolean;
}

export interface TableStyle extends CsvOptions {
  format: 'csv' | 'tsv' | 'json';
}

type Links = AsyncIterable<Link> | Iterable<Link>;

/** Text is yielded in pieces of about this length. */
const PIECE = 64 << 10;
/** Separates the names in a cell of the `MergedFrom` column. */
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

/** The clusters of one run at one of its thresholds, if that is known. */
export interface Clustering<Cluster = NamedCluster> {
  threshold?: number;
  clusters: readonly Cluster[];
}

export function formatRow(cells: string[], { format, exactIds }: TableStyle): string {
  return `${cells.map((cell) => toCell(cell, exactIds)).join(format === 'tsv' ? '\t' : ',')}\n`;
}

function clustersToJson(runs: Clustering[], history: boolean): string {
  const list = (items: string[]): string => `[\n${items.join(',\n')}\n]`;
  const listOf = ({ clusters }: Clustering): string =>
    list(clusters.map((cluster) => JSON.stringify(history ? cluster : cluster.ids)));
  if (runs.length === 1) return `${listOf(runs[0]!)}\n`;
  const item = (run: Clustering): string =>
    `{"threshold":${JSON.stringify(run.threshold)},"clusters":${listOf(run)}}`;
  return `${list(runs.map(item))}\n`;
}

/** Yields each id with its cluster at each threshold. The members of every cluster are adjacent. */
function* membersOf(runs: Clustering[]): Generator<[id: string, homes: NamedCluster[]]> {
  if (runs.length === 1) {
    for (const home of runs[0]!.clusters) for (const id of home.ids) yield [id, [home]];
    return;
  }
  const ids = runs[0]!.clusters.flatMap((cluster) => cluster.ids);
  const rows = new Map<string, number>();
  ids.forEach((id, row) => rows.set(id, row));
  const places = runs.map(({ clusters }) => {
    const own = new Int32Array(ids.length);
    for (const [place, cluster] of clusters.entries()) {
      for (const id of cluster.ids) own[rows.get(id)!] = place;
    }
    return own;
  });
  const widestFirst = [...runs.keys()]
    .sort((a, b) => runs[b]!.threshold! - runs[a]!.threshold!)
    .map((run) => places[run]!);
  const byClusters = (a: number, b: number): number => {
    for (const own of widestFirst) if (own[a] !== own[b]) return own[a]! - own[b]!;
    return 0;
  };
  for (const row of [...ids.keys()].sort(byClusters)) {
    yield [ids[row]!, runs.map(({ clusters }, run) => clusters[places[run]![row]!]!)];
  }
}

const CLUSTERS_HEADER =
  /^ID(,Cluster(_[^,]+)?,Size(_[^,]+)?)+(,Added(,(MergedFrom|Retired)(_[^,]+)?)+)?$/;

/** Whether these are exactly the columns that `formatClusters` writes. */
export const isClustersHeader = (columns: string[]): boolean =>
  CLUSTERS_HEADER.test(columns.join());

/**
 * Yields the text of a list of clusters in pieces. `history` adds what has changed since the
 * previous run.
 */
export function* formatClusters(
  runs: Clustering[],
  style: TableStyle,
  history: boolean,
): Generator<string> {
  if (style.format === 'json') return yield clustersToJson(runs, history);
  const named = (column: string, { threshold }: Clustering): string =>
    runs.length === 1 ? column : `${column}_${threshold}`;
  const retiring = [...runs.keys()].filter((run) => runs[run]!.clusters.some((one) => one.retired));
  const added = new Set(history ? runs[0]!.clusters.flatMap((cluster) => cluster.added) : []);

  const columns = ['ID', ...runs.flatMap((run) => [named('Cluster', run), named('Size', run)])];
  if (history) {
    columns.push('Added', ...runs.map((run) => named('MergedFrom', run)));
    columns.push(...retiring.map((run) => named('Retired', runs[run]!)));
  }
  let text = formatRow(columns, style);
  for (const [id, homes] of membersOf(runs)) {
    const cells = [id];
    for (const { name, ids } of homes) cells.push(name, `${ids.length}`);
    if (history) {
      cells.push(added.has(id) ? 'yes' : 'no');
      for (const { mergedFrom } of homes) cells.push(mergedFrom.join(NAME_SEPARATOR));
      for (const run of retiring) cells.push(homes[run]!.retired ?? '');
    }
    text += formatRow(cells, style);
    if (text.length < PIECE) continue;
    yield text;
    text = '';
  }
  yield text;
}

/**
 * Yields, in pieces, the CSV that `bx-distance links` writes. Throws a `DistanceError` for an
 * invalid option.
 */
export function linksToCsv(links: Links, options: CsvOptions = {}): AsyncGenerator<string> {
  checkOptions(options, { exactIds: BOOLEAN });
  return formatLinks(links, options);
}

/**
 * Returns the CSV that `bx-distance clusters` writes. Set `history` to add the columns that the
 * command writes with `--previous`, which the next run needs. Throws a `DistanceError` for an
 * invalid option.
 */
export function clustersToCsv(
  clusters: readonly NamedCluster[],
  options: CsvOptions & { history?: boolean } = {},
): string {
  checkOptions(options, { exactIds: BOOLEAN, history: BOOLEAN });
  const style = { ...options, format: 'csv' } as const;
  return [...formatClusters([{ clusters }], style, options.history ?? false)].join('');
}
