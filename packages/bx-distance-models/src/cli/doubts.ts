// The warnings that are about a command's flags and output, and not about an alignment.
import { guardedIds, notFinite, phylipIds, thresholdTooHigh } from '../messages.ts';
import { needsGuard } from '../tables/cells.ts';
import type { Warning } from '../types.ts';
import type { Request } from './arguments.ts';
import { pairsOf, phylipName } from './matrix-text.ts';
import type { Matrix } from './matrix-text.ts';

const COUNTS = ['snps', 'transitions', 'transversions', 'sites'];

export function doubtThreshold({ command, options }: Request): Warning[] {
  const { threshold = 0, metric = 'hamming' } = options;
  if (COUNTS.includes(metric) || threshold === Infinity) return [];
  // tn93's users ask for every link with 1, but nobody wants the one cluster that it makes.
  const tooHigh = command === 'clusters' && !options.metric ? threshold >= 1 : threshold > 1;
  return tooHigh ? [thresholdTooHigh(threshold, metric)] : [];
}

export function doubtIds(ids: readonly string[], request: Request): Warning[] {
  const { format, exactIds } = request;
  if (format.endsWith('phylip')) {
    const changed = ids.filter((id) => phylipName(id, request) !== id);
    return changed.length > 0 ? [phylipIds(changed, phylipName(changed[0]!, request))] : [];
  }
  if (format === 'json' || format === 'newick' || exactIds) return [];
  const guarded = [...new Set(ids.filter(needsGuard))];
  return guarded.length > 0 ? [guardedIds(guarded)] : [];
}

export function doubtPhylip(matrix: Matrix): Warning[] {
  const [{ ids }] = matrix.compared;
  const { distances } = matrix;
  let count = 0;
  for (let pair = 0; pair < distances.length; pair++) count += distances[pair]! < Infinity ? 0 : 1;
  if (count === 0) return [];
  for (const { rows, columns, distances } of pairsOf(matrix)) {
    const hit = distances.findIndex((distance) => !Number.isFinite(distance));
    if (hit >= 0) return [notFinite(ids[rows[hit]!]!, ids[columns[hit]!]!, distances[hit]!, count)];
  }
  return [];
}
