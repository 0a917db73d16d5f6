import type { Prisma } from '@prisma/client/extension';
import type { ParanoidOptions } from '../options.ts';

// Each method's type has a name. Otherwise a user's declaration file would repeat it for every
// model.
/** The type of `restore` and `forceDelete`. They have the arguments and the result of `delete`. */
export interface ParanoidRowMethod {
  <T, A>(
    this: T,
    args: Prisma.Exact<A, Prisma.Args<T, 'delete'>>,
  ): Prisma.PrismaPromise<Prisma.Result<T, A, 'delete'>>;
}

/** The type of `restoreMany` and `forceDeleteMany`. They have the arguments of `deleteMany`. */
export interface ParanoidManyMethod {
  <T>(this: T, args?: Prisma.Args<T, 'deleteMany'>): Prisma.PrismaPromise<{ count: number }>;
}

/** The type of `prune`. `before` is the cut-off date, and `batchSize` is 500 rows by default. */
export interface ParanoidPruneMethod {
  (args: { before: Date; batchSize?: number }): Promise<{ count: number }>;
}

/** The methods that are added to each paranoid model, which is a model whose deletes are soft. */
export type ParanoidMethods = {
  /**
   * Restores a deleted row, and returns it. With `cascade`, it also restores the rows that were
   * deleted with it. Rejects with P2025 if no deleted row matches, and with `AMBIGUOUS_KEY` if
   * several do.
   *
   * @example
   * await prisma.post.restore({ where: { id: 9 } });
   */
  restore: ParanoidRowMethod;
  /**
   * Restores the deleted rows that match, and returns their count. Rejects with P2002 if a live row
   * has taken one of their unique values.
   *
   * @example
   * await prisma.post.restoreMany({ where: { deletedAt: { lt: new Date() } } });
   */
  restoreMany: ParanoidManyMethod;
  /**
   * Permanently deletes a live or soft-deleted row, and returns it. The database's `onDelete` rules
   * apply, so this can destroy live children. Rejects with P2025 if no row matches, and with
   * `AMBIGUOUS_KEY` if several do.
   *
   * @example
   * await prisma.post.forceDelete({ where: { id: 9 } });
   */
  forceDelete: ParanoidRowMethod;
  /**
   * Permanently deletes the live and soft-deleted rows that match, and returns their count. The
   * database's `onDelete` rules apply, so this can destroy live children, or reject with P2003.
   * Through `$onlyDeleted()`, it skips the rows that have such children instead.
   *
   * @example
   * await prisma.$onlyDeleted().post.forceDeleteMany(); // empties the trash
   */
  forceDeleteMany: ParanoidManyMethod;
  /**
   * Permanently deletes the rows that were soft-deleted before a date, and returns their count. It
   * skips a row if deleting it would destroy a live row of a paranoid model, and the count leaves
   * out such rows. Rejects with `INVALID_ARGUMENT` if an argument is wrong or the marker is not a
   * date, and with `NOT_ATOMIC` inside `$transaction([...])`.
   *
   * @example
   * await prisma.post.prune({ before: new Date(Date.now() - 30 * 86_400_000) });
   */
  prune: ParanoidPruneMethod;
};

/** The two methods that are added to the client, for reading and changing deleted rows. */
export type ParanoidViews = {
  /**
   * Returns a client whose queries also find deleted and hidden rows, at every depth. Its deletes
   * are still soft. Throws if you pass `false`, which would not turn it off.
   *
   * @example
   * await prisma.$withDeleted().post.count(); // live and deleted posts
   */
  $withDeleted<T>(this: T): T;
  /**
   * Returns a client whose queries on a paranoid model find only deleted rows. Their relations are
   * not filtered. Its `delete` and `deleteMany` reject, because they could change nothing. Throws
   * if you pass `false`, which would not turn it off.
   *
   * @example
   * await prisma.$onlyDeleted().post.findMany({ orderBy: { deletedAt: 'desc' } });
   */
  $onlyDeleted<T>(this: T): T;
};

/**
 * The type of a parameter that accepts both the client and the `tx` of its transactions. Use it in
 * place of `Prisma.TransactionClient`, which does not accept an extended client.
 *
 * @example
 * const countPosts = (db: ParanoidTransaction<typeof prisma>) => db.post.count();
 * await prisma.$transaction((tx) => countPosts(tx));
 */
export type ParanoidTransaction<Client> = Omit<
  Client,
  '$connect' | '$disconnect' | '$on' | '$use' | '$extends' | '$transaction'
>;

export type Models<O extends ParanoidOptions> = O['metadata']['models'][number];

/** The type of an option, or `never` if the option is not set. */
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

/** If the model names are not known at compile time, the types add the methods to every model. */
type ModelExtension<Name extends string> = string extends Name
  ? { $allModels: ParanoidMethods }
  : { [Key in Uncapitalize<Name>]: ParanoidMethods };

type None = Record<never, never>;

export type ParanoidExtension<O extends ParanoidOptions> = ReturnType<
  typeof Prisma.defineExtension<None, ModelExtension<ParanoidName<O>>, None, ParanoidViews>
>;
