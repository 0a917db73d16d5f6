import { trySchema } from '../check/check.ts';
import type { CheckOptions } from '../check/check.ts';
import type { Finding } from '../check/issues.ts';
import type { Config } from '../config.ts';
import { allOf, badOption, located, partlyCheckedWarning, schemaIssue } from '../messages.ts';
import type { Task } from '../task.ts';
import type { Path, Position, SectionInfo } from '../types.ts';
import { follow } from './file.ts';
import type { ParsedFile } from './read-file.ts';
import { maskSecrets } from './secrets.ts';
import type { Secret } from './secrets.ts';

/** A Config, and the files as they were when it was made. */
export interface Snapshot {
  config: Config;
  files: ParsedFile[];
  secrets: Secret[];
}

/**
 * Returns the position of a section. With a `path` from `explain`, it returns the position of that
 * value in the section.
 */
export function positionOf(files: ParsedFile[], section: SectionInfo, path: Path = []): Position {
  const parsed = Array.isArray(section?.location) ? files[section.layer ?? 0] : undefined;
  if (!parsed) throw badOption('the section of an entry from explain()', section, ['section']);
  // The path starts with the plain keys that lead to the section, so do not follow those twice.
  const shared = section.location.reduce(
    (count, key) => (key === path[count] ? count + 1 : count),
    0,
  );
  const { node } = follow(parsed.root, [...section.location, ...path.slice(shared)]);
  return parsed.file.position(node.offset);
}

/** Returns the position of an issue, and its message with the values of variables masked. */
export function placeFinding(
  { files, secrets }: Snapshot,
  { cause, path, message }: Finding,
): { position: Position; message: string } {
  return { position: positionOf(files, cause, path), message: maskSecrets(message, path, secrets) };
}

export function* enforceSchema(snapshot: Snapshot, options: CheckOptions): Task<void> {
  const { findings, exhaustive } = yield* trySchema(snapshot.config, options);
  const errors = findings.map((finding) => {
    const { position, message } = placeFinding(snapshot, finding);
    return located(schemaIssue(message, finding.when, finding.path), position);
  });
  if (errors.length > 0) throw allOf(errors);
  if (!exhaustive) process.emitWarning(partlyCheckedWarning);
}
