import { causesOf, findIssues } from '../check/issues.ts';
import { printContext } from '../check/print.ts';
import type { Schema } from '../check/schema.ts';
import { Space } from '../check/space.ts';
import type { SpaceOptions } from '../check/space.ts';
import type { Config } from '../config.ts';
import { allOf, badOption, located, partlyCheckedWarning, schemaIssue } from '../messages.ts';
import { describe } from '../parse/sections.ts';
import { inspect } from '../read/inspect.ts';
import type { AnyConfig } from '../read/inspect.ts';
import { Lookup } from '../read/lookup.ts';
import type { Context, Path, Position, SectionInfo } from '../types.ts';
import { follow } from './file.ts';
import type { ParsedFile } from './read-file.ts';

/** A Config, and the files as they were when it was made. */
export interface Snapshot {
  config: Config;
  files: ParsedFile[];
}

/** Where a section is written, or with `path` (as `explain` gives it) its value at that path. */
export function positionOf(files: ParsedFile[], section: SectionInfo, path: Path = []): Position {
  const parsed = Array.isArray(section?.location) ? files[section.layer ?? 0] : undefined;
  if (!parsed) throw badOption('the section of an entry from explain()', section, ['section']);
  // The plain keys that lead to the section are the start of the path.
  const shared = section.location.reduce(
    (count, key) => (key === path[count] ? count + 1 : count),
    0,
  );
  const { node } = follow(parsed.root, [...section.location, ...path.slice(shared)]);
  return parsed.file.position(node.offset);
}

/** For the issues of a schema, the section that is most to blame: the last to write there. */
export function blamer(config: AnyConfig): (context: Context, path: Path) => SectionInfo {
  const { sections } = inspect(config, 'config');
  const lookup = new Lookup(sections);
  return (context, path) => {
    const causes = causesOf(
      path,
      lookup.positions(context).map((at) => sections[at]!),
    );
    // An empty layer matches always, and is to blame for nothing.
    return describe(causes.findLast(({ body }) => Object.keys(body).length > 0) ?? causes[0]!);
  };
}

export async function enforceSchema(
  { config, files }: Snapshot,
  schema: Schema,
  options: SpaceOptions,
): Promise<void> {
  const inspection = inspect(config, 'config');
  const { issues, exhaustive } = await findIssues(
    config,
    inspection,
    schema,
    new Space(options, [inspection.settings]),
  );
  const blame = blamer(config);
  const errors = issues.map(({ context, path, message }) =>
    located(
      schemaIssue(message, printContext(context), path),
      positionOf(files, blame(context, path), path),
    ),
  );
  if (errors.length > 0) throw allOf(errors);
  if (!exhaustive) process.emitWarning(partlyCheckedWarning);
}
