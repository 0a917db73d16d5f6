import type { Samples } from '../input/samples.ts';
import { formatRow } from '../tables/write.ts';
import type { TableStyle } from '../tables/write.ts';
import type { AlleleDifference, Difference } from '../types.ts';
import type { Request } from './arguments.ts';

function placeOf(difference: Difference | AlleleDifference): string[] {
  if ('locus' in difference) return [difference.locus];
  const { chromosome, position } = difference;
  return chromosome === undefined ? [`${position}`] : [chromosome, `${position}`];
}

/** A line for each site or locus, with a column for each of the two samples. */
export function formatDifferences(
  differences: (Difference | AlleleDifference)[],
  { scheme, chromosomes }: Samples,
  request: Request,
): string {
  if (request.format === 'json') {
    return `[${differences.map((each) => `\n${JSON.stringify(each)}`).join()}\n]\n`;
  }
  const style = request as TableStyle;
  const place = scheme ? ['Locus'] : [...(chromosomes ? ['Chromosome'] : []), 'Position'];
  // Do not escape the cells of a plain alignment. They contain only single letters and gaps, and a
  // spreadsheet does not run a lone hyphen as a formula.
  const exactIds = style.exactIds || (!scheme && !chromosomes);
  const lines = differences.map((each) =>
    formatRow([...placeOf(each), each.source, each.target], { ...style, exactIds }),
  );
  return formatRow([...place, ...request.pair], style) + lines.join('');
}
