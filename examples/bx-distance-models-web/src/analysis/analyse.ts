import { evenSample, sitesOf } from './load.ts';
import { primOrder } from './matrix.ts';
import type { Measure, Samples } from './settings.ts';

export interface Analysis {
  count: number;
  sites: number;
  /**
   * The distances among `sampled` of the samples. The last bin also counts every larger distance.
   */
  histogram: { binWidth: number; counts: number[]; undefinedPairs: number; sampled: number };
  heatMap: { ids: string[]; distances: Float64Array };
}

const HEAT_MAP_SIDE = 400;
const HISTOGRAM_SEQUENCES = 2000;
const BINS = 100;

/** Chooses a round bin width, so that the distances use between 40% and 100% of the bins. */
function chooseBins(distances: Float64Array, least: number): { binWidth: number; bins: number } {
  // A few very distant pairs should not squeeze the rest.
  const sorted = distances.filter(Number.isFinite).sort();
  const largest = 1.1 * (sorted[Math.floor(0.999 * sorted.length)] ?? 0);
  const rough = Math.max(largest / BINS, least);
  const power = 10 ** Math.floor(Math.log10(rough));
  const binWidth = [1, 2, 5, 10].find((factor) => factor * power >= rough)! * power;
  return { binWidth, bins: Math.max(10, Math.ceil(largest / binWidth)) };
}

export async function analyse(samples: Samples, options: Measure): Promise<Analysis> {
  const [{ ids }, sites] = [samples, sitesOf(samples)];
  const measure = (some: string[]): Promise<Float64Array> => samples.select(some).matrix(options);
  const shown = evenSample(ids, HEAT_MAP_SIDE);
  const unordered = await measure(shown);
  const ordered = primOrder(unordered, shown.length).map((node) => shown[node]!);

  // If bins were narrower than one difference, some of them would always be empty.
  const isCount = options.metric === undefined || options.metric === 'snps';
  const { binWidth, bins } = chooseBins(unordered, isCount ? 1 : 1 / sites);
  const counts = new Array<number>(bins).fill(0);
  let undefinedPairs = 0;
  const sample = evenSample(ids, HISTOGRAM_SEQUENCES);
  for (const distance of await measure(sample)) {
    if (Number.isFinite(distance)) counts[Math.min(bins - 1, Math.floor(distance / binWidth))]!++;
    else undefinedPairs++;
  }
  return {
    count: ids.length,
    sites,
    histogram: { binWidth, counts, undefinedPairs, sampled: sample.length },
    heatMap: { ids: ordered, distances: await measure(ordered) },
  };
}
