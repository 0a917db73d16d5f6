import type {
  Call,
  DynamicClientExtensionThis,
  ExtendsHook,
  InternalArgs,
  TypeMapCbDef,
} from '@prisma/client/runtime/client';
import type { ParanoidMethods, ParanoidViews } from './types.ts';

/** The client that `withParanoid` makes of `Base`, where `Name` is the paranoid models' names. */
export type ParanoidClient<Base, Name extends string> = Base extends {
  $extends: ExtendsHook<'extends', infer Types, infer Earlier, infer _TypeMap>;
}
  ? DynamicClientExtensionThis<
      ParanoidTypeMap<Types, Name, Earlier & ParanoidArgs<Types, Name>>,
      ParanoidTypes<Types, Name>,
      Earlier & ParanoidArgs<Types, Name>
    >
  : { error: 'withParanoid has types for Prisma 7. Use base.$extends(prismaParanoid(options)).' };

// The types below are exported so that a declaration file can name them, and need not spell them out.

/** What the extension adds, as Prisma records it. */
export type ParanoidArgs<Types extends TypeMapCbDef, Name extends string> = InternalArgs<
  Record<never, never>,
  Record<Delegate<Types, Name>, ParanoidMethods>,
  Record<never, never>,
  ParanoidViews
>;

type Delegate<Types extends TypeMapCbDef, Name extends string> = string extends Name
  ? Call<Types, { extArgs: InternalArgs }>['meta']['modelProps']
  : Uncapitalize<Name>;

/** Prisma calls this at each later `$extends`, for the types of the new client. */
export interface ParanoidTypes<Types extends TypeMapCbDef, Name extends string> {
  params: { extArgs: InternalArgs };
  returns: ParanoidTypeMap<Types, Name, this['params']['extArgs']>;
}

/** Prisma's `TypeMap`, with each model's payload replaced. */
export type ParanoidTypeMap<Types extends TypeMapCbDef, Name extends string, ExtArgs> = {
  [Key in keyof Call<Types, { extArgs: ExtArgs }>]: Key extends 'model'
    ? Models<Call<Types, { extArgs: ExtArgs }>[Key], Name>
    : Call<Types, { extArgs: ExtArgs }>[Key];
};

type Models<Given, Name> = {
  [Model in keyof Given]: {
    [Key in keyof Given[Model]]: Key extends 'payload'
      ? Payload<Given[Model][Key], Name>
      : Given[Model][Key];
  };
};

type Payload<Given, Name> = {
  [Key in keyof Given]: Key extends 'objects'
    ? { [Field in keyof Given[Key]]: Related<Given[Key][Field], Name> }
    : Given[Key];
};

type Related<Given, Name> = Given extends (infer Item)[]
  ? Payload<Item, Name>[]
  : Given extends { name: infer Model }
    ? Payload<Given, Name> | (Model extends Name ? null : never)
    : Given;
