import type { Section } from '../parse/sections.ts';
import { isPlain } from '../values/kinds.ts';
import { merge } from '../values/merge.ts';

/**
 * A write is the value that one section sets at one path. To analyse a source, we list the writes
 * to each path in the order that their sections apply.
 */
export interface Write<Writer = Section> {
  section: Writer;
  value: unknown;
  /**
   * True if the section sets a key above this path to the non-object `value`, which removes
   * whatever was at this path.
   */
  isAbove: boolean;
}

export const rootWrites = <Writer extends Pick<Section, 'body'>>(
  sections: Writer[],
): Write<Writer>[] => sections.map((section) => ({ section, value: section.body, isAbove: false }));

/**
 * Takes the writes to a path, and returns the writes to each key directly below it, in the same
 * order.
 */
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

/**
 * Applies the writes in order with the built-in merge, and returns a copy of the resulting value.
 */
export const resolve = (writes: Write[]): unknown =>
  writes.reduce<unknown>(
    (base, { value, isAbove }) => (isAbove ? undefined : merge(base, value)),
    undefined,
  );
