import { warnings } from '../../messages.ts';
import { isEqual } from '../../values/equal.ts';
import { findStripped, restoreStripped } from '../../values/stripped.ts';
import type { Change } from '../base/change.ts';
import type { Config } from '../base/config.ts';
import { warnOnce } from '../base/report.ts';

/** The state as a group of writes works on it, between loading it and storing it. */
export interface Draft<T> {
  /** The state that the app sees, which is the schema's output. */
  state: T;
  /** The value to store: the state, plus any keys that the schema stripped. */
  full: unknown;
  /** Set if what is stored fails the schema. `state` is then the initial state. */
  invalid?: { error: unknown };
}

export const draftOf = <T>(state: T): Draft<T> => ({ state, full: state });

/**
 * True if the schema turns `full` back into `state`. Keeping a stripped key can change the result,
 * for example if the schema renames that key.
 */
async function readsAs<T>({ schema }: Config<T>, full: unknown, state: T): Promise<boolean> {
  const result = await schema!['~standard'].validate(full);
  return !result.issues && isEqual(result.value, state);
}

export async function applyToDraft<T>(
  config: Config<T>,
  change: Change<T>,
  draft: Draft<T>,
): Promise<Draft<T>> {
  if (draft.invalid && change.needsState) throw draft.invalid.error;
  // This comes first because a reducer may mutate the state.
  const stripped = findStripped(draft.full, draft.state);
  const { next, proposed, isReplacement } = await change.apply(draft.state);
  if (!stripped || isReplacement) return draftOf(next);

  const full = restoreStripped(stripped, proposed, next);
  if (await readsAs(config, full, next)) return { state: next, full };
  warnOnce(config, warnings.droppedKeys);
  return draftOf(next);
}
