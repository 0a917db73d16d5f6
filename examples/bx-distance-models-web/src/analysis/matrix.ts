/** Looks up the distance between two samples in the library's matrix of `count` samples. */
export function distanceAt(distances: Float64Array, count: number, x: number, y: number): number {
  const [i, j] = [Math.min(x, y), Math.max(x, y)];
  return i === j ? 0 : distances[(i * (2 * count - i - 1)) / 2 + j - i - 1]!;
}

/**
 * Orders the samples as Prim's algorithm visits them. That keeps every cluster together at any
 * threshold.
 */
export function primOrder(distances: Float64Array, count: number): number[] {
  const waiting = Array.from({ length: count }, (_, node) => ({ node, distance: Infinity }));
  const order: number[] = [];
  while (waiting.length > 0) {
    const next = waiting.reduce((best, other) => (other.distance < best.distance ? other : best));
    waiting.splice(waiting.indexOf(next), 1);
    order.push(next.node);
    for (const other of waiting) {
      const distance = distanceAt(distances, count, next.node, other.node);
      if (distance < other.distance) other.distance = distance;
    }
  }
  return order;
}
