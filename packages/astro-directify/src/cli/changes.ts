import { chmodSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import { DirectifyError } from '../errors.ts';
import { messages } from '../messages.ts';
import { relativePath } from '../project/files.ts';

export interface Change {
  path: string;
  before?: string;
  after: string;
}

function save({ path, before, after }: Change): void {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, after);
  if (before !== undefined) chmodSync(draft, statSync(path).mode);
  renameSync(draft, path);
}

const toPatch = (name: string, { before, after }: Change): string =>
  createTwoFilesPatch(
    before === undefined ? '/dev/null' : `a/${name}`,
    `b/${name}`,
    before ?? '',
    after,
  );

/**
 * Converts each file, and then writes the changes or shows them as a diff. A file whose conversion
 * throws a `DirectifyError` is reported and left untouched. Returns the number of such files.
 */
export function changeFiles(
  root: string,
  paths: string[],
  convert: (path: string) => Change[],
  write: boolean,
): number {
  const changes = new Map<string, Change>();
  let failures = 0;
  for (const path of paths) {
    try {
      for (const change of convert(path)) changes.set(relativePath(root, change.path), change);
    } catch (error) {
      if (!(error instanceof DirectifyError)) throw error;
      console.error(messages.untouched(error));
      failures++;
    }
  }

  for (const [name, change] of changes) {
    if (write) save(change);
    console.log(write ? messages.wrote(name) : toPatch(name, change));
  }
  if (!write) console.error(messages.wouldChange(changes.size));
  return failures;
}
