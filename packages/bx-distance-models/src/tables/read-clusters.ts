import { ROW_PROBLEMS, invalidTable } from '../messages.ts';
import { isClusterList, nameClusters } from '../names.ts';
import { BOOLEAN, THRESHOLD, checkOptions } from '../options.ts';
import type { FileContents, PreviousCluster } from '../types.ts';
import { unguard } from './cells.ts';
import { eachLine, fromRaw } from './lines.ts';
import { parseCells } from './read-table.ts';
import type { Table } from './read-table.ts';
import { NAME_SEPARATOR } from './write.ts';
import type { Clustering, CsvOptions } from './write.ts';

export type PreviousRun = Clustering<PreviousCluster>;

function fromJson(text: string): PreviousRun[] {
  // Without `--previous`, the JSON has only the ids, and the clusters are numbered in order.
  const named = (list: unknown): PreviousCluster[] =>
    isClusterList(list) ? list : nameClusters(list as string[][]);
  try {
    const list = JSON.parse(text) as { threshold: number | null; clusters?: unknown }[];
    if (!list[0]?.clusters) return [{ clusters: named(list) }];
    // JSON writes Infinity as null.
    return list.map((run) => ({
      threshold: run.threshold ?? Infinity,
      clusters: named(run.clusters),
    }));
  } catch {
    throw invalidTable(1, ROW_PROBLEMS.notJson);
  }
}

/** `suffix` follows the name of each column that belongs to one threshold. */
function fromColumns(
  { columns, rows }: Table,
  suffix: string,
  exactIds = false,
): PreviousCluster[] {
  const names = columns.map((column) => column.toLowerCase());
  const clusters = new Map<string, PreviousCluster>();
  const seen = new Set<string>();
  for (const { cells, line } of rows) {
    const cell = (column: string): string => {
      const text = cells[names.indexOf(column)] ?? '';
      return exactIds ? text : unguard(text);
    };
    const [id, name] = [cell('id'), cell(`cluster${suffix}`)];
    if (!id) throw invalidTable(line, ROW_PROBLEMS.emptyCell('ID'));
    if (!name) throw invalidTable(line, ROW_PROBLEMS.emptyCell(`Cluster${suffix}`));
    if (seen.has(id)) throw invalidTable(line, ROW_PROBLEMS.repeatedId(id));
    seen.add(id);
    if (!clusters.has(name)) {
      const mergedFrom = cell(`mergedfrom${suffix}`).split(NAME_SEPARATOR).filter(Boolean);
      const retired = cell(`retired${suffix}`);
      clusters.set(name, { name, ids: [], mergedFrom, ...(retired && { retired }) });
    }
    clusters.get(name)!.ids.push(id);
  }
  return [...clusters.values()];
}

function fromTable(contents: FileContents, { exactIds }: CsvOptions): PreviousRun[] {
  const table = parseCells(contents);
  const names = table.columns.map((column) => column.toLowerCase());
  const suffixes = names.includes('cluster')
    ? ['']
    : names.flatMap((name) => /^cluster(_(?:\d[\d.e+-]*|infinity))$/.exec(name)?.[1] ?? []);
  if (!names.includes('id') || suffixes.length === 0) {
    throw invalidTable(1, ROW_PROBLEMS.notClusters);
  }
  return suffixes.map((suffix) => ({
    threshold: suffix ? Number(suffix.slice(1).replace('inf', 'Inf')) : undefined,
    clusters: fromColumns(table, suffix, exactIds),
  }));
}

/**
 * Returns the clusters at each threshold. A list that was made with a single threshold does not
 * record its value.
 */
export function parseRuns(contents: FileContents, options: CsvOptions): PreviousRun[] {
  const lines: string[] = [];
  eachLine(contents, (raw) => lines.push(raw));
  const isJson = /^\s*[[{]/.test(lines.find((raw) => raw.trim()) ?? '');
  return isJson ? fromJson(lines.map(fromRaw).join('\n')) : fromTable(contents, options);
}

/**
 * Reads a list that `clustersToCsv` or `bx-distance clusters` wrote, for use as `previous` in
 * `nameClusters`. If the list has several thresholds, `threshold` selects one. Throws a
 * `DistanceError` if the list is malformed, or does not have that threshold.
 */
export function parseClusters(
  contents: FileContents,
  options: CsvOptions & { threshold?: number } = {},
): PreviousCluster[] {
  const { threshold } = checkOptions(options, { exactIds: BOOLEAN, threshold: THRESHOLD });
  const runs = parseRuns(contents, options);
  const run = runs.find((each) => each.threshold === undefined || each.threshold === threshold);
  if (!run) {
    throw invalidTable(1, ROW_PROBLEMS.otherThresholds(runs.map((each) => each.threshold!)));
  }
  return [...run.clusters];
}
