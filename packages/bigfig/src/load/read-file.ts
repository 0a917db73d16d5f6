import { readFileSync, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MAX_FILE_BYTES, MAX_VALUES } from '../limits.ts';
import { BigfigError } from '../errors.ts';
import {
  badOption,
  fileTooLarge,
  located,
  syntax,
  tooManyValues,
  unknownFormat,
  unreadableFile,
} from '../messages.ts';
import { wait } from '../task.ts';
import type { Task } from '../task.ts';
import { Walk } from '../values/copy.ts';
import { isPlain } from '../values/kinds.ts';
import { decode } from './decode.ts';
import { Mapping, SourceFile } from './file.ts';
import type { Node } from './file.ts';
import { parseJson } from './json.ts';
import { parseYaml } from './yaml.ts';

export type Parse = (text: string, file: string) => unknown;

export interface FileSpec {
  /** The path as the user wrote it, for messages. */
  name: string;
  path: string;
  optional: boolean;
}

export interface ParsedFile {
  file: SourceFile;
  root: Node;
  /** True for an optional file that does not exist. */
  isMissing?: boolean;
}

const parsers = new Map([
  ['', parseYaml],
  ['.yaml', parseYaml],
  ['.yml', parseYaml],
  ['.json', parseJson],
  ['.jsonc', parseJson],
]);

const extensionOf = ({ path }: FileSpec): string => extname(path).toLowerCase();

export const hasBuiltInFormat = (spec: FileSpec): boolean => parsers.has(extensionOf(spec));

export function toFileSpec(given: unknown, index: number): FileSpec {
  // In a URL, the trailing `?` of an optional file is an empty query, which `fileURLToPath` drops.
  const text =
    given instanceof URL ? fileURLToPath(given) + (given.href.endsWith('?') ? '?' : '') : given;
  if (typeof text !== 'string' || !text) {
    throw badOption('a path or a file URL', given, ['files', String(index)]);
  }
  const name = text.replace(/\?$/, '');
  return { name, path: resolve(name), optional: name !== text };
}

/**
 * Runs the user's parser. It returns no positions, so every node points to the start of the file.
 */
function* parseCustom(file: SourceFile, parse: Parse): Task<Node> {
  const walk = new Walk();
  let count = 0;
  function toNode(value: unknown): Node {
    if (count++ > MAX_VALUES) throw tooManyValues([]);
    if (!isPlain(value) && !Array.isArray(value)) return { offset: 0, content: value };
    const children = walk.map(value, toNode) as Node[];
    return {
      offset: 0,
      content: Array.isArray(value) ? children : new Mapping(Object.entries(children)),
    };
  }
  try {
    return toNode((yield* wait(parse(file.text, file.name))) ?? null);
  } catch (cause) {
    if (cause instanceof BigfigError) throw file.locate(cause);
    // Parsers put the position on their errors under different names.
    const {
      message,
      lineNumber,
      columnNumber,
      line = lineNumber,
      column = columnNumber,
    } = Object(cause);
    // Later lines of the message may quote the file, which can contain secrets.
    const error = syntax(String(message ?? cause).split('\n')[0]!);
    // The cause may quote the file too. Make it a getter, because Node does not call getters when
    // it prints an uncaught error.
    Object.defineProperty(error, 'cause', { get: () => cause });
    throw located(error, { file: file.name, line: Number(line) || 1, column: Number(column) || 1 });
  }
}

/** Reads and parses a file. A missing optional file sets nothing. */
export function* readParsed(spec: FileSpec, parse: Parse | undefined): Task<ParsedFile> {
  const unread = new SourceFile(spec.name);
  const parser = parsers.get(extensionOf(spec));
  let bytes: Uint8Array | undefined;
  try {
    if (statSync(spec.path).size <= MAX_FILE_BYTES) bytes = readFileSync(spec.path);
  } catch (cause) {
    const error = cause as NodeJS.ErrnoException;
    if (spec.optional && error.code === 'ENOENT') {
      return { file: unread, root: { offset: 0, content: null }, isMissing: true };
    }
    throw unread.locate(unreadableFile(error, spec.path));
  }
  if (!bytes) throw unread.locate(fileTooLarge());
  const file = decode(spec.name, bytes);
  if (parse) return { file, root: yield* parseCustom(file, parse) };
  if (!parser) throw file.locate(unknownFormat(extensionOf(spec)));
  return { file, root: parser(file) };
}
