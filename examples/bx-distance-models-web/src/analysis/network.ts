import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { distanceAt } from './matrix.ts';
import type { Measure, Samples } from './settings.ts';

export interface Network {
  nodes: { id: string; x: number; y: number }[];
  /**
   * The links to draw, as positions in `nodes`. If there are too many, only those of the spanning
   * tree are included.
   */
  edges: { source: number; target: number; distance: number }[];
  linkCount: number;
}

/** With more links than this for each case, the drawing is too dense to read. */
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

  // d3 chooses a starting position for a node whose coordinates are NaN. It also modifies the link
  // objects, so pass it copies.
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
