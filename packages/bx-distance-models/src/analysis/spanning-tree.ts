// Borůvka's algorithm. In each round, every component takes the shortest link that leaves it. Those
// come from a search for nearest neighbours, which holds no matrix and skips most distant pairs.
import type { Hits } from '../compute/job.ts';
import { createJob } from '../compute/plan.ts';
import { runJob } from '../compute/schedule.ts';
import { rootOf, singletons, unite } from '../disjoint-sets.ts';
import type { Sequences } from '../input/builder.ts';
import { packRecords, recordAt } from '../kernel/packed.ts';
import type { Packed } from '../kernel/packed.ts';
import { cannotSpan } from '../messages.ts';
import type { Progress, SpanningTreeOptions } from '../types.ts';

interface Edge {
  low: number;
  high: number;
  distance: number;
}

/** With ties going to the earlier pair, there is only one minimum spanning tree. */
const byLength = (a: Edge, b: Edge): number =>
  a.distance - b.distance || a.low - b.low || a.high - b.high;

/** For each sequence, its shortest edge out of the component that it was in when that was sought. */
type Exits = (Edge | undefined)[];

async function seekExits(
  packed: Packed,
  seekers: number[],
  components: Int32Array,
  exits: Exits,
  options: SpanningTreeOptions,
): Promise<void> {
  const records = seekers.map((index) => recordAt(packed, index));
  const queries = seekers.length === packed.count ? packed : packRecords(records, packed.blocks);
  const job = createJob('nearest', queries, packed, options);
  job.groups = {
    rows: Int32Array.from(seekers, (index) => components[index]!),
    columns: components,
  };
  for await (const { rows, columns, distances } of runJob(job, options)) {
    for (const [hit, distance] of distances.entries()) {
      const [from, to] = [seekers[rows[hit]!]!, columns[hit]!];
      exits[from] = { low: Math.min(from, to), high: Math.max(from, to), distance };
    }
  }
}

/** By component, the shortest of the known edges that still leave it. */
function shortestExits(exits: Exits, components: Int32Array): Map<number, Edge> {
  const shortest = new Map<number, Edge>();
  for (const [index, edge] of exits.entries()) {
    if (!edge || components[edge.low] === components[edge.high]) continue;
    const best = shortest.get(components[index]!);
    if (!best || byLength(edge, best) < 0) shortest.set(components[index]!, edge);
  }
  return shortest;
}

function largestOf(components: Int32Array): number {
  const sizes = new Uint32Array(components.length);
  for (const component of components) sizes[component]!++;
  return sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)));
}

/** The links of the minimum spanning tree, the shortest first. */
export async function spanningTreeOf(
  { ids, packed }: Sequences,
  options: SpanningTreeOptions,
): Promise<Hits> {
  const joined = singletons(ids.length);
  const exits: Exits = ids.map(() => undefined);
  const edges: Edge[] = [];
  const total = (ids.length * (ids.length - 1)) / 2;
  options.signal?.throwIfAborted();

  for (let round = 0; edges.length < ids.length - 1; round++) {
    const components = joined.map((_, index) => rootOf(joined, index));
    // The largest component need not search, as the others will reach it.
    const resting = round === 0 ? undefined : largestOf(components);
    const known = shortestExits(exits, components);
    const seekers = [...ids.keys()].filter((index) => {
      const [last, best] = [exits[index], known.get(components[index]!)];
      // A sequence's next exit is no shorter than its last.
      return components[index] !== resting && (!last || !best || byLength(last, best) < 0);
    });
    // The number of rounds is not known ahead, so each counts for half of what is left.
    const onProgress = (step: Progress): void => {
      const left = (1 - step.done / step.total / 2) / 2 ** round;
      options.onProgress?.({ done: Math.floor(total * (1 - left)), total });
    };
    if (seekers.length > 0) {
      await seekExits(packed, seekers, components, exits, { ...options, onProgress });
    }

    const shortest = shortestExits(exits, components);
    for (const component of new Set(components)) {
      if (component === resting) continue;
      const edge = shortest.get(component);
      if (!edge) {
        throw cannotSpan(ids[component]!, ids[components.findIndex((c) => c !== component)]!);
      }
      if (unite(joined, edge.low, edge.high)) edges.push(edge);
    }
  }
  options.onProgress?.({ done: total, total });
  edges.sort(byLength);
  return {
    rows: Uint32Array.from(edges, ({ low }) => low),
    columns: Uint32Array.from(edges, ({ high }) => high),
    distances: Float64Array.from(edges, ({ distance }) => distance),
  };
}
