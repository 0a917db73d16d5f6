// Infers the type of a read from the type of its source. Throughout this file, `Base` is a value
// that is always present, and `Over` is the union of the values that sections may merge into it.
import type { Tree } from './types.ts';

/** The values that replace an earlier value instead of merging with it. */
type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | readonly unknown[]
  | Date
  | RegExp
  | ArrayBufferView
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...args: never[]) => unknown);

type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/**
 * The members of a union that are merged as plain objects. A class with private members is not one
 * of them, which shows in the fact that a copy of its keys is not assignable to it.
 */
type Objects<T> = T extends Leaf ? never : { [Key in keyof T]: T[Key] } extends T ? T : never;

/** The members of a union that replace an earlier value. */
type Leaves<T> = T extends unknown ? ([Objects<T>] extends [never] ? T : never) : never;

/** Limits how deep the types below search, because a source's type may be recursive. */
type Depth = [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1];

/** The keys of a source that never appear in a result. */
type Hidden<Prefix extends string> = `${Prefix}${string}` | '__options';
type Keys<Layer> = Layer extends unknown ? keyof Layer : never;

/**
 * The type of `Layer[Key]`, or `never` if there is no such key. The explicit test is needed because
 * indexing an index signature by `never` returns its values.
 */
type At<Layer, Key> = Layer extends unknown
  ? [Key & keyof Layer] extends [never]
    ? never
    : Layer[Key & keyof Layer]
  : never;

/** The keys that match a pattern. The `string` of an index signature matches no pattern. */
type KeysLike<T, Pattern> = keyof { [Key in keyof T as Key extends Pattern ? Key : never]: 1 };

/** Includes `true` if there is a section or `__options` at any depth. */
type HasHidden<T, Prefix extends string, Left = Depth> = unknown extends T
  ? false
  : T extends Leaf
    ? false
    : [KeysLike<T, Hidden<Prefix>>] extends [never]
      ? Left extends [1, ...infer Rest]
        ? HasHidden<T[keyof T], Prefix, Rest>
        : false
      : true;

/** The bodies of an object's sections, including sections that are directly inside those. */
type Sections<Layer, Prefix extends string, Left = Depth> = Layer extends object
  ? Left extends [1, ...infer Rest]
    ? NonNullable<At<Layer, KeysLike<Layer, `${Prefix}${string}`>>> extends infer Body
      ? Body | Sections<Body, Prefix, Rest>
      : never
    : never
  : never;

/** The keys that are present in every context. */
type Certain<Base, Prefix extends string> = {
  -readonly [Key in keyof Base as Key extends Hidden<Prefix> ? never : Key]: Base[Key];
};

/** Merges `Over` into `Base`. Keys that only `Over` has are optional. */
type Merged<Base, Over, Prefix extends string, Always = Certain<Base, Prefix>> = Flatten<
  { [Key in keyof Always]: Value<Always[Key], At<Over, Key>, Prefix> } & {
    [Key in Exclude<Keys<Base | Over>, keyof Always | Hidden<Prefix>>]?: Value<
      never,
      At<Base | Over, Key>,
      Prefix
    >;
  }
>;

type Branch<Base, Over, Prefix extends string> = Base extends unknown
  ? Merged<Base, Over | Sections<Base | Over, Prefix>, Prefix>
  : never;

/**
 * An object from `Over` by itself. A read returns one where the earlier value was missing or was
 * not an object.
 */
type Alone<Base, Over, Prefix extends string> = [Objects<Over>] extends [never]
  ? never
  : [Objects<Base>] extends [never]
    ? Branch<object, Objects<Over>, Prefix>
    : [Leaves<Base | Over>] extends [never]
      ? never
      : Branch<object, Objects<Over>, Prefix>;

/** True if `Base` has no sections and no section overrides it. */
type IsUnchanged<Base, Over, Prefix extends string> =
  true extends HasHidden<Base, Prefix> ? false : [Over] extends [never] ? true : false;

type Value<Base, Over, Prefix extends string> = unknown extends Base | Over
  ? 0 extends 1 & Base
    ? Base
    : unknown
  : IsUnchanged<Base, Over, Prefix> extends true
    ? Base
    : | Leaves<Base | Over>
      | Branch<Objects<Base>, Objects<Over>, Prefix>
      | Alone<Base, Over, Prefix>;

/**
 * The type that `read` returns for a source. It has no section keys, and a key that only sections
 * set is optional.
 */
export type Resolved<Source, Prefix extends string = '__context?'> = unknown extends Source
  ? Tree
  : string extends Prefix
    ? Tree
    : [keyof Source] extends [never]
      ? Tree
      : IsUnchanged<Source, never, Prefix> extends true
        ? Source
        : Branch<Source, never, Prefix>;

/** The type of a frozen result: `T` with every plain object and array in it read-only. */
export type DeepReadonly<T> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? number extends T['length']
      ? readonly DeepReadonly<T[number]>[]
      : { readonly [Key in keyof T]: DeepReadonly<T[Key]> }
    : [Objects<T>] extends [never]
      ? T
      : { readonly [Key in keyof T]: DeepReadonly<T[Key]> };

type Overlay<Base, Over> = [Leaves<Base | Over>] extends [never]
  ? Flatten<
      Omit<Base, keyof Over> & {
        [Key in keyof Over]: Key extends keyof Base ? Overlay<Base[Key], Over[Key]> : Over[Key];
      }
    >
  : Over;

/** The type that `layer(...sources)` returns. A Config infers the type of its results from it. */
export type Layered<Sources> = Sources extends readonly [infer Only]
  ? Only
  : Sources extends readonly [...infer Earlier, infer Last]
    ? Overlay<Layered<Earlier>, Last>
    : Tree;
