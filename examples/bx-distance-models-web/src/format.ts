export const formatCount = (count: number): string => count.toLocaleString('en-US');

export function formatDistance(distance: number): string {
  if (Number.isNaN(distance)) return 'undefined';
  if (distance === Infinity) return '∞';
  return String(Number.isInteger(distance) ? distance : Number(distance.toPrecision(3)));
}
