// Converts state that any release of the app stored into the state that this release expects.
import { errors, warnings } from '../../messages.ts';
import { unwrap } from '../../values/envelope.ts';
import { isPlainObject } from '../../values/kind.ts';
import type { Config } from '../base/config.ts';
import { runEagerly } from '../base/eager.ts';
import { warnOnce } from '../base/report.ts';
import { runOption } from '../base/scope.ts';
import { expectState, initialState, validate } from '../base/state.ts';
import { draftOf } from './draft.ts';
import type { Draft } from './draft.ts';

function migrate<T>(config: Config<T>, state: unknown, version: number): unknown {
  if (version > config.version) throw errors.newerState(version, config.version);
  if (!config.migrate) throw errors.missingMigrate(version, config.version);
  return runOption(config, 'migrate', () => config.migrate!(state, version));
}

async function fill<T>(config: Config<T>, stored: unknown): Promise<unknown> {
  if (!config.fillFromInitial || !isPlainObject(stored)) return stored;
  const initial = await initialState(config);
  if (!isPlainObject(initial)) return stored;
  const missing = Object.entries(initial).filter(([key]) => !Object.hasOwn(stored, key));
  return { ...stored, ...Object.fromEntries(missing) };
}

async function check<T>(config: Config<T>, full: unknown, source: string): Promise<Draft<T>> {
  return { state: await runEagerly(validate(config, full, source)), full };
}

async function recover<T>(config: Config<T>, stored: unknown, error: Error): Promise<Draft<T>> {
  try {
    if (!config.recover) throw error;
    const state = await runOption(config, 'recover', () => config.recover!(stored, error));
    return await check(config, state, 'recover');
  } catch (failure) {
    return { ...draftOf(await initialState(config)), invalid: { error: failure } };
  }
}

function warnOfMissingKey<T>(config: Config<T>, state: T, initialKeys: string[]): void {
  if (config.fillFromInitial !== undefined || !isPlainObject(state)) return;
  const key = initialKeys.find((name) => !Object.hasOwn(state, name));
  if (key !== undefined) warnOnce(config, warnings.missingKey(key), 'missingKey');
}

/** Migrates, fills and validates a stored value, in that order. */
export async function upgrade<T>(
  config: Config<T>,
  stored: unknown,
  initialKeys: string[],
): Promise<Draft<T>> {
  const { state, version } = unwrap(stored);
  const isCurrent = version === config.version;
  const migrated = isCurrent ? state : await migrate(config, state, version);
  const filled = await fill(config, expectState(migrated, isCurrent ? 'the adapter' : 'migrate'));
  try {
    const draft = await check(config, filled, 'the adapter');
    warnOfMissingKey(config, draft.state, initialKeys);
    // A migration replaces the whole state, so the keys that the schema strips from its result are
    // dropped.
    return isCurrent ? draft : draftOf(draft.state);
  } catch (error) {
    // If the schema itself throws, for example because its own query fails, the state may still be
    // valid. Do not call `recover`.
    if ((error as { code?: unknown } | undefined)?.code !== 'INVALID_STATE') throw error;
    return recover(config, filled, error as Error);
  }
}
