import type { Section } from '../parse/sections.ts';
import { childWrites, rootWrites } from '../read/writes.ts';
import type { Write } from '../read/writes.ts';
import type { Context } from '../types.ts';
import { isEmpty, isPlain } from '../values/kinds.ts';
import { explore } from './explore.ts';
import type { Space } from './space.ts';
import { judge } from './winners.ts';

/** A subtree with this few outcomes is explored whole, even when the budget is spent. */
const MIN_SHARE = 16;

/** The contexts to validate: one for each outcome if the budget allows, or else subtree by subtree. */
export function chooseContexts(
  sections: Section[],
  space: Space,
): { contexts: Context[]; exhaustive: boolean } {
  const whole = explore(sections, space, space.budget);
  if (whole && !whole.unlisted) {
    return { contexts: whole.outcomes.map(({ context }) => context), exhaustive: true };
  }

  const chosen = new Map<string, Context>();
  function choose(context: Context): void {
    chosen.set(
      JSON.stringify(
        Object.keys(context)
          .sort()
          .map((name) => [name, String(context[name])]),
      ),
      context,
    );
  }

  function isAllowed(context: Context): boolean {
    return Object.entries(context).every(
      ([name, value]) => space.given(name)?.map(String).includes(String(value)) ?? true,
    );
  }

  function visit(writes: Write[], share: number): void {
    const writers = writes.map(({ section }) => section);
    const found = explore(writers, space, Math.max(share, MIN_SHARE));
    for (const { context } of found?.outcomes ?? []) choose(context);
    if (found && !found.unlisted) return;
    // Too many combinations: each value that is set here is still seen once.
    const verdictOf = judge(writers, space);
    for (const [at, { value }] of writes.entries()) {
      const { witness } = isPlain(value) && !isEmpty(value) ? {} : verdictOf(at);
      if (witness && isAllowed(witness)) choose({ ...space.defaults, ...witness });
    }
    visitChildren(writes, share);
  }

  /** The simplest subtrees go first, and leave what they do not need to the others. */
  function visitChildren(writes: Write[], share: number): void {
    const children = [...childWrites(writes).values()].sort((a, b) => a.length - b.length);
    const end = chosen.size + share;
    for (const [index, child] of children.entries()) {
      visit(child, Math.floor((end - chosen.size) / (children.length - index)));
    }
  }

  for (const { context } of whole?.outcomes ?? [{ context: space.defaults }]) choose(context);
  visitChildren(rootWrites(sections), space.budget);
  return { contexts: [...chosen.values()], exhaustive: false };
}
