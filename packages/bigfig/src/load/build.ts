import type { BigfigError } from '../errors.ts';
import { allOf, located, locatedWarning, missingVariable } from '../messages.ts';
import { OPTIONS_KEY } from '../parse/layers.ts';
import { inspect } from '../read/inspect.ts';
import type { ConfigOptions, Context, Path, Position } from '../types.ts';
import { construct, prefixOf } from './construct.ts';
import type { ValueType } from './convert.ts';
import { warnOfUnindented } from './indentation.ts';
import { inferTypes } from './infer-types.ts';
import type { ParsedFile } from './read-file.ts';
import { reachableSymbols } from './required.ts';
import { secretsOf } from './secrets.ts';
import type { Snapshot } from './snapshot.ts';
import { parseTemplate } from './template.ts';
import type { Variable } from './template.ts';
import { fill } from './variables.ts';
import type { Env, FillOptions, Filled } from './variables.ts';

export interface BuildOptions {
  config: ConfigOptions;
  env?: Env;
  /**
   * Returns the `values` option. It receives the names of the dimensions, which are known only
   * after parsing.
   */
  valuesFor(names: string[]): Context | undefined;
  mask?: boolean;
}

/** A string in a file that contains variables. */
interface Site {
  parts: (string | Variable)[];
  path: Path;
  position: Position;
  /**
   * Takes the place of the value in a draft Config, while its type is unknown or a variable is
   * missing.
   */
  placeholder: symbol;
  filled: Filled;
}

/**
 * Returns an error for each variable that has an invalid value, or that is missing where a read can
 * reach it.
 */
function errorsOf(sites: Site[], reachable: Set<unknown>): BigfigError[] {
  const reported = new Set<string>();
  return sites.flatMap(({ filled: { error, missing = [] }, path, position, placeholder }) => {
    const names = reachable.has(placeholder) ? missing.filter((name) => !reported.has(name)) : [];
    for (const name of names) reported.add(name);
    const errors = error ? [error] : [...new Set(names)].map((name) => missingVariable(name, path));
    return errors.map((each) => located(each, position));
  });
}

/**
 * Builds a Config with its variables filled in. Two things are known only after the sections are
 * parsed and ordered: which value a variable overrides, and whether a read can reach it. So this
 * first builds draft Configs, with a placeholder symbol for each such value.
 */
function buildWithVariables(
  files: ParsedFile[],
  options: BuildOptions,
  filling: FillOptions,
): Snapshot {
  const sites: Site[] = [];
  const types = new Map<unknown, ValueType>();
  const valueOf = ({ filled, placeholder }: Site): unknown =>
    'value' in filled ? filled.value : placeholder;

  const draft = construct(files, options.config, (text, currentPath, positionOf) => {
    if (!text.includes('${')) return text;
    const path = [...currentPath];
    const parts = parseTemplate(text, path);
    const filled = fill(parts, 'text', path, { ...filling, mask: false });
    const site = { parts, path, position: positionOf(), placeholder: Symbol(), filled };
    sites.push(site);
    if (path[0] === OPTIONS_KEY) {
      if ('value' in filled) return filled.value;
      throw allOf(errorsOf([site], new Set([site.placeholder])));
    }
    const [only] = parts;
    const takesType = parts.length === 1 && typeof only !== 'string' && !only!.type;
    if (!takesType || typeof filled.value === 'symbol') return valueOf(site);
    types.set(site.placeholder, 'nothing');
    return site.placeholder;
  });
  if (sites.length === 0) return { config: draft, files, secrets: [] };

  inferTypes(inspect(draft, 'config').sections, types);
  for (const site of sites.filter(({ path }) => path[0] !== OPTIONS_KEY)) {
    site.filled = fill(site.parts, types.get(site.placeholder) ?? 'text', site.path, filling);
  }
  /** Builds the Config again. Every build visits the sites in the same order. */
  function rebuild(map: (site: Site) => unknown): Snapshot['config'] {
    const inOrder = sites.values();
    return construct(files, options.config, (text) =>
      text.includes('${') ? map(inOrder.next().value!) : text,
    );
  }

  let reachable = new Set<unknown>();
  if (sites.some(({ filled }) => filled.missing)) {
    const inspection = inspect(rebuild(valueOf), 'config');
    reachable = reachableSymbols(
      inspection,
      options.valuesFor([...inspection.settings.dimensions.keys()]),
    );
  }
  const errors = errorsOf(sites, reachable);
  if (errors.length > 0) throw allOf(errors);
  for (const { filled, position } of sites) {
    if (filled.warning) process.emitWarning(locatedWarning(position, filled.warning));
  }
  return {
    // If `values` rules out a section, a variable that is missing there becomes undefined. Falling
    // back to the overridden value could put a development password into production.
    config: rebuild(({ filled }) => filled.value),
    files,
    secrets: sites.flatMap(({ parts, path }) => secretsOf(parts, path, filling)),
  };
}

/** Builds a Config from parsed files. Without `env`, variables stay as text. */
export function build(files: ParsedFile[], options: BuildOptions): Snapshot {
  const { config, env, mask } = options;
  const prefix = prefixOf(files, config);
  for (const file of files) warnOfUnindented(file, prefix);
  if (env) return buildWithVariables(files, options, { env, prefix, mask });
  return { config: construct(files, config, (text) => text), files, secrets: [] };
}
