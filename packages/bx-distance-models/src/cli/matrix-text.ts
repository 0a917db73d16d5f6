import { pairsBefore } from '../compute/job.ts';
import { shardRange } from '../compute/plan.ts';
import { USAGE, usageError } from '../messages.ts';
import { toCell } from '../tables/cells.ts';
import { formatLinks } from '../tables/write.ts';
import type { Link, Shard } from '../types.ts';
import type { Request } from './arguments.ts';

const PHYLIP_NAME_WIDTH = 10;

type Style = Pick<Request, 'format' | 'exactIds'>;

export interface Matrix {
  distances: Float64Array;
  ids: readonly string[];
  references: readonly string[] | undefined;
  shard: Shard | undefined;
}

export function formatMatrix(
  matrix: Matrix,
  style: Style,
): AsyncIterable<string> | Iterable<string> {
  const { format, exactIds } = style;
  if (format === 'csv' || format === 'json')
    return formatLinks(pairsOf(matrix), { format, exactIds });
  const { ids, references = ids } = matrix;
  if (format.endsWith('phylip'))
    return table(matrix, `${ids.length}`, phylipNames(ids, style), ' ');
  const separator = format === 'tsv' ? '\t' : ',';
  const cell = (id: string): string => toCell(id, exactIds);
  return table(matrix, separator + references.map(cell).join(separator), ids.map(cell), separator);
}

/** Without the characters that would end a name in PHYLIP, or in the Newick tree made from it. */
export function phylipName(id: string, { format, exactIds }: Style): string {
  const guarded = exactIds ? id : id.replace(/^[=+\-@]/, '_');
  const name = guarded.replace(/[\s,;:"'()[\]]/g, '_');
  // PHYLIP counts the width in bytes.
  return format === 'strict-phylip'
    ? name.replace(/[^!-~]/gu, '_').slice(0, PHYLIP_NAME_WIDTH)
    : name;
}

function phylipNames(ids: readonly string[], style: Style): string[] {
  const owners = new Map<string, string>();
  return ids.map((id) => {
    const name = phylipName(id, style);
    if (owners.has(name)) throw usageError(USAGE.phylipClash(owners.get(name)!, id, name));
    owners.set(name, id);
    return name.padEnd(PHYLIP_NAME_WIDTH);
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

export function* pairsOf({ distances, ids, references, shard }: Matrix): Generator<Link> {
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
