import { toList } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import { placeOf } from '../schema/graph.ts';
import type { Relation } from '../schema/graph.ts';

export type Write = [key: string, value: unknown];

const additions = ['create', 'createMany'];

/**
 * Prisma runs the nested writes on a relation in the order of their keys. A soft `deleteMany`
 * becomes an `updateMany`, so one key can be needed twice. Adjacent writes with the same key are
 * merged. Other writes are split into several objects, which run one after another.
 */
export function inOrder(relation: Relation, writes: Write[], canSplit: boolean): Args[] {
  const steps: Args[] = [{}];
  for (const [key, value] of writes) {
    const step = steps.at(-1)!;
    const keys = Object.keys(step);
    const since = keys.slice(keys.indexOf(key) + 1);
    // An update targets one existing row. If it is moved before a create, it either has the same
    // effect, or fails because the row does not exist yet.
    const movable = !canSplit && key === 'update' && since.every((k) => additions.includes(k));
    if (!(key in step)) step[key] = value;
    else if (relation.list && (since.length === 0 || movable)) {
      step[key] = [...toList(step[key]), ...toList(value)];
    } else if (canSplit) steps.push({ [key]: value });
    else throw errors.unorderable(placeOf(relation), key);
  }
  return steps;
}
