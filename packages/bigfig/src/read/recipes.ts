import type { Context, Tree } from '../types.ts';
import type { Lookup } from './lookup.ts';
import { compile, freshBuilder, instantiate, patch } from './template.ts';
import type { Template } from './template.ts';

/** The templates that make a result: one to copy, and the rest to merge in. */
type Recipe = Template[];

// Sizes are estimates, in machine words.
const MAX_WORDS = 500_000;
const RECIPE_WORDS = 16;
const VALUE_WORDS = 4;

/** A result with no more values than this is kept merged: for it, merging costs more than copying. */
const MAX_MERGED_VALUES = 128;

function follow(recipe: Recipe): Tree {
  const result = instantiate(recipe[0]!);
  for (let index = 1; index < recipe.length; index++) patch(result, recipe[index]!, freshBuilder);
  return result;
}

/** Makes fresh results. It remembers the recipes for the first kinds of context that it meets. */
export class Recipes {
  readonly #templates: Template[];
  readonly #lookup: Lookup;
  readonly #known = new Map<number, Recipe>();
  #words = 0;

  constructor(templates: Template[], lookup: Lookup) {
    this.#templates = templates;
    this.#lookup = lookup;
  }

  read(context: Context): Tree {
    const kind = this.#lookup.classify(context);
    const known = kind === undefined ? undefined : this.#known.get(kind);
    if (known) return follow(known);
    const recipe = this.#lookup.positions(context).map((at) => this.#templates[at]!);
    if (kind !== undefined && this.#words < MAX_WORDS) this.#remember(kind, recipe);
    return follow(recipe);
  }

  #remember(kind: number, recipe: Recipe): void {
    const values = recipe.reduce((sum, { size }) => sum + size, 0);
    const isSmall = values <= MAX_MERGED_VALUES;
    this.#known.set(kind, isSmall ? [compile(follow(recipe))] : recipe);
    this.#words += RECIPE_WORDS + (isSmall ? values * VALUE_WORDS : recipe.length);
  }
}
