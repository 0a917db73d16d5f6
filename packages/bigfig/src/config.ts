import type { Clause } from './dimensions.ts';
import { explain } from './explain.ts';
import { freeze } from './freeze.ts';
import { cloner, matcher, merger, within } from './hooks.ts';
import type { DeepReadonly, Resolved } from './infer.ts';
import { createLookup } from './lookup.ts';
import type { Lookup } from './lookup.ts';
import { copy, expectPlain } from './objects.ts';
import { contextOf, isShadowed } from './query.ts';
import { readSections } from './sections.ts';
import type { Section } from './sections.ts';
import { settle } from './settings.ts';
import type { Settings } from './settings.ts';
import { writeSource } from './specialize.ts';
import { compile, instantiate, patch } from './template.ts';
import type { Template } from './template.ts';
import type { CallOptions, ConfigOptions, Context, Explanation, Tree } from './types.ts';

/** Bounds the memory of merged results: a few megabytes. */
const MERGED_VALUES = 4e4;

const toContext = (given: unknown): Context =>
  typeof (given ??= {}) === 'object' ? (given as Context) : expectPlain(given, ['context']);

/** One source that gives a different configuration for each context. */
export class Config<Source extends object = Tree, Prefix extends string = '__context?'> {
  readonly #settings: Settings;
  readonly #sections: Section[];
  readonly #templates: Template[];
  readonly #lookup: Lookup;
  readonly #frozen = new Map<number | string, Tree>();
  /** Results that are already merged, for as many kinds of context as there is room for. */
  readonly #merged: Template[] = [];
  readonly #room: number;

  /** Studies the source once. Later edits to it change nothing. */
  constructor(source: Source, options?: ConfigOptions<Prefix>) {
    this.#settings = settle(expectPlain(source), options ?? {});
    let size;
    [this.#sections, size] = readSections(source as Tree, this.#settings);
    this.#room = MERGED_VALUES / size;
    this.#templates = this.#sections.map(({ body }) => compile(body)!);
    this.#lookup = createLookup(this.#sections);
  }

  /** The configuration for a context: shared and deeply frozen. */
  read(
    context: object | undefined,
    options: CallOptions & { frozen: true },
  ): DeepReadonly<Resolved<Source, Prefix>>;
  /** The configuration for a context: a fresh deep copy. */
  read(context?: object, options?: CallOptions): Resolved<Source, Prefix>;
  read(given?: object, options?: CallOptions): unknown {
    const context = toContext(given);
    if (!this.#mergesPlainly() || this.#settings.matcher !== matcher) {
      const result = this.merge(this.match(context, options), options);
      return options?.frozen ? freeze(result) : result;
    }
    const kind = this.#lookup.classify(context);
    if (options?.frozen) {
      const key = kind < 0 ? `${this.#lookup.positions(context)}` : kind;
      let result = this.#frozen.get(key);
      if (!result) {
        if (this.#frozen.size >= this.#settings.cacheSize) this.#frozen.clear();
        this.#frozen.set(key, (result = freeze(this.#build(context))));
      }
      return result;
    }
    return kind >= 0 && kind < this.#room
      ? instantiate((this.#merged[kind] ??= compile(this.#build(context))))
      : this.#build(context);
  }

  /** The root, then each matching section wrapped in its full path. */
  match(context?: object, options?: CallOptions): Tree[] {
    return this.#select(context, options).map(({ body }) => copy(body));
  }

  /** Folds a list into a new object, and leaves the list untouched. */
  merge(sections: readonly object[], options?: CallOptions): Tree {
    return sections.reduce<Tree>((base, section, index) => {
      // The copy keeps a careless hook away from the caller's list.
      const changes = copy(expectPlain(section, [`${index}`]));
      return within(this.#settings, () => this.#settings.merger(base, changes, options) ?? base);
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
    // A dimension that was inherited, and so taken for undecided, would send its sections along.
    const context = expectPlain(partial, ['context']);
    const isDecided = ({ dimension }: Clause): boolean => Object.hasOwn(context, dimension.name);
    const [root, ...sections] = this.#sections;
    const remainders = sections
      .filter(({ clauses }) => this.#accepts(clauses.filter(isDecided), context, options))
      .map(({ clauses, body }) => ({ clauses: clauses.filter((each) => !isDecided(each)), body }));
    return writeSource(root!.body, remainders, this.#settings, this.#mergesPlainly());
  }

  #mergesPlainly(): boolean {
    return this.#settings.merger === merger && this.#settings.cloner === cloner;
  }

  #accepts(clauses: Clause[], context: Context, options?: CallOptions): boolean {
    const ask = (some: Clause[]): boolean =>
      within(this.#settings, () => this.#settings.matcher(contextOf(some), context, options));
    return ask(clauses) && clauses.every((each) => !isShadowed(each, clauses) || ask([each]));
  }

  #select(given?: object, options?: CallOptions): Section[] {
    const context = toContext(given);
    return this.#settings.matcher === matcher
      ? this.#lookup.positions(context).map((position) => this.#sections[position]!)
      : this.#sections.filter(({ clauses }) => this.#accepts(clauses, context, options));
  }

  #build(context: Context): Tree {
    const positions = this.#lookup.positions(context);
    const result = instantiate(this.#templates[0]!);
    for (let index = 1; index < positions.length; index++) {
      patch(result, this.#templates[positions[index]!]!);
    }
    return result;
  }
}
