import { unknownName } from '../messages.ts';
import { compareLists, depthOf } from '../parse/order.ts';
import type { Clause } from '../parse/query.ts';
import type { Model } from '../read/model.ts';
import { accepts, mergesPlainly } from '../read/model.ts';
import { toContext } from '../read/context.ts';
import { fillRank, placesIn } from '../read/ranks.ts';
import { isNearMiss } from '../spelling.ts';
import type { CallOptions, Context, Tree } from '../types.ts';
import { copy } from '../values/copy.ts';
import { simplify } from './simplify.ts';
import type { Remainder } from './simplify.ts';
import { writeSource } from './write.ts';

/** The dimensions that a context leaves open. A misspelt one would send all of its sections. */
function openDimensions(context: Context, names: string[]): Set<string> {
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

export function specialize(model: Model, partial: object, options?: CallOptions): Tree {
  const { settings, sections, ranks } = model;
  const context = toContext(partial, settings.dimensions);
  const open = openDimensions(context, [...settings.dimensions.keys()]);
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
        // With one value in a context, the deeper of two that match applies later.
        order: fillRank(rank, section, (each) => (isOpen(each) ? depthOf(each) + 1 : place(each))),
      };
    })
    .sort((a, b) => compareLists(a.order, b.order));

  const root = copy(sections[0]!.body);
  if (mergesPlainly(settings)) remainders = simplify(root, remainders);
  return writeSource(root, remainders, settings);
}
