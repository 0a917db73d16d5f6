import { pairsBefore } from '../compute/job.ts';
import { shardRange } from '../compute/plan.ts';
import type { Link, Shard } from '../types.ts';
import { usageError } from './arguments.ts';
import type { Format } from './arguments.ts';
import { toCell } from './cells.ts';

const PIECE = 64 << 10;

export interface Matrix {
  distances: Float64Array;
  ids: readonly string[];
  references: readonly string[] | undefined;
  shard: Shard | undefined;
}

export async function* formatLinks(
  links: AsyncIterable<Link> | Iterable<Link>,
  format: Format,
): AsyncGenerator<string> {
  const separator = format === 'tsv' ? '\t' : ',';
  const json = format === 'json';
  const cells = new Map<string, string>();
  const cell = (id: string): string => cells.get(id) ?? cells.set(id, toCell(id)).get(id)!;
  let text = json ? '[' : `${['ID1', 'ID2', 'Distance'].join(separator)}\n`;
  let count = 0;
  for await (const link of links) {
    text += json
      ? `${count++ > 0 ? ',' : ''}\n${JSON.stringify(link)}`
      : `${cell(link.source)}${separator}${cell(link.target)}${separator}${link.distance}\n`;
    if (text.length < PIECE) continue;
    yield text;
    text = '';
  }
  yield json ? `${text}\n]\n` : text;
}

export function* formatClusters(clusters: string[][], format: Format): Generator<string> {
  if (format === 'json') {
    yield `[\n${clusters.map((ids) => JSON.stringify(ids)).join(',\n')}\n]\n`;
    return;
  }
  const line = (...cells: unknown[]): string => `${cells.join(format === 'tsv' ? '\t' : ',')}\n`;
  const lines = clusters.flatMap((ids, index) =>
    ids.map((id) => line(toCell(id), index + 1, ids.length)),
  );
  yield line('ID', 'Cluster', 'Size') + lines.join('');
}

export function formatMatrix(
  matrix: Matrix,
  format: Format,
): AsyncIterable<string> | Iterable<string> {
  if (format === 'csv' || format === 'json') return formatLinks(pairsOf(matrix), format);
  const { ids, references = ids } = matrix;
  return format === 'tsv'
    ? table(matrix, `\t${references.map(toCell).join('\t')}`, ids.map(toCell), '\t')
    : table(matrix, `${ids.length}`, phylipNames(ids), ' ');
}

/** Relaxed PHYLIP, which strict readers also take while names have at most ten characters. */
function phylipNames(ids: readonly string[]): string[] {
  const owners = new Map<string, string>();
  return ids.map((id) => {
    const name = id.replace(/^[=+\-@]|[\s,;"]/g, '_');
    if (owners.has(name)) {
      throw usageError(
        `In PHYLIP, "${owners.get(name)}" and "${id}" would both be ${name}. Rename one.`,
      );
    }
    owners.set(name, id);
    return name.padEnd(10);
  });
}

function* table(
  matrix: Matrix,
  header: string,
  names: string[],
  separator: string,
): Generator<string> {
  const { distances, references } = matrix;
  const count = (references ?? names).length;
  const starts = names.map((_, row) => pairsBefore('triangle', count, row) - row - 1);
  yield `${header}\n`;
  for (const [i, name] of names.entries()) {
    let line = name;
    for (let j = 0; j < count; j++) {
      const pair = references ? i * count + j : i < j ? starts[i]! + j : starts[j]! + i;
      line += separator + (i === j && !references ? 0 : distances[pair]);
    }
    yield `${line}\n`;
  }
}

function* pairsOf({ distances, ids, references, shard }: Matrix): Generator<Link> {
  const targets = references ?? ids;
  const shape = references ? 'rectangle' : 'triangle';
  const [start] = shardRange(pairsBefore(shape, targets.length, ids.length), shard);
  let pair = 0;
  for (const [i, source] of ids.entries()) {
    const skipped = Math.max(0, start - pairsBefore(shape, targets.length, i));
    for (
      let j = (references ? 0 : i + 1) + skipped;
      j < targets.length && pair < distances.length;
      j++
    ) {
      yield { source, target: targets[j]!, distance: distances[pair++]! };
    }
  }
}
