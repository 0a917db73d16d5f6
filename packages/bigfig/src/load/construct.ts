import { Config } from '../config.ts';
import { BigfigError } from '../errors.ts';
import { layer } from '../layer.ts';
import { range, rollout, semver } from '../match/index.ts';
import { notPlain } from '../messages.ts';
import { OPTIONS_KEY } from '../parse/layers.ts';
import { DEFAULT_PREFIX } from '../parse/settings.ts';
import type { ConfigOptions, Path } from '../types.ts';
import { isPlain } from '../values/kinds.ts';
import { follow } from './file.ts';
import type { ParsedFile } from './read-file.ts';
import { toSource } from './to-source.ts';
import type { MapText } from './to-source.ts';

const matchers = new Map(Object.entries({ range, rollout, semver }));

const isMatcherName = (text: string, path: Path): boolean =>
  path.length === 3 && path[0] === OPTIONS_KEY && path[1] === 'dimensions' && matchers.has(text);

/**
 * Adds a file position to an error from the Config constructor. The error's layer identifies the
 * file. An error in a dimension's declaration has no layer, so it goes to the last file that
 * declares that dimension.
 */
function locate(error: unknown, files: ParsedFile[], index?: number): unknown {
  if (!(error instanceof BigfigError) || error.file) return error;
  const isDeclaration = error.code === 'INVALID_OPTION' && error.path[0] === 'dimensions';
  const path = isDeclaration ? [OPTIONS_KEY, ...error.path] : error.path;
  const parsed = isDeclaration
    ? files.findLast(({ root }) => follow(root, path).found)
    : files[index ?? error.layer ?? 0];
  return parsed ? parsed.file.locate(error, follow(parsed.root, path).node.offset) : error;
}

export function prefixOf(files: ParsedFile[], options: ConfigOptions): string {
  const inlinePrefix = files
    .map(({ root }) => follow(root, [OPTIONS_KEY, 'prefix']))
    .find(({ found }) => found);
  return options.prefix ?? String(inlinePrefix?.node.content ?? DEFAULT_PREFIX);
}

/**
 * Builds a Config from parsed files, with `mapText` applied to each string. An error gets its file
 * position.
 */
export function construct(files: ParsedFile[], options: ConfigOptions, mapText: MapText): Config {
  const prefix = prefixOf(files, options);
  const sources = files.map((parsed, index) => {
    try {
      const source = toSource(parsed, prefix, (text, path, position) =>
        isMatcherName(text, path) ? matchers.get(text) : mapText(text, path, position),
      );
      if (!isPlain(source)) throw notPlain(source, []);
      return source;
    } catch (error) {
      throw locate(error, files, index);
    }
  });
  try {
    return new Config(layer(...sources), options as ConfigOptions<typeof DEFAULT_PREFIX>);
  } catch (error) {
    throw locate(error, files);
  }
}
