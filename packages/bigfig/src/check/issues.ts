import type { Section } from '../parse/sections.ts';
import type { AnyConfig, Inspection } from '../read/inspect.ts';
import { Lookup } from '../read/lookup.ts';
import type { Context, Path } from '../types.ts';
import { isPlain } from '../values/kinds.ts';
import { chooseContexts } from './contexts.ts';
import { validate } from './schema.ts';
import type { Schema } from './schema.ts';
import type { Space } from './space.ts';

/** What the schema says of the result for a context. */
export interface Issue {
  context: Context;
  path: string[];
  message: string;
}

/** Of the sections that matched, those that made the value at a path, or the object that lacks it. */
export function causesOf(path: Path, matched: Section[]): Section[] {
  let writes = matched.map((section) => ({ section, value: section.body as unknown }));
  for (const key of path) {
    const below = writes.flatMap(({ section, value }) =>
      isPlain(value) && Object.hasOwn(value, key) ? { section, value: value[key] } : [],
    );
    if (below.length === 0) break;
    // A non-object replaces all that came before it.
    writes = below.slice(
      Math.max(
        0,
        below.findLastIndex(({ value }) => !isPlain(value)),
      ),
    );
  }
  return writes.map(({ section }) => section);
}

/** Tries the schema. A fault that many contexts share is given once, with the simplest of them. */
export async function findIssues(
  config: AnyConfig,
  { sections, builtIn }: Inspection,
  schema: Schema,
  space: Space,
): Promise<{ issues: Issue[]; exhaustive: boolean }> {
  const { contexts, exhaustive } = chooseContexts(sections, space);
  const lookup = new Lookup(sections);
  const numbers = new Map(sections.map((section, position) => [section, position]));
  const issues = new Map<string, Issue>();
  for (const context of contexts.sort((a, b) => Object.keys(a).length - Object.keys(b).length)) {
    const found = await validate(schema, config.read(context));
    const matched = found.length > 0 ? lookup.positions(context).map((at) => sections[at]!) : [];
    for (const { path, message } of found) {
      const key = JSON.stringify([
        path,
        message,
        causesOf(path, matched).map((each) => numbers.get(each)),
      ]);
      if (!issues.has(key)) issues.set(key, { context: { ...context }, path, message });
    }
  }
  return { issues: [...issues.values()], exhaustive: exhaustive && builtIn.matcher };
}
