import { badRollout } from '../messages.ts';
import { markShipped } from './shipped.ts';
import { murmur3 } from './murmur3.ts';

export const BUCKETS = 100;

export function parseRollout(text: string): { name: string; from: number; to: number } {
  const [, name, start, end] = /^(.+):(\d*)\.\.(\d*)$/.exec(text) ?? [];
  const from = Number(start);
  const to = end === '' ? BUCKETS : Number(end);
  if (!name || from > to || to > BUCKETS) throw badRollout(text);
  return { name, from, to };
}

export const bucketOf = (name: string, id: unknown): number =>
  murmur3(`${name}:${String(id)}`) % BUCKETS;

/** A dimension of ids. `checkout:0..10` matches a stable 10% of them, and each name picks its own. */
export function rollout(text: string): (value: unknown) => boolean {
  const { name, from, to } = parseRollout(text);
  return (id) => {
    // With no id, all anonymous users would fall into one bucket.
    if (id === '' || !['string', 'number', 'bigint'].includes(typeof id)) return false;
    const bucket = bucketOf(name, id);
    return bucket >= from && bucket < to;
  };
}

markShipped('rollout', rollout);
