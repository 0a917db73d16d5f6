import { checkArgs, isGiven } from '../args.ts';
import type { Args } from '../args.ts';
import { errors } from '../messages.ts';
import type { Intent } from '../rewrite/plan.ts';
import type { ParanoidModel } from '../schema/graph.ts';
import { prune } from '../steps/prune.ts';
import { lazyPromise } from './internals.ts';
import { asPrune, withIntent, withVisibility } from './tags.ts';

type Operation = 'update' | 'updateMany' | 'delete' | 'deleteMany' | 'findMany';
type Delegate = Record<Operation, (args: Args) => PromiseLike<never>>;

/**
 * Returns the methods that are added to a paranoid model. Each calls an operation on `this`, so the
 * transaction, `$withDeleted()`, `$onlyDeleted()` and other extensions still apply. None of them is
 * async, because the query would then start before it is awaited.
 */
export function modelMethods(model: ParanoidModel): Args {
  const method = (name: string, operation: Operation, intent: Intent) =>
    function (this: Delegate, args: unknown = {}) {
      checkArgs(model.delegate, name, args);
      if (intent === 'force') return this[operation](withIntent(intent, args));
      if (isGiven(args.data)) {
        throw errors.unwantedData(`${model.delegate}.${name}`, 'dataOnRestore');
      }
      return this[operation](withIntent(intent, { ...args, data: {} }));
    };
  return {
    restore: method('restore', 'update', 'restore'),
    restoreMany: method('restoreMany', 'updateMany', 'restore'),
    forceDelete: method('forceDelete', 'delete', 'force'),
    forceDeleteMany: method('forceDeleteMany', 'deleteMany', 'force'),
    prune(this: Delegate, options: unknown) {
      const everyRow = (args: Args): Args => withVisibility('withDeleted', args);
      const table = {
        findMany: (args: Args) => this.findMany(everyRow(args)),
        destroy: (args: Args, before: Date) => this.deleteMany(asPrune(before, everyRow(args))),
      };
      return lazyPromise(`${model.delegate}.prune`, () => prune(model, table, options));
    },
  };
}
