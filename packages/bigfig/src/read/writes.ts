import type { Section } from '../parse/sections.ts';
import { isPlain } from '../values/kinds.ts';
import { merge } from '../values/merge.ts';

/** What one section does to one path. */
export interface Write<Writer = Section> {
  section: Writer;
  value: unknown;
  /** If true, `value` is a non-object further up, which removes whatever lay at this path. */
  isAbove: boolean;
}

export const rootWrites = <Writer extends Pick<Section, 'body'>>(
  sections: Writer[],
): Write<Writer>[] => sections.map((section) => ({ section, value: section.body, isAbove: false }));

/** From the writes to a path, those to each key below it, in the same order. */
export function childWrites<Writer>(writes: Write<Writer>[]): Map<string, Write<Writer>[]> {
  const children = new Map<string, Write<Writer>[]>();
  const removals: Write<Writer>[] = [];
  for (const { section, value } of writes) {
    if (isPlain(value)) {
      for (const key of Object.keys(value)) {
        if (!children.has(key)) children.set(key, [...removals]);
        children.get(key)!.push({ section, value: value[key], isAbove: false });
      }
    } else {
      const removal = { section, value, isAbove: true };
      removals.push(removal);
      for (const list of children.values()) list.push(removal);
    }
  }
  return children;
}

/** Yields every path that the sections write, parents first, with the writes to that path. */
export function* writesByPath(sections: Section[]): Generator<{ path: string[]; writes: Write[] }> {
  function* visit(path: string[], writes: Write[]): ReturnType<typeof writesByPath> {
    yield { path, writes };
    for (const [key, below] of childWrites(writes)) yield* visit([...path, key], below);
  }
  yield* visit([], rootWrites(sections));
}

/** A copy of the value that these writes leave, by the built-in merge. */
export const resolve = (writes: Write[]): unknown =>
  writes.reduce<unknown>(
    (base, { value, isAbove }) => (isAbove ? undefined : merge(base, value)),
    undefined,
  );
