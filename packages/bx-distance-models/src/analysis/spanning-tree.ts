// Borůvka's algorithm. In each round, every component adds its "exit": its shortest link to another
// component. The search for exits stores no matrix, and skips most distant pairs.
import type { Job } from '../compute/job.ts';
import type { Hits } from '../kernel/hits.ts';
import { chooseSearch } from '../compute/choose-search.ts';
import { createJob } from '../compute/plan.ts';
import { runJob } from '../compute/schedule.ts';
import { rootOf, singletons, unite } from '../disjoint-sets.ts';
import type { Samples } from '../input/samples.ts';
import { selectRecords } from '../store/store.ts';
import { cannotSpan } from '../messages.ts';
import type { Progress, RunOptions, SpanningTreeOptions } from '../types.ts';

export interface Edge {
  low: number;
  high: number;
  distance: number;
}

/** Ties are broken by the order of the pairs, so the minimum spanning tree is unique. */
export const byLength = (a: Edge, b: Edge): number =>
  a.distance - b.distance || a.low - b.low || a.high - b.high;

/**
 * Returns the shortest edge out of each component except `skipped`. `all` is a job with every
 * sample as both a row and a column.
 */
async function shortestExits(
  all: Job,
  components: Int32Array,
  skipped: number,
  options: RunOptions,
): Promise<Map<number, Edge>> {
  const { count } = all.columns;
  const searching = [...components.keys()].filter((index) => components[index] !== skipped);
  const groups = {
    rows: Int32Array.from(searching, (index) => components[index]!),
    columns: components,
    shortest: new Float64Array(count).fill(Infinity),
  };
  const job = {
    ...all,
    rows: selectRecords(all.rows, searching),
    end: searching.length * count,
    groups,
  };
  const exits = new Map<number, Edge>();
  for await (const { rows, columns, distances } of runJob(job, options)) {
    for (const [hit, distance] of distances.entries()) {
      const [from, to] = [searching[rows[hit]!]!, columns[hit]!];
      const edge = { low: Math.min(from, to), high: Math.max(from, to), distance };
      const best = exits.get(components[from]!);
      if (!best || byLength(edge, best) < 0) exits.set(components[from]!, edge);
    }
  }
  return exits;
}

export function toHits(edges: Edge[]): Hits {
  return {
    rows: Uint32Array.from(edges, ({ low }) => low),
    columns: Uint32Array.from(edges, ({ high }) => high),
    distances: Float64Array.from(edges, ({ distance }) => distance),
  };
}

function largestOf(components: Int32Array): number {
  const sizes = new Uint32Array(components.length);
  for (const component of components) sizes[component]!++;
  return sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)));
}

/** The links of the minimum spanning tree, the shortest first. */
export async function spanningTreeOf(
  { ids, store }: Samples,
  options: SpanningTreeOptions,
): Promise<Hits> {
  const joined = singletons(ids.length);
  const edges: Edge[] = [];
  const total = (ids.length * (ids.length - 1)) / 2;
  options.signal?.throwIfAborted();
  const all = await chooseSearch(createJob('exits', store, store, options), options.signal);

  for (let round = 0; edges.length < ids.length - 1; round++) {
    const components = joined.map((_, index) => rootOf(joined, index));
    // The largest component need not search, as the others will reach it.
    const skipped = largestOf(components);
    // The number of rounds is not known in advance, so each round counts as half of the remaining
    // work.
    const onProgress = (step: Progress): void => {
      const left = (1 - step.done / step.total / 2) / 2 ** round;
      options.onProgress?.({ done: Math.floor(total * (1 - left)), total });
    };
    const exits = await shortestExits(all, components, skipped, { ...options, onProgress });
    for (const component of new Set(components)) {
      if (component === skipped) continue;
      const edge = exits.get(component);
      if (!edge) {
        throw cannotSpan(ids[component]!, ids[components.findIndex((c) => c !== component)]!);
      }
      if (unite(joined, edge.low, edge.high)) edges.push(edge);
    }
  }
  options.onProgress?.({ done: total, total });
  return toHits(edges.sort(byLength));
}
