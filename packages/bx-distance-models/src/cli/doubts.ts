// The warnings that are about a command's flags and output, and not about an alignment.
import {
  USAGE,
  guardedIds,
  notFinite,
  phylipIds,
  unknownExclude,
  usageError,
} from '../messages.ts';
import type { Doubt } from '../messages.ts';
import { isCount } from '../options.ts';
import { checkThresholds } from '../sequences/quality.ts';
import { needsGuard } from '../tables/cells.ts';
import type { Request } from './arguments.ts';
import { pairsOf, phylipName } from './matrix-text.ts';
import type { Matrix } from './matrix-text.ts';
import type { Reporter } from './reporter.ts';

export function doubtThreshold({ options, thresholds }: Request): Doubt[] {
  // As a distance per site, `1,5` can only be a decimal comma.
  if (!isCount(options.metric) && thresholds.slice(1).some((each) => each >= 1)) {
    throw usageError(USAGE.decimalComma(thresholds.join()));
  }
  // tn93's users pass a threshold of 1 to get every link, but nobody wants the single cluster that
  // results.
  const { threshold = 0, metric } = options;
  return checkThresholds({ metric, thresholds, threshold: threshold > 1 ? threshold : 0 });
}

/** Call it once every input has been read. */
export function doubtExclude({ exclude }: Request, { leftOut }: Reporter): Doubt[] {
  const found = new Set(leftOut.map(({ id }) => id));
  const unknown = [...exclude].filter((id) => !found.has(id));
  return unknown.length > 0 ? [unknownExclude(unknown)] : [];
}

export function doubtIds(ids: readonly string[], request: Request): Doubt[] {
  const { format, exactIds } = request;
  if (format.endsWith('phylip')) {
    const changed = ids.filter((id) => phylipName(id, request) !== id);
    return changed.length > 0 ? [phylipIds(changed, phylipName(changed[0]!, request))] : [];
  }
  if (format === 'json' || format === 'newick' || exactIds) return [];
  const guarded = [...new Set(ids.filter(needsGuard))];
  return guarded.length > 0 ? [guardedIds(guarded)] : [];
}

export function doubtPhylip(matrix: Matrix): Doubt[] {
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
