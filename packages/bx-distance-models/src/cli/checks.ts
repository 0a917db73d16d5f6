// Checks a command's flags and output. The checks of the samples themselves are in
// sequences/quality.ts.
import {
  USAGE,
  guardedIds,
  notFinite,
  phylipIds,
  unknownExclude,
  usageError,
} from '../messages.ts';
import type { InternalWarning } from '../messages.ts';
import { isCount } from '../options.ts';
import { checkThresholds } from '../sequences/quality.ts';
import { needsGuard } from '../tables/cells.ts';
import type { Request } from './arguments.ts';
import { pairsOf, phylipName } from './matrix-text.ts';
import type { Matrix } from './matrix-text.ts';
import type { Reporter } from './reporter.ts';

export function checkThresholdFlag({ options, thresholds }: Request): InternalWarning[] {
  // A distance per site is below 1, so `1,5` must be a decimal comma and not two thresholds.
  if (!isCount(options.metric) && thresholds.slice(1).some((each) => each >= 1)) {
    throw usageError(USAGE.decimalComma(thresholds.join()));
  }
  // Users of tn93 pass `-t 1` to list every pair, so the commands other than `clusters` warn only
  // above 1.
  const { threshold = 0, metric } = options;
  return checkThresholds({ metric, thresholds, threshold: threshold > 1 ? threshold : 0 });
}

/** Call it once every input has been read. */
export function checkExclude({ exclude }: Request, { leftOut }: Reporter): InternalWarning[] {
  const found = new Set(leftOut.map(({ id }) => id));
  const unknown = [...exclude].filter((id) => !found.has(id));
  return unknown.length > 0 ? [unknownExclude(unknown)] : [];
}

export function checkIds(ids: readonly string[], request: Request): InternalWarning[] {
  const { format, exactIds } = request;
  if (format.endsWith('phylip')) {
    const changed = ids.filter((id) => phylipName(id, request) !== id);
    return changed.length > 0 ? [phylipIds(changed, phylipName(changed[0]!, request))] : [];
  }
  if (format === 'json' || format === 'newick' || exactIds) return [];
  const guarded = [...new Set(ids.filter(needsGuard))];
  return guarded.length > 0 ? [guardedIds(guarded)] : [];
}

export function checkPhylip(matrix: Matrix): InternalWarning[] {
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
