import type {
  Call,
  DynamicClientExtensionThis,
  ExtendsHook,
  InternalArgs,
  TypeMapCbDef,
} from '@prisma/client/runtime/client';
import type { ParanoidMethods, ParanoidViews } from './types.ts';

/**
 * The type of the client that `withParanoid` returns. It needs Prisma 7. In your own code,
 * `typeof prisma` is usually simpler.
 *
 * `Base` is the client that was passed in. `Name` lists the paranoid models. `Absent` lists the
 * models whose rows can be deleted or hidden. `Present` lists the relations that are never null
 * because they have the rule `'hide'` or `'keep'`.
 */
export type ParanoidClient<
  Base,
  Name extends string,
  Absent extends string = Name,
  Present extends string = never,
> = Base extends {
  $extends: ExtendsHook<'extends', infer Types, infer Earlier, infer _TypeMap>;
}
  ? DynamicClientExtensionThis<
      ParanoidTypeMap<Types, Absent, Earlier & ParanoidArgs<Types, Name>, Present>,
      ParanoidTypes<Types, Absent, Present>,
      Earlier & ParanoidArgs<Types, Name>
    >
  : { error: 'withParanoid has types for Prisma 7. Use base.$extends(prismaParanoid(options)).' };

// The types below are exported so that a user's declaration file can refer to them by name.

/** The added methods, in the form that Prisma's types use. You do not need to use this type. */
export type ParanoidArgs<Types extends TypeMapCbDef, Name extends string> = InternalArgs<
  Record<never, never>,
  Record<Delegate<Types, Name>, ParanoidMethods>,
  Record<never, never>,
  ParanoidViews
>;

type Delegate<Types extends TypeMapCbDef, Name extends string> = string extends Name
  ? Call<Types, { extArgs: InternalArgs }>['meta']['modelProps']
  : Uncapitalize<Name>;

/** Computes the client's types after each later `$extends`. You do not need to use this type. */
export interface ParanoidTypes<
  Types extends TypeMapCbDef,
  Name extends string,
  Present extends string = never,
> {
  params: { extArgs: InternalArgs };
  returns: ParanoidTypeMap<Types, Name, this['params']['extArgs'], Present>;
}

/**
 * Prisma's `TypeMap`, with `| null` added to each relation whose row can be deleted or hidden. You
 * do not need to use this type.
 */
export type ParanoidTypeMap<
  Types extends TypeMapCbDef,
  Name extends string,
  ExtArgs,
  Present extends string = never,
> = {
  [Key in keyof Call<Types, { extArgs: ExtArgs }>]: Key extends 'model'
    ? Models<Call<Types, { extArgs: ExtArgs }>[Key], Name, Present>
    : Call<Types, { extArgs: ExtArgs }>[Key];
};

type Models<Given, Name, Present> = {
  [Model in keyof Given]: {
    [Key in keyof Given[Model]]: Key extends 'payload'
      ? Payload<Given[Model][Key], Name, Present>
      : Given[Model][Key];
  };
};

type Payload<Given, Name, Present> = {
  [Key in keyof Given]: Key extends 'objects'
    ? {
        [Field in keyof Given[Key]]: Related<Given[Key][Field], Name, Present, Place<Given, Field>>;
      }
    : Given[Key];
};

type Place<Given, Field> = `${Given['name' & keyof Given] & string}.${Field & string}`;

type Related<Given, Name, Present, At> = Given extends (infer Item)[]
  ? Payload<Item, Name, Present>[]
  : Given extends { name: infer Model }
    ? | Payload<Given, Name, Present>
      | (At extends Present ? never : Model extends Name ? null : never)
    : Given;
