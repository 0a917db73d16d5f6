import type { Samples } from '../input/samples.ts';
import { notForAlleles, onlyCountsForVcf } from '../messages.ts';
import { isCount } from '../options.ts';
import type { MeasureOptions } from '../types.ts';

const FOR_SEQUENCES = ['metric', 'ambiguity', 'maxAmbiguity', 'gamma'] as const;

/**
 * Fills in the default metric for a VCF or for allele profiles. Throws if an option does not apply
 * to these samples.
 */
export function measureFor<Options extends MeasureOptions>(
  { scheme, chromosomes }: Samples,
  options: Options,
): Options {
  if (scheme) {
    const stray = FOR_SEQUENCES.find((name) => options[name] !== undefined);
    if (stray) throw notForAlleles(stray);
  }
  if (!scheme && !chromosomes) return options;
  // The rest of the package treats a count of differing loci as a count of SNPs.
  const { metric = 'snps' } = options;
  if (!isCount(metric)) throw onlyCountsForVcf(metric);
  return { ...options, metric };
}
