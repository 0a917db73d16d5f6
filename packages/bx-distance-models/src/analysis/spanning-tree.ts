// Borůvka's algorithm. In each round, every component takes the shortest link that leaves it. Those
// come from a search that holds no matrix and skips most distant pairs.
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

/** With ties going to the earlier pair, there is only one minimum spanning tree. */
export const byLength = (a: Edge, b: Edge): number =>
  a.distance - b.distance || a.low - b.low || a.high - b.high;

/** The shortest edge out of each component but `resting`. `all` has every sequence on both sides. */
async function shortestExits(
  all: Job,
  components: Int32Array,
  resting: number,
  options: RunOptions,
): Promise<Map<number, Edge>> {
  const { count } = all.columns;
  const seekers = [...components.keys()].filter((index) => components[index] !== resting);
  const groups = {
    rows: Int32Array.from(seekers, (index) => components[index]!),
    columns: components,
    shortest: new Float64Array(count).fill(Infinity),
  };
  const job = {
    ...all,
    rows: selectRecords(all.rows, seekers),
    end: seekers.length * count,
    groups,
  };
  const exits = new Map<number, Edge>();
  for await (const { rows, columns, distances } of runJob(job, options)) {
    for (const [hit, distance] of distances.entries()) {
      const [from, to] = [seekers[rows[hit]!]!, columns[hit]!];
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
    const resting = largestOf(components);
    // The number of rounds is not known ahead, so each counts for half of what is left.
    const onProgress = (step: Progress): void => {
      const left = (1 - step.done / step.total / 2) / 2 ** round;
      options.onProgress?.({ done: Math.floor(total * (1 - left)), total });
    };
    const exits = await shortestExits(all, components, resting, { ...options, onProgress });
    for (const component of new Set(components)) {
      if (component === resting) continue;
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
