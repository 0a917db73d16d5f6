import { Profiles } from 'bx-distance-models';
import type { Alignment, Warning } from 'bx-distance-models';
import { evenSample } from './load.ts';
import { measureOf } from './settings.ts';
import type { Kind, Samples, Settings, Unit } from './settings.ts';

/** A summary of the input, with suggested settings. */
export interface Survey {
  ids: readonly string[];
  kind: Kind;
  coverage: Float64Array;
  warnings: Warning[];
  settings: Settings;
  thresholds: Partial<Record<Unit, number>>;
  reason: string;
}

const SAMPLE = 200;
/**
 * If the median distance is below this, the samples are near-identical, so SNPs are the better
 * metric.
 */
const CLONAL_DISTANCE = 0.005;
/** HIV-TRACE's defaults. */
const HIV = { threshold: 0.015, maxAmbiguity: 0.015, minOverlap: 500 };
/** Usual thresholds, in SNPs: for SARS-CoV-2, and for tuberculosis. */
const [VIRUS_SNPS, BACTERIUM_SNPS] = [2, 12];
/** The usual threshold of cgMLST for Listeria. */
const ALLELES = 7;
const MAX_VIRUS_SITES = 500_000;

const median = (values: Float64Array): number => values.toSorted()[values.length >> 1] ?? 0;

type Suggestion = Pick<Survey, 'settings' | 'thresholds' | 'reason'>;

async function isClonal(alignment: Alignment): Promise<boolean> {
  const distances = await alignment
    .select(evenSample(alignment.ids, SAMPLE))
    .matrix({ metric: 'p' });
  return median(distances.filter(Number.isFinite)) < CLONAL_DISTANCE;
}

function suggestForProfiles({ coverage, loci }: Profiles): Suggestion {
  const minOverlap = Math.max(1, Math.ceil((median(coverage) * loci.length) / 2));
  return {
    settings: {
      metric: 'alleles',
      ambiguity: 'skip',
      maxAmbiguity: 1,
      minOverlap,
      minCoverage: 0,
      completeDeletion: false,
    },
    thresholds: { alleles: ALLELES },
    reason: `The distance is the number of loci that differ. The app began with a threshold of ${ALLELES}, as is usual for Listeria.`,
  };
}

async function suggest(alignment: Alignment): Promise<Suggestion> {
  const { sites, coverage, onlyVariableSites } = alignment;
  const bases = Math.max(1, median(coverage) * sites);
  const common = { minCoverage: 0, completeDeletion: false, maxAmbiguity: HIV.maxAmbiguity };
  const half = Math.ceil(bases / 2);
  if (onlyVariableSites || (await isClonal(alignment))) {
    const kind = onlyVariableSites ? 'have only variable sites' : 'are nearly identical';
    const snps = onlyVariableSites || sites > MAX_VIRUS_SITES ? BACTERIUM_SNPS : VIRUS_SNPS;
    return {
      settings: { ...common, metric: 'snps', ambiguity: 'skip', minOverlap: half },
      thresholds: {
        SNPs: snps,
        'substitutions per site': Number(((snps + 0.5) / bases).toPrecision(2)),
      },
      reason: `These sequences ${kind}, so the app began with SNPs and a threshold of ${snps}.`,
    };
  }
  return {
    settings: {
      ...common,
      metric: 'tn93',
      ambiguity: 'resolve',
      minOverlap: Math.min(half, HIV.minOverlap),
    },
    thresholds: {
      SNPs: Math.round(HIV.threshold * bases),
      'substitutions per site': HIV.threshold,
    },
    reason: `These sequences are diverse, so the app began with TN93 and ${HIV.threshold}, as is usual for HIV.`,
  };
}

function kindOf(samples: Samples): Kind {
  if (samples instanceof Profiles) return 'alleles';
  return samples.chromosomes.length > 0 ? 'VCF' : 'sequences';
}

export async function survey(samples: Samples): Promise<Survey> {
  const { ids, coverage } = samples;
  const suggestion =
    samples instanceof Profiles ? suggestForProfiles(samples) : await suggest(samples);
  const warnings = samples.check(measureOf(suggestion.settings));
  return { ids, kind: kindOf(samples), coverage, warnings, ...suggestion };
}
