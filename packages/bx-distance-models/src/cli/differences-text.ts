import { formatRow } from '../tables/write.ts';
import type { TableStyle } from '../tables/write.ts';
import type { Difference } from '../types.ts';
import type { Request } from './arguments.ts';

/** A line for each site, with a column for each of the two samples. */
export function formatDifferences(differences: Difference[], request: Request): string {
  if (request.format === 'json') {
    return `[${differences.map((each) => `\n${JSON.stringify(each)}`).join()}\n]\n`;
  }
  const style = request as TableStyle;
  // A gap is a lone hyphen, which no spreadsheet runs.
  const lines = differences.map(({ position, source, target }) =>
    formatRow([`${position}`, source, target], { ...style, exactIds: true }),
  );
  return formatRow(['Position', ...request.pair], style) + lines.join('');
}
