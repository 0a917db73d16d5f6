/** The distance of two sequences, in a matrix of `count` as the library gives it. */
export function distanceAt(distances: Float64Array, count: number, x: number, y: number): number {
  const [i, j] = [Math.min(x, y), Math.max(x, y)];
  return i === j ? 0 : distances[(i * (2 * count - i - 1)) / 2 + j - i - 1]!;
}

export interface Step {
  node: number;
  /** The nearest of the nodes before it, and how far that is. */
  parent: number;
  distance: number;
}

/** Prim's minimum spanning tree. Its order keeps every cluster together, at any threshold. */
export function primOrder(distances: Float64Array, count: number): Step[] {
  const waiting = Array.from({ length: count }, (_, node) => ({
    node,
    parent: 0,
    distance: Infinity,
  }));
  const steps: Step[] = [];
  while (waiting.length > 0) {
    const next = waiting.reduce((best, step) => (step.distance < best.distance ? step : best));
    waiting.splice(waiting.indexOf(next), 1);
    steps.push(next);
    for (const step of waiting) {
      const distance = distanceAt(distances, count, next.node, step.node);
      if (distance < step.distance) Object.assign(step, { parent: next.node, distance });
    }
  }
  return steps;
}
