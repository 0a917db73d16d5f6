import type { Context, Tree } from '../types.ts';
import { Cache } from './cache.ts';
import type { Lookup } from './lookup.ts';
import { compile, freshBuilder, instantiate, patch } from './template.ts';
import type { Template } from './template.ts';

/**
 * The templates that build one result. The first is copied, and the rest are merged into the copy.
 */
type Recipe = Template[];

const MAX_RECIPES = 10_000;

/**
 * A result with at most this many values is cached already merged, because merging it costs more
 * than copying it.
 */
const MAX_MERGED_VALUES = 128;

function follow(recipe: Recipe): Tree {
  const result = instantiate(recipe[0]!);
  for (let index = 1; index < recipe.length; index++) patch(result, recipe[index]!, freshBuilder);
  return result;
}

/** Builds a new result for each read. It caches the recipe under the key from `Lookup.classify`. */
export class Recipes {
  readonly #templates: Template[];
  readonly #lookup: Lookup;
  readonly #known = new Cache<Recipe>(MAX_RECIPES);

  constructor(templates: Template[], lookup: Lookup) {
    this.#templates = templates;
    this.#lookup = lookup;
  }

  read(context: Context): Tree {
    const kind = this.#lookup.classify(context);
    const known = kind === undefined ? undefined : this.#known.get(kind);
    if (known) return follow(known);
    const recipe = this.#lookup.positions(context).map((at) => this.#templates[at]!);
    if (kind !== undefined) this.#remember(kind, recipe);
    return follow(recipe);
  }

  #remember(kind: number, recipe: Recipe): void {
    const values = recipe.reduce((sum, { size }) => sum + size, 0);
    if (values > MAX_MERGED_VALUES) this.#known.add(kind, recipe, recipe.length);
    else this.#known.add(kind, [compile(follow(recipe))], values);
  }
}
