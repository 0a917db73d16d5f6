import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { distanceAt } from './matrix.ts';
import type { Measure, Samples } from './settings.ts';

export interface Network {
  nodes: { id: string; x: number; y: number }[];
  /** Between positions in `nodes`. If the cluster has too many, only those of a spanning tree. */
  edges: { source: number; target: number; distance: number }[];
  linkCount: number;
}

/** With more links than this for each case, a network is a ball in which nothing can be seen. */
const MAX_LINKS_PER_NODE = 6;
const TICKS = 250;

export async function layOut(
  cluster: Samples,
  options: Measure,
  threshold: number,
): Promise<Network> {
  const count = cluster.ids.length;
  const distances = await cluster.matrix(options);
  const linkCount = distances.filter((distance) => distance <= threshold).length;
  let edges: Network['edges'] = [];
  if (linkCount > MAX_LINKS_PER_NODE * count) {
    const positions = new Map(cluster.ids.map((id, position) => [id, position]));
    edges = (await cluster.spanningTree(options)).map(({ source, target, distance }) => ({
      source: positions.get(source)!,
      target: positions.get(target)!,
      distance,
    }));
  } else {
    for (let source = 0; source < count; source++) {
      for (let target = source + 1; target < count; target++) {
        const distance = distanceAt(distances, count, source, target);
        if (distance <= threshold) edges.push({ source, target, distance });
      }
    }
  }

  // d3 gives a start to nodes that are at NaN, and replaces the ends of the links that it is given.
  const nodes = cluster.ids.map((id) => ({ id, x: NaN, y: NaN }));
  const springs = forceLink(edges.map((edge) => ({ ...edge })));
  forceSimulation(nodes)
    .force(
      'link',
      springs.distance(({ distance }) => 20 + (25 * distance) / (threshold || 1)),
    )
    .force('charge', forceManyBody().strength(-70))
    .force('collide', forceCollide(9))
    // The picture is wider than it is tall.
    .force('x', forceX().strength(0.03))
    .force('y', forceY().strength(0.08))
    .stop()
    .tick(TICKS);
  return { nodes, edges, linkCount };
}
