import { badOption, emptiedFile } from '../messages.ts';
import type { Task } from '../task.ts';
import { Mapping } from './file.ts';
import { hasBuiltInFormat, readParsed, toFileSpec } from './read-file.ts';
import type { FileSpec, Parse, ParsedFile } from './read-file.ts';

export type Files = string | URL | readonly (string | URL)[];

export function toFileSpecs(files: Files): FileSpec[] {
  const specs = [files].flat().map(toFileSpec);
  if (specs.length === 0) throw badOption('at least one file', files, ['files']);
  return specs;
}

const hasValues = ({ root: { content } }: ParsedFile): boolean =>
  content instanceof Mapping && content.size > 0;

/**
 * Reads and parses each file. On a reload, `previous` is the files of the last successful load. A
 * file that had values and is now empty is an error, because a command such as
 * `render > config.yaml` leaves it empty until the command finishes.
 */
export function* readFiles(
  specs: FileSpec[],
  parse?: Parse,
  previous: ParsedFile[] = [],
): Task<ParsedFile[]> {
  const parsesAll = specs.every(hasBuiltInFormat);
  const files: ParsedFile[] = [];
  for (const [index, spec] of specs.entries()) {
    const parsed = yield* readParsed(
      spec,
      parsesAll || !hasBuiltInFormat(spec) ? parse : undefined,
    );
    const isEmpty = !parsed.isMissing && parsed.file.text.trim() === '';
    if (isEmpty && previous[index] && hasValues(previous[index])) {
      throw parsed.file.locate(emptiedFile());
    }
    files.push(parsed);
  }
  return files;
}
