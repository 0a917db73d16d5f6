import { ROW_FAULTS, invalidTable } from '../messages.ts';
import { isClusterList, nameClusters } from '../names.ts';
import { BOOLEAN, checkOptions } from '../options.ts';
import type { FileContents, PreviousCluster } from '../types.ts';
import { unguard } from './cells.ts';
import { eachLine, fromRaw } from './lines.ts';
import { parseCells } from './read-table.ts';
import { NAME_SEPARATOR } from './write.ts';
import type { CsvOptions } from './write.ts';

function fromJson(text: string): PreviousCluster[] {
  try {
    const list: unknown = JSON.parse(text);
    // A run with no previous one writes only the ids, and its clusters are numbered in order.
    return isClusterList(list) ? list : nameClusters(list as string[][]);
  } catch {
    throw invalidTable(1, ROW_FAULTS.notJson);
  }
}

function fromTable(contents: FileContents, { exactIds }: CsvOptions): PreviousCluster[] {
  const { columns, rows } = parseCells(contents);
  const names = columns.map((column) => column.toLowerCase());
  if (!names.includes('id') || !names.includes('cluster')) {
    throw invalidTable(1, ROW_FAULTS.notClusters);
  }

  const clusters = new Map<string, PreviousCluster>();
  const seen = new Set<string>();
  for (const { cells, line } of rows) {
    const cell = (column: string): string => {
      const text = cells[names.indexOf(column)] ?? '';
      return exactIds ? text : unguard(text);
    };
    const [id, name] = [cell('id'), cell('cluster')];
    if (!id || !name) throw invalidTable(line, ROW_FAULTS.notMember);
    if (seen.has(id)) throw invalidTable(line, ROW_FAULTS.repeatedId(id));
    seen.add(id);
    if (!clusters.has(name)) {
      const mergedFrom = cell('mergedfrom').split(NAME_SEPARATOR).filter(Boolean);
      const retired = cell('retired');
      clusters.set(name, { name, ids: [], mergedFrom, ...(retired && { retired }) });
    }
    clusters.get(name)!.ids.push(id);
  }
  return [...clusters.values()];
}

/** Reads what `clustersToCsv` or `bx-distance clusters` wrote, as the last run for `nameClusters`. */
export function parseClusters(contents: FileContents, options: CsvOptions = {}): PreviousCluster[] {
  checkOptions(options, { exactIds: BOOLEAN });
  const lines: string[] = [];
  eachLine(contents, (raw) => lines.push(raw));
  const isJson = /^\s*[[{]/.test(lines.find((raw) => raw.trim()) ?? '');
  return isJson ? fromJson(lines.map(fromRaw).join('\n')) : fromTable(contents, options);
}
