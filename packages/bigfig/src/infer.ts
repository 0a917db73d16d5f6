import type { Tree } from './types.ts';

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
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ((...args: never[]) => unknown);

type Hidden<Prefix extends string> = `${Prefix}${string}` | '__options';
type Keys<Layer> = Layer extends unknown ? keyof Layer : never;
type At<Layer, Key> = Layer extends unknown ? Layer[Key & keyof Layer] : never;
type Flatten<T> = { [Key in keyof T]: T[Key] } & {};

/** The bodies of a layer's sections, and of theirs. */
type Sections<Layer, Prefix extends string> = Layer extends object
  ? At<Layer, `${Prefix}${string}`> extends infer Body
    ? Body | Sections<Body, Prefix>
    : never
  : never;

/** `Base` is always there; any of the union `Over` may be merged into it. */
type Merged<Base, Over, Prefix extends string> = Flatten<
  {
    -readonly [Key in keyof Base as Exclude<Key, Hidden<Prefix>>]: Value<
      Base[Key],
      At<Over, Key>,
      Prefix
    >;
  } & {
    [Key in Exclude<Keys<Over>, keyof Base | Hidden<Prefix>>]?: Value<never, At<Over, Key>, Prefix>;
  }
>;

type Branch<Base, Over, Prefix extends string> = Base extends unknown
  ? Merged<Base, Over | Sections<Base | Over, Prefix>, Prefix>
  : never;

type Value<Base, Over, Prefix extends string> = unknown extends Base | Over
  ? unknown
  : | Extract<Base | Over, Leaf>
    | ([Exclude<Base, Leaf>] extends [never]
        ? [Exclude<Over, Leaf>] extends [never]
          ? never
          : Branch<object, Exclude<Over, Leaf>, Prefix>
        : Branch<Exclude<Base, Leaf>, Exclude<Over, Leaf>, Prefix>);

/** What reading a source gives: no section keys, and what only sections set is optional. */
export type Resolved<Source, Prefix extends string = '__context?'> = string extends
  keyof Source | Prefix
  ? Tree
  : [keyof Source] extends [never]
    ? Tree
    : Branch<Source, never, Prefix>;

export type DeepReadonly<T> = unknown extends T
  ? T
  : T extends Exclude<Leaf, readonly unknown[]>
    ? T
    : { readonly [Key in keyof T]: DeepReadonly<T[Key]> };
