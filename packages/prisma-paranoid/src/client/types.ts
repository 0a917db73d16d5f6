import type { Prisma } from '@prisma/client/extension';
import type { ParanoidOptions } from '../options.ts';

// Each method's type has a name, or a declaration file would spell it out for every model.
export interface ParanoidRowMethod {
  <T, A>(
    this: T,
    args: Prisma.Exact<A, Prisma.Args<T, 'delete'>>,
  ): Prisma.PrismaPromise<Prisma.Result<T, A, 'delete'>>;
}

export interface ParanoidManyMethod {
  <T>(this: T, args?: Prisma.Args<T, 'deleteMany'>): Prisma.PrismaPromise<{ count: number }>;
}

export interface ParanoidPruneMethod {
  (args: { before: Date; batchSize?: number }): Promise<{ count: number }>;
}

/** The methods that a paranoid model gains. */
export type ParanoidMethods = {
  /** Restores a deleted row. Rejects with P2025 if no deleted row matches. */
  restore: ParanoidRowMethod;
  /** Restores the deleted rows that match. It takes the arguments of `deleteMany`. */
  restoreMany: ParanoidManyMethod;
  /** Permanently deletes a row, whether it is live or soft-deleted. */
  forceDelete: ParanoidRowMethod;
  /** Permanently deletes the rows that match, whether they are live or soft-deleted. */
  forceDeleteMany: ParanoidManyMethod;
  /**
   * Permanently deletes the rows that were soft-deleted before a date, in batches of 500 by
   * default.
   */
  prune: ParanoidPruneMethod;
};

/** The methods that the client gains. */
export type ParanoidViews = {
  /** Returns the same client, but its queries also see deleted rows. */
  $withDeleted<T>(this: T): T;
  /**
   * Returns the same client, but its queries find only deleted rows. The relations of those rows
   * show every row.
   */
  $onlyDeleted<T>(this: T): T;
};

/**
 * The type of a parameter that accepts both the client and the `tx` of its transactions, as in
 * `function close(db: ParanoidTransaction<typeof prisma>)`.
 */
export type ParanoidTransaction<Client> = Omit<
  Client,
  '$connect' | '$disconnect' | '$on' | '$use' | '$extends' | '$transaction'
>;

export type Models<O extends ParanoidOptions> = O['metadata']['models'][number];

/** The type of an option, or never where it is not given. */
export type Option<T, Key> = T extends unknown ? NonNullable<T[Key & keyof T]> : never;

type Or<T, Fallback> = [T] extends [never] ? Fallback : T;

type MarkerName<O> = Or<Option<Option<Option<O, 'defaultConfig'>, 'field'>, 'name'>, 'deletedAt'>;

type Having<Model, Field> = Model extends {
  name: infer Name;
  fields: readonly { name: infer Fields }[];
}
  ? [Fields & Field] extends [never]
    ? never
    : Name
  : never;

type Automatic<O extends ParanoidOptions> =
  true extends Option<O, 'auto'> ? Having<Models<O>, MarkerName<O>> : never;

type Listed<O> = Or<Option<O, 'models'>, None>;

type OptedOut<Configs> = {
  [Name in keyof Configs]: Configs[Name] extends { paranoid: false } ? Name : never;
}[keyof Configs];

export type ParanoidName<O extends ParanoidOptions> = string &
  Exclude<Automatic<O> | keyof Listed<O>, OptedOut<Listed<O>>>;

/** If the types of the options name no model, every model gets the methods. */
type ModelExtension<Name extends string> = string extends Name
  ? { $allModels: ParanoidMethods }
  : { [Key in Uncapitalize<Name>]: ParanoidMethods };

type None = Record<never, never>;

export type ParanoidExtension<O extends ParanoidOptions> = ReturnType<
  typeof Prisma.defineExtension<None, ModelExtension<ParanoidName<O>>, None, ParanoidViews>
>;
