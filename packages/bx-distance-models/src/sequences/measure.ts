import type { Samples } from '../input/samples.ts';
import { notForAlleles, onlyCountsForVcf } from '../messages.ts';
import { isCount } from '../options.ts';
import type { MeasureOptions } from '../types.ts';

const FOR_SEQUENCES = ['metric', 'ambiguity', 'maxAmbiguity', 'gamma'] as const;

/** The options with the metric that these samples have by default. Throws if they cannot be used. */
export function measureFor<Options extends MeasureOptions>(
  { scheme, chromosomes }: Samples,
  options: Options,
): Options {
  if (scheme) {
    const stray = FOR_SEQUENCES.find((name) => options[name] !== undefined);
    if (stray) throw notForAlleles(stray);
  }
  if (!scheme && !chromosomes) return options;
  // To the rest of the package, a count of differing loci is the same as one of SNPs.
  const { metric = 'snps' } = options;
  if (!isCount(metric)) throw onlyCountsForVcf(metric);
  return { ...options, metric };
}
