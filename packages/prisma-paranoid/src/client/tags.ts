import type { Args } from '../args.ts';
import type { Intent, Visibility } from '../rewrite/plan.ts';

// `$withDeleted()`, `$onlyDeleted()` and the added methods tell the query hook about themselves
// with extra keys in the arguments, called tags. A symbol would be safer, but Prisma 5.22 to 7.10
// drop symbol keys when they clone the arguments for an extension. So each tag contains a secret,
// which stops a request body from forging it.
let secret: string | undefined;

function seal(word: string): string {
  // Some edge runtimes do not allow random numbers while a module loads.
  secret ??= crypto.randomUUID();
  return `${word}:${secret}`;
}

/**
 * An existing tag is kept, so `prune`, which tags its own queries, also works after
 * `$onlyDeleted()`.
 */
export function withVisibility(visibility: Visibility, args: Args): Args {
  return { $view: seal(visibility), ...args };
}

export function withIntent(intent: Intent, args: Args): Args {
  return { ...args, $intent: seal(intent) };
}

export function asPrune(before: Date, args: Args): Args {
  return withIntent('force', { ...args, $before: before });
}

export interface Tags {
  visibility?: Visibility;
  intent?: Intent;
  pruneBefore?: Date;
}

/** Removes and returns the tags. A tag without the secret is left for Prisma to reject. */
export function readTags(tagged: Args): Tags & { args: Args } {
  if (!('$view' in tagged || '$intent' in tagged)) return { args: tagged };
  const args = { ...tagged };
  const take = <Word extends string>(key: string, words: Word[]): Word | undefined => {
    const word = words.find((word) => args[key] === seal(word));
    if (word) delete args[key];
    return word;
  };
  const visibility = take('$view', ['withDeleted', 'onlyDeleted']);
  const intent = take('$intent', ['force', 'restore']);
  const pruneBefore = intent && (args.$before as Date | undefined);
  if (pruneBefore) delete args.$before;
  return { args, visibility, intent, pruneBefore };
}

/**
 * Added to a read through `$withDeleted()` or `$onlyDeleted()` after it is rewritten. It stops a
 * replica that also has this extension from filtering the read again. Its value is undefined, so a
 * plain replica ignores it, and JSON cannot forge it.
 */
export const unfilteredTag = '$unfiltered';

/**
 * Added to a write that needs several queries, and removed by the last hook. If an extension sends
 * the write to another client, Prisma rejects the unknown argument. So the write never runs without
 * its other queries.
 */
export const stepsTag = '$paranoidSteps';

export function without(tag: string, args: Args): Args {
  if (!(tag in args)) return args;
  const rest = { ...args };
  delete rest[tag];
  return rest;
}
