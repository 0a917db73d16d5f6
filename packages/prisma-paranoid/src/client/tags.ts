import type { Args } from '../args.ts';
import type { Intent, View } from '../rewrite/plan.ts';

// Views and the added methods reach the query hook through the arguments: Prisma clones them for
// each extension, and only string keys survive. The secret keeps a request body from posing as one.
let secret: string | undefined;

function seal(word: string): string {
  // Some edge runtimes refuse random numbers while a module loads.
  return `${word}:${(secret ??= crypto.randomUUID())}`;
}

/** The outermost view wins, as it is the first to see the arguments. */
export function withView(view: View, args: Args): Args {
  return { $view: seal(view), ...args };
}

export function withIntent(intent: Intent, args: Args): Args {
  return { ...args, $intent: seal(intent) };
}

export interface Tags {
  view?: View;
  intent?: Intent;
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
  return {
    args,
    view: take('$view', ['withDeleted', 'onlyDeleted']),
    intent: take('$intent', ['force', 'restore']),
  };
}
