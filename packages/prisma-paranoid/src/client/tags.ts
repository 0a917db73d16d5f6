import type { Args } from '../args.ts';
import type { Intent, View } from '../rewrite/plan.ts';

// `$withDeleted()`, `$onlyDeleted()` and the added methods reach the query hook as tags in the
// arguments. Prisma clones the arguments for each extension, and only string keys survive. The
// secret stops a request body from forging a tag.
let secret: string | undefined;

function seal(word: string): string {
  // Some edge runtimes do not allow random numbers while a module loads.
  secret ??= crypto.randomUUID();
  return `${word}:${secret}`;
}

/** The outermost view wins, as it is the first to see the arguments. */
export function withView(view: View, args: Args): Args {
  return { $view: seal(view), ...args };
}

export function withIntent(intent: Intent, args: Args): Args {
  return { ...args, $intent: seal(intent) };
}

export function asPrune(before: Date, args: Args): Args {
  return withIntent('force', { ...args, $before: before });
}

export interface Tags {
  view?: View;
  intent?: Intent;
  pruneBefore?: Date;
}

/** A tag without the secret stays in the arguments, where Prisma rejects it. */
export function readTags(tagged: Args): Tags & { args: Args } {
  if (!('$view' in tagged || '$intent' in tagged)) return { args: tagged };
  const args = { ...tagged };
  const take = <Word extends string>(key: string, words: Word[]): Word | undefined => {
    const word = words.find((word) => args[key] === seal(word));
    if (word) delete args[key];
    return word;
  };
  const view = take('$view', ['withDeleted', 'onlyDeleted']);
  const intent = take('$intent', ['force', 'restore']);
  const pruneBefore = intent && (args.$before as Date | undefined);
  if (pruneBefore) delete args.$before;
  return { args, view, intent, pruneBefore };
}

/**
 * On a read through a view, once it is rewritten. A replica that has this extension too must not
 * filter it again. The value is undefined, so a plain replica ignores it and JSON cannot forge it.
 */
export const unfilteredTag = '$unfiltered';

/**
 * On a write that takes several queries, until the last hook removes it. If an extension sends
 * the write to another client, Prisma rejects the unknown argument before it can run alone.
 */
export const stepsTag = '$paranoidSteps';

export function without(tag: string, args: Args): Args {
  if (!(tag in args)) return args;
  const rest = { ...args };
  delete rest[tag];
  return rest;
}
