import type { DeepReadonly, Resolved } from './infer.ts';
import { badContext, notPlain } from './messages.ts';
import type { Section } from './parse/sections.ts';
import { toContext } from './read/context.ts';
import { explain } from './read/explain.ts';
import { FrozenResults } from './read/frozen.ts';
import { cloner, hookOf, merger, within } from './read/hooks.ts';
import { INSPECT } from './read/inspect.ts';
import type { Inspection } from './read/inspect.ts';
import { Lookup } from './read/lookup.ts';
import { accepts, createModel, matchesPlainly, mergesPlainly } from './read/model.ts';
import type { Model } from './read/model.ts';
import { Recipes } from './read/recipes.ts';
import { compile } from './read/template.ts';
import { specialize } from './specialize/specialize.ts';
import type { CallOptions, ConfigOptions, Explanation, SpecializeOptions, Tree } from './types.ts';
import { copy } from './values/copy.ts';
import { freeze } from './values/freeze.ts';
import { isPlain } from './values/kinds.ts';

/**
 * One source that holds a different configuration for each context.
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
   * Never set. It makes TypeScript compare two Configs by their results, so that a
   * `Config<{ a: number }>` can be assigned to a `Config`. `Source` would otherwise be invariant.
   */
  declare readonly '~source'?: Required<Source>;

  /** Checks and copies the source, so later edits to it change nothing. Throws if it is invalid. */
  constructor(source: Source, options?: ConfigOptions<Prefix>) {
    this.#model = createModel(source, options);
    const { sections, ranks, settings } = this.#model;
    const templates = sections.map(({ body }) => compile(body));
    this.#lookup = new Lookup(sections, ranks);
    this.#recipes = new Recipes(templates, this.#lookup);
    this.#frozen = new FrozenResults(templates, this.#lookup, settings.cacheSize);
  }

  /** Returns the configuration for a context, deeply frozen and shared between reads. */
  read(
    context: object | undefined,
    options: CallOptions & { frozen: true },
  ): DeepReadonly<Resolved<Source, Prefix>>;
  /** Returns the configuration for a context, as a deep copy that is yours to change. */
  read(context?: object, options?: CallOptions): Resolved<Source, Prefix>;
  read(given?: object, options?: CallOptions): unknown {
    const { settings } = this.#model;
    if (!matchesPlainly(settings) || !mergesPlainly(settings)) {
      const result = this.merge(this.match(given, options), options);
      return options?.frozen ? freeze(result) : result;
    }
    const context = toContext(given, settings.dimensions);
    return options?.frozen ? this.#frozen.read(context) : this.#recipes.read(context);
  }

  /** Returns the root, and then each matching section wrapped in its full path. */
  match(context?: object, options?: CallOptions): Tree[] {
    return this.#select(context, options).map(({ body }) => copy(body));
  }

  /** Merges a list, such as the one from `match`, into a new object. The list is not changed. */
  merge(sections: readonly object[], options?: CallOptions): Tree {
    const { settings } = this.#model;
    return sections.reduce<Tree>((base, section, index) => {
      if (!isPlain(section)) throw notPlain(section, [String(index)]);
      // Pass a copy, so that a hook cannot change the caller's list.
      return within(
        settings,
        () => hookOf(settings, 'merger')(base, copy(section), options) ?? base,
      );
    }, {});
  }

  /** Lists each value of `read(context)`, with the section that set it and those that it overrode. */
  explain(context?: object, options?: CallOptions): Explanation[] {
    const sections = this.#select(context, options);
    const bodies = sections.map(({ body }) => body);
    return explain(this.merge(bodies, options), sections);
  }

  /**
   * Returns a smaller source to send to a browser. The dimensions in `open` are left for the browser
   * to decide. All others are decided now, and values that can no longer be read are left out.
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
      matcher: matchesPlainly(settings),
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
    const positions = matchesPlainly(settings)
      ? this.#lookup.positions(context)
      : this.#lookup.rank([...sections.keys()].filter(isAccepted), context);
    return positions.map((at) => sections[at]!);
  }
}
