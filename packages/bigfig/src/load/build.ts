import { Config } from '../config.ts';
import { BigfigError } from '../errors.ts';
import { layer } from '../layer.ts';
import { range, rollout, semver } from '../match/index.ts';
import { notPlain } from '../messages.ts';
import { OPTIONS_KEY } from '../parse/layers.ts';
import { DEFAULT_PREFIX } from '../parse/settings.ts';
import { inspect } from '../read/inspect.ts';
import type { ConfigOptions, Path } from '../types.ts';
import { isPlain } from '../values/kinds.ts';
import { follow } from './file.ts';
import { warnOfUnindented } from './indentation.ts';
import type { ParsedFile } from './read-file.ts';
import { toSource } from './to-source.ts';
import type { MapText } from './to-source.ts';
import { convert, expand, inferTypes, soleVariable } from './variables.ts';
import type { Env } from './variables.ts';

const matchers = new Map(Object.entries({ range, rollout, semver }));

const isMatcherName = (text: string, path: Path): boolean =>
  path.length === 3 && path[0] === OPTIONS_KEY && path[1] === 'dimensions' && matchers.has(text);

/** Gives an error of the core its place: by its layer, or else in the last `__options` with its path. */
function locate(error: unknown, files: ParsedFile[], index?: number): unknown {
  if (!(error instanceof BigfigError) || error.file) return error;
  const isDeclaration = error.code === 'INVALID_OPTION' && error.path[0] === 'dimensions';
  const path = isDeclaration ? [OPTIONS_KEY, ...error.path] : error.path;
  const parsed = isDeclaration
    ? files.findLast(({ root }) => follow(root, path).found)
    : files[index ?? error.layer ?? 0];
  return parsed ? parsed.file.locate(error, follow(parsed.root, path).node.offset) : error;
}

function prefixOf(files: ParsedFile[], options: ConfigOptions): string {
  const inlinePrefix = files
    .map(({ root }) => follow(root, [OPTIONS_KEY, 'prefix']))
    .find(({ found }) => found);
  return options.prefix ?? String(inlinePrefix?.node.content ?? DEFAULT_PREFIX);
}

function construct(files: ParsedFile[], options: ConfigOptions, mapText: MapText): Config {
  const prefix = prefixOf(files, options);
  const sources = files.map((parsed, index) => {
    try {
      const source = toSource(parsed, prefix, (text, path) =>
        isMatcherName(text, path) ? matchers.get(text) : mapText(text, path),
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

/** The Config of some parsed files, with their variables filled in. */
export function buildConfig(
  files: ParsedFile[],
  options: ConfigOptions,
  env: Env | undefined,
): Config {
  const prefix = prefixOf(files, options);
  for (const file of files) warnOfUnindented(file, prefix);
  if (!env) return construct(files, options, (text) => text);
  const typedName = (text: string, path: Path): string | undefined =>
    path[0] === OPTIONS_KEY ? undefined : soleVariable(text);

  // Which value a variable overrides is known only once the sections are in order. So a first
  // Config is made with stand-ins, and the second pass meets the variables in the same order.
  const types = new Map<unknown, string>();
  const draft = construct(files, options, (text, path) => {
    const expanded = expand(text, env, path);
    if (!typedName(text, path)) return expanded;
    const standIn = Symbol();
    types.set(standIn, 'string');
    return standIn;
  });
  if (types.size === 0) return draft;
  inferTypes(inspect(draft, 'config').sections, types);

  const inOrder = types.values();
  return construct(files, options, (text, path) => {
    const expanded = expand(text, env, path);
    const name = typedName(text, path);
    return name ? convert(expanded, inOrder.next().value!, name, path) : expanded;
  });
}
