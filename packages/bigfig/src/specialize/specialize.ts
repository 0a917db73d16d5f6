import { badOption, misplacedOpenWarning, unknownName } from '../messages.ts';
import { compareLists, depthOf } from '../parse/order.ts';
import type { Clause } from '../parse/query.ts';
import type { Model } from '../read/model.ts';
import { accepts, hasBuiltInMatcher, hasBuiltInMerge } from '../read/model.ts';
import { toContext } from '../read/context.ts';
import { fillRank, placesIn } from '../read/ranks.ts';
import { isNearMiss } from '../spelling.ts';
import type { Context, SpecializeOptions, Tree } from '../types.ts';
import { copy } from '../values/copy.ts';
import { simplify } from './simplify.ts';
import type { Remainder } from './simplify.ts';
import { removeUnreadable } from './unreadable.ts';
import { writeSource } from './write.ts';

/**
 * Returns the dimensions that a context does not name. Throws if a key looks like a typo of one,
 * because that dimension would stay open and its sections would be sent.
 */
function unnamedDimensions(context: Context, names: string[]): Set<string> {
  // An instance may decide a dimension through a getter.
  const decides = (name: string): boolean =>
    Object.hasOwn(context, name) || (name in context && !(name in Object.prototype));
  const open = names.filter((name) => !decides(name));
  for (const key in context) {
    const meant = names.includes(key) ? undefined : open.find((name) => isNearMiss(key, name));
    if (meant) throw unknownName('dimension', key, [meant], ['context', key]);
  }
  return new Set(open);
}

function checkOpen(open: unknown): Set<string> {
  if (Array.isArray(open) && open.every((name) => typeof name === 'string')) return new Set(open);
  throw badOption('an array of dimension names', open, ['open']);
}

/**
 * Warns if the caller seems to have misspelt or misplaced `open`. Without that option, the server's
 * sections may be sent.
 */
function warnOfMisplacedOpen(
  settings: Model['settings'],
  context: Context,
  options?: object,
): void {
  // Only a replaced matcher has a use for other options.
  const hasUnusedOptions =
    hasBuiltInMatcher(settings) && Object.keys(options ?? {}).some((key) => key !== 'open');
  const isInContext = Array.isArray(context.open) && !settings.dimensions.has('open');
  if (hasUnusedOptions || isInContext) console.warn(misplacedOpenWarning);
}

export function specialize(model: Model, partial: object, options?: SpecializeOptions): Tree {
  const { settings, sections, ranks } = model;
  const context = toContext(partial, settings.dimensions);
  if (options?.open == null) warnOfMisplacedOpen(settings, context, options);
  const open =
    options?.open == null
      ? unnamedDimensions(context, [...settings.dimensions.keys()])
      : checkOpen(options.open);
  const isOpen = ({ dimension }: Clause): boolean => open.has(dimension.name);
  const place = placesIn(context, settings.dimensions.values());

  let remainders: Remainder[] = sections
    .flatMap((section, position) => {
      const decided = section.clauses.filter((clause) => !isOpen(clause));
      if (position === 0 || !accepts(settings, decided, partial, options)) return [];
      const rank = ranks?.[position] ?? [position];
      return {
        clauses: section.clauses.filter(isOpen),
        body: copy(section.body),
        rank:
          section.rank &&
          fillRank(rank, section, (each) => (isOpen(each) ? each.dimension.name : place(each))),
        // For ranked sections on an open dimension, assume that the reader passes one value and not
        // an array. The value that is deeper in the hierarchy then applies later.
        order: fillRank(rank, section, (each) => (isOpen(each) ? depthOf(each) + 1 : place(each))),
      };
    })
    .sort((a, b) => compareLists(a.order, b.order));

  const root = copy(sections[0]!.body);
  // A replaced merger may need the values that later sections override.
  if (hasBuiltInMerge(settings)) {
    removeUnreadable([{ clauses: [], body: root }, ...remainders], hasBuiltInMatcher(settings));
    remainders = simplify(root, remainders);
  }
  return writeSource(root, remainders, settings);
}
