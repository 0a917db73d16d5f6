export const formatCount = (count: number): string => count.toLocaleString('en-US');

export function formatDistance(distance: number): string {
  if (Number.isNaN(distance)) return 'undefined';
  if (distance === Infinity) return '∞';
  return String(Number.isInteger(distance) ? distance : Number(distance.toPrecision(3)));
}

export const formatShare = (share: number): string => `${Number((100 * share).toFixed(1))}%`;

export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first few, and how many more there are. */
export function listOf(items: string[], most = 5): string {
  const rest = items.length > most ? ` and ${formatCount(items.length - most)} more` : '';
  return items.slice(0, most).join(', ') + rest;
}
