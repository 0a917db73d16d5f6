import type { DeepReadonly, Resolved } from './infer.ts';
import { badContext, notPlain } from './messages.ts';
import type { Section } from './parse/sections.ts';
import { toContext } from './read/context.ts';
import { explain } from './read/explain.ts';
import { FrozenResults } from './read/frozen.ts';
import { cloner, hookOf, merger, withScope } from './read/hooks.ts';
import { INSPECT } from './read/inspect.ts';
import type { Inspection } from './read/inspect.ts';
import { Lookup } from './read/lookup.ts';
import { accepts, createModel, hasBuiltInMatcher, hasBuiltInMerge } from './read/model.ts';
import type { Model } from './read/model.ts';
import { Recipes } from './read/recipes.ts';
import { compile } from './read/template.ts';
import { specialize } from './specialize/specialize.ts';
import type { CallOptions, ConfigOptions, Explanation, SpecializeOptions, Tree } from './types.ts';
import { copy } from './values/copy.ts';
import { freeze } from './values/freeze.ts';
import { isPlain } from './values/kinds.ts';

/**
 * A configuration that varies by context. In the source, a key that starts with `__context?` opens
 * a section, and the section's values apply only to the contexts that match its query.
 *
 * @example
 * ```js
 * import { Config } from 'bigfig';
 *
 * const fig = new Config({ timeout: 1000, '__context?env=prod': { timeout: 300 } });
 * console.log(fig.read({ env: 'prod' }));
 * // { timeout: 300 }
 * ```
 */
export class Config<Source extends object = Tree, Prefix extends string = '__context?'> {
  readonly #model: Model;
  readonly #lookup: Lookup;
  readonly #recipes: Recipes;
  readonly #frozen: FrozenResults;

  /**
   * This property exists only for TypeScript, and is never set. It lets you assign a
   * `Config<{ a: number }>` to a plain `Config`.
   */
  declare readonly '~source'?: Required<Source>;

  /**
   * Validates and copies the source, so later edits to the source have no effect. Throws a
   * `BigfigError` if the source or an option is invalid.
   */
  constructor(source: Source, options?: ConfigOptions<Prefix>) {
    this.#model = createModel(source, options);
    const { sections, ranks, settings } = this.#model;
    const templates = sections.map(({ body }) => compile(body));
    this.#lookup = new Lookup(sections, ranks);
    this.#recipes = new Recipes(templates, this.#lookup);
    this.#frozen = new FrozenResults(templates, this.#lookup, settings.cacheSize);
  }

  /**
   * Returns the configuration for a context, deeply frozen. The result is cached and shared between
   * reads. Throws if `context` is not a valid kind of context, such as a promise.
   */
  read(
    context: object | undefined,
    options: CallOptions & { frozen: true },
  ): DeepReadonly<Resolved<Source, Prefix>>;
  /**
   * Returns the configuration for a context, as a deep copy that you may change. Throws if
   * `context` is not a valid kind of context, such as a string or a promise.
   *
   * @example
   * ```js
   * import { Config } from 'bigfig';
   *
   * const fig = new Config({ beta: false, '__context?group=staff': { beta: true } });
   * console.log(fig.read(), fig.read({ group: ['eu', 'staff'] }));
   * // { beta: false } { beta: true }
   * ```
   */
  read(context?: object, options?: CallOptions): Resolved<Source, Prefix>;
  read(given?: object, options?: CallOptions): unknown {
    const { settings } = this.#model;
    if (!hasBuiltInMatcher(settings) || !hasBuiltInMerge(settings)) {
      const result = this.merge(this.match(given, options), options);
      return options?.frozen ? freeze(result) : result;
    }
    const context = toContext(given, settings.dimensions);
    return options?.frozen ? this.#frozen.read(context) : this.#recipes.read(context);
  }

  /**
   * Returns the objects that `read` would merge: a copy of the root's values, then a copy of each
   * matching section, nested under the keys that lead to it. Throws in the same cases as `read`.
   */
  match(context?: object, options?: CallOptions): Tree[] {
    return this.#select(context, options).map(({ body }) => copy(body));
  }

  /**
   * Merges a list of objects, such as the one from `match`, into a new object. The list is not
   * changed. Throws if an item is not a plain object or contains a cycle.
   */
  merge(sections: readonly object[], options?: CallOptions): Tree {
    const { settings } = this.#model;
    return sections.reduce<Tree>((base, section, index) => {
      if (!isPlain(section)) throw notPlain(section, [String(index)]);
      // Pass a copy, so that a hook cannot change the caller's list.
      return withScope(
        settings,
        () => hookOf(settings, 'merger')(base, copy(section), options) ?? base,
      );
    }, {});
  }

  /**
   * Lists each value of `read(context)`, with the section that set it and the values that it
   * overrode. Throws in the same cases as `read`.
   *
   * @example
   * ```js
   * import { Config } from 'bigfig';
   *
   * const fig = new Config({ port: 80, '__context?env=prod': { port: 443 } });
   * const [{ path, section, overrode }] = fig.explain({ env: 'prod' });
   * console.log(path, section.context, overrode[0].value);
   * // [ 'port' ] { env: 'prod' } 80
   * ```
   */
  explain(context?: object, options?: CallOptions): Explanation[] {
    const sections = this.#select(context, options);
    const bodies = sections.map(({ body }) => body);
    return explain(this.merge(bodies, options), sections);
  }

  /**
   * Returns a smaller source to send to a browser. The dimensions in `open` are left for the
   * browser to decide. All others are decided now, and values that can no longer be read are left
   * out.
   *
   * Throws if the context is invalid, or if `open` is not an array of names. Without `open`, it
   * also throws if a key of the context looks like a typo of a dimension.
   *
   * @example
   * ```js
   * import { Config } from 'bigfig';
   *
   * const fig = new Config({
   *   '__context?scheme=dark': { ink: 'white' },
   *   '__context?runtime=server': { password: 'secret' },
   * });
   * console.log(fig.specialize({}, { open: ['scheme'] }));
   * // { '__context?scheme=dark': { ink: 'white' } }
   * ```
   */
  specialize(partial: object, options?: SpecializeOptions): Tree {
    if (partial == null) throw badContext(partial);
    return specialize(this.#model, partial, options);
  }

  /** @internal */
  [INSPECT](): Inspection {
    const { settings } = this.#model;
    const builtIn = {
      matcher: hasBuiltInMatcher(settings),
      merger: hookOf(settings, 'merger') === merger,
      cloner: hookOf(settings, 'cloner') === cloner,
    };
    return { ...this.#model, builtIn };
  }

  #select(given: object | undefined, options?: CallOptions): Section[] {
    const { settings, sections } = this.#model;
    const context = toContext(given, settings.dimensions);
    const isAccepted = (at: number): boolean =>
      accepts(settings, sections[at]!.clauses, given ?? {}, options);
    const positions = hasBuiltInMatcher(settings)
      ? this.#lookup.positions(context)
      : this.#lookup.rank([...sections.keys()].filter(isAccepted), context);
    return positions.map((at) => sections[at]!);
  }
}
