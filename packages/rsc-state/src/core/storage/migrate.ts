import { errors } from '../../messages.ts';
import { unwrap } from '../../values/envelope.ts';
import type { Config } from '../base/config.ts';
import { runWithoutRequest } from '../base/scope.ts';

/** The state in a stored value, upgraded to the store's version. */
export async function migrate<T>(config: Config<T>, stored: unknown): Promise<unknown> {
  const { state, version } = unwrap(stored);
  if (version === config.version) return state;
  if (version > config.version || !config.migrate) {
    throw errors.cannotMigrate(version, config.version);
  }
  const upgrade = (): unknown => config.migrate!(state, version);
  return config.storage === 'persistent' ? runWithoutRequest('migrate', upgrade) : upgrade();
}
