import type { Prisma } from '@prisma/client/extension';
import type { ParanoidOptions } from '../schema/options.ts';

type Count = Prisma.PrismaPromise<{ count: number }>;
type One<T, A> = Prisma.PrismaPromise<Prisma.Result<T, A, 'delete'>>;

/** The methods that a paranoid model gains. */
export type ParanoidMethods = {
  /** Brings a deleted row back. P2025 if there is none. */
  restore<T, A>(this: T, args: Prisma.Exact<A, Prisma.Args<T, 'delete'>>): One<T, A>;
  restoreMany<T>(this: T, args?: Prisma.Args<T, 'deleteMany'>): Count;
  /** Destroys a row, live or deleted. */
  forceDelete<T, A>(this: T, args: Prisma.Exact<A, Prisma.Args<T, 'delete'>>): One<T, A>;
  forceDeleteMany<T>(this: T, args?: Prisma.Args<T, 'deleteMany'>): Count;
  /** Destroys the rows deleted before a date, in batches of 500 unless told otherwise. */
  prune(args: { before: Date; batchSize?: number }): Promise<{ count: number }>;
};

/** The methods that the client gains. */
export type ParanoidViews = {
  /** The same client, seeing deleted rows too. */
  $withDeleted<T>(this: T): T;
  /** The same client, finding deleted rows alone. Their relations show every row. */
  $onlyDeleted<T>(this: T): T;
};

type Models<O extends ParanoidOptions> = O['metadata']['models'][number];

type MarkerName<O> = O extends { defaultConfig: { field: { name: infer Name } } }
  ? Name
  : 'deletedAt';

type Having<Model, Field> = Model extends {
  name: infer Name;
  fields: readonly { name: infer Fields }[];
}
  ? [Fields & Field] extends [never]
    ? never
    : Name
  : never;

type Automatic<O extends ParanoidOptions> = 'auto' extends keyof O
  ? true extends O['auto']
    ? Having<Models<O>, MarkerName<O>>
    : never
  : never;

type Listed<O> = O extends { models: infer Configs } ? Configs : Record<never, never>;

type OptedOut<Configs> = {
  [Name in keyof Configs]: Configs[Name] extends { paranoid: false } ? Name : never;
}[keyof Configs];

type ParanoidName<O extends ParanoidOptions> = string &
  Exclude<Automatic<O> | keyof Listed<O>, OptedOut<Listed<O>>>;

/** Options whose types name no model give the methods to every model. */
type ModelExtension<Name extends string> = string extends Name
  ? { $allModels: ParanoidMethods }
  : { [Key in Uncapitalize<Name>]: ParanoidMethods };

type None = Record<never, never>;

export type ParanoidExtension<O extends ParanoidOptions> = ReturnType<
  typeof Prisma.defineExtension<None, ModelExtension<ParanoidName<O>>, None, ParanoidViews>
>;
