import type { Alignment, Warning } from 'bx-distance-models';
import { evenSample } from './load.ts';
import type { Settings, Unit } from './settings.ts';

/** What a file holds, and the settings that suit it. */
export interface Survey {
  ids: readonly string[];
  sites: number;
  coverage: Float64Array;
  warnings: Warning[];
  settings: Settings;
  thresholds: Record<Unit, number>;
  reason: string;
}

const SAMPLE = 200;
/** Typical pairs closer than this are of one outbreak, whose few changes are best counted. */
const CLONAL_DISTANCE = 0.005;
/** HIV-TRACE's defaults. */
const HIV = { threshold: 0.015, maxAmbiguity: 0.015, minOverlap: 500 };
/** Usual thresholds, in SNPs: for SARS-CoV-2, and for tuberculosis. */
const [VIRUS_SNPS, BACTERIUM_SNPS] = [2, 12];
const MAX_VIRUS_SITES = 500_000;

const median = (values: Float64Array): number => values.toSorted()[values.length >> 1] ?? 0;

type Suggestion = Pick<Survey, 'settings' | 'thresholds' | 'reason'>;

async function suggest(alignment: Alignment): Promise<Suggestion> {
  const { ids, sites, coverage, onlyVariableSites } = alignment;
  const distances = await alignment.select(evenSample(ids, SAMPLE)).matrix({ metric: 'p' });
  const clonal = median(distances.filter(Number.isFinite)) < CLONAL_DISTANCE;
  const bases = Math.max(1, median(coverage) * sites);
  const common = { minCoverage: 0, completeDeletion: false, maxAmbiguity: HIV.maxAmbiguity };
  const half = Math.ceil(bases / 2);
  if (clonal || onlyVariableSites) {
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

export async function survey(alignment: Alignment): Promise<Survey> {
  const { ids, sites, coverage } = alignment;
  const suggestion = await suggest(alignment);
  const { metric, ambiguity, maxAmbiguity, minOverlap } = suggestion.settings;
  const warnings = alignment.check({ metric, ambiguity, maxAmbiguity, minOverlap });
  return { ids, sites, coverage, warnings, ...suggestion };
}
