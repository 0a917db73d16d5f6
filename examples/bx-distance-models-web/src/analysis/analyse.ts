import type { Alignment, DistanceOptions } from 'bx-distance-models';
import { Linkage } from './linkage.ts';

export interface Analysis {
  /** In the order of the tree. */
  ids: string[];
  joins: number[];
  sites: number;
  /** The last bin also holds every larger distance. */
  histogram: { binWidth: number; counts: number[]; undefinedPairs: number };
  heatMap: { ids: string[]; distances: Float64Array };
  seconds: number;
}

const PAIRS_PER_SHARD = 4e6;
const HEAT_MAP_SIDE = 400;
const BINS = 100;

function evenSample(ids: readonly string[]): string[] {
  const length = Math.min(ids.length, HEAT_MAP_SIDE);
  return Array.from({ length }, (_, i) => ids[Math.floor((i * ids.length) / length)]!);
}

/** A round width with which the sampled distances fill from 40% to all of the bins. */
function chooseBins(sample: Float64Array, least: number): { binWidth: number; bins: number } {
  const largest = sample.filter(Number.isFinite).reduce((a, b) => Math.max(a, b), 0) * 1.1;
  const rough = Math.max(largest / BINS, least);
  const power = 10 ** Math.floor(Math.log10(rough));
  const binWidth = [1, 2, 5, 10].find((factor) => factor * power >= rough)! * power;
  return { binWidth, bins: Math.max(10, Math.ceil(largest / binWidth)) };
}

export async function analyse(
  alignment: Alignment,
  options: DistanceOptions,
  onProgress: (share: number) => void,
): Promise<Analysis> {
  const start = performance.now();
  const count = alignment.ids.length;
  const sample = await alignment.select(evenSample(alignment.ids)).matrix(options);
  const { binWidth, bins } = chooseBins(sample, options.metric === 'snps' ? 1 : 1e-6);
  const counts = new Array<number>(bins).fill(0);
  let undefinedPairs = 0;
  const linkage = new Linkage(count);

  const shards = Math.ceil(count ** 2 / 2 / PAIRS_PER_SHARD);
  for (let index = shards; index >= 1; index--) {
    const distances = await alignment.matrix({
      ...options,
      shard: { index, count: shards },
      onProgress: ({ done, total }) => onProgress((shards - index + done / (total || 1)) / shards),
    });
    linkage.add(distances);
    for (let pair = 0; pair < distances.length; pair++) {
      if (distances[pair]! < Infinity)
        counts[Math.min(bins - 1, Math.floor(distances[pair]! / binWidth))]!++;
      else undefinedPairs++;
    }
  }

  const { order, joins } = linkage.tree();
  const ids = order.map((index) => alignment.ids[index]!);
  const shown = evenSample(ids);
  return {
    ids,
    joins,
    sites: alignment.sites,
    histogram: { binWidth, counts, undefinedPairs },
    heatMap: { ids: shown, distances: await alignment.select(shown).matrix(options) },
    seconds: (performance.now() - start) / 1000,
  };
}
