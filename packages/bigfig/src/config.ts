import type { DeepReadonly, Resolved } from './infer.ts';
import { badContext, notPlain } from './messages.ts';
import type { Section } from './parse/sections.ts';
import { toContext } from './read/context.ts';
import { explain } from './read/explain.ts';
import { FrozenCache } from './read/frozen-cache.ts';
import { cloner, hookOf, merger, within } from './read/hooks.ts';
import { INSPECT } from './read/inspect.ts';
import type { Inspection } from './read/inspect.ts';
import { Lookup } from './read/lookup.ts';
import { accepts, createModel, matchesPlainly, mergesPlainly } from './read/model.ts';
import type { Model } from './read/model.ts';
import { Recipes } from './read/recipes.ts';
import { compile } from './read/template.ts';
import type { Template } from './read/template.ts';
import { specialize } from './specialize/specialize.ts';
import type { CallOptions, ConfigOptions, Context, Explanation, Tree } from './types.ts';
import { copy } from './values/copy.ts';
import { freeze } from './values/freeze.ts';
import { isPlain } from './values/kinds.ts';

/** One source that gives a different configuration for each context. */
export class Config<Source extends object = Tree, Prefix extends string = '__context?'> {
  readonly #model: Model;
  readonly #lookup: Lookup;
  readonly #templates: Template[];
  readonly #recipes: Recipes;
  readonly #frozen: FrozenCache;

  /**
   * Never set. TypeScript would take `Source` for invariant; a type that it cannot measure makes it
   * compare two Configs by their results, so that a `Config<{ a: number }>` is a `Config`.
   */
  declare readonly '~source'?: Required<Source>;

  /** Studies the source once. Later edits to it change nothing. */
  constructor(source: Source, options?: ConfigOptions<Prefix>) {
    this.#model = createModel(source, options);
    const { sections, ranks, settings } = this.#model;
    this.#templates = sections.map(({ body }) => compile(body));
    this.#lookup = new Lookup(sections, ranks);
    this.#recipes = new Recipes(this.#templates, this.#lookup);
    this.#frozen = new FrozenCache(settings.cacheSize);
  }

  /** The configuration for a context: shared and deeply frozen. */
  read(
    context: object | undefined,
    options: CallOptions & { frozen: true },
  ): DeepReadonly<Resolved<Source, Prefix>>;
  /** The configuration for a context: a fresh deep copy. */
  read(context?: object, options?: CallOptions): Resolved<Source, Prefix>;
  read(given?: object, options?: CallOptions): unknown {
    const { settings } = this.#model;
    if (!matchesPlainly(settings) || !mergesPlainly(settings)) {
      const result = this.merge(this.match(given, options), options);
      return options?.frozen ? freeze(result) : result;
    }
    const context = toContext(given, settings.dimensions);
    return options?.frozen ? this.#readFrozen(context) : this.#recipes.read(context);
  }

  /** The root, then each matching section wrapped in its full path. */
  match(context?: object, options?: CallOptions): Tree[] {
    return this.#select(context, options).map(({ body }) => copy(body));
  }

  /** Folds a list into a new object, and leaves the list untouched. */
  merge(sections: readonly object[], options?: CallOptions): Tree {
    const { settings } = this.#model;
    return sections.reduce<Tree>((base, section, index) => {
      if (!isPlain(section)) throw notPlain(section, [String(index)]);
      // The copy keeps a careless hook away from the caller's list.
      return within(
        settings,
        () => hookOf(settings, 'merger')(base, copy(section), options) ?? base,
      );
    }, {});
  }

  /** For each leaf of `read(context)`, the section that set it and those that it overrode. */
  explain(context?: object, options?: CallOptions): Explanation[] {
    const sections = this.#select(context, options);
    const bodies = sections.map(({ body }) => body);
    return explain(this.merge(bodies, options), sections);
  }

  /** A new source in which the context's dimensions are decided, less all that it cannot give. */
  specialize(partial: object, options?: CallOptions): Tree {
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

  #readFrozen(context: Context): Tree {
    const kind = this.#lookup.classify(context);
    const known = kind === undefined ? undefined : this.#frozen.get(kind);
    if (known) return known;
    const positions = this.#lookup.positions(context);
    const key = kind ?? positions.join();
    return (
      this.#frozen.get(key) ??
      this.#frozen.add(
        key,
        positions.map((at) => this.#templates[at]!),
      )
    );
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
