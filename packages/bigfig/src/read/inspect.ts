import { badOption } from '../messages.ts';
import type { Model } from './model.ts';

/**
 * The key of the method that exposes a Config's model to the other entry points. It is a registered
 * symbol, because each entry point is bundled separately.
 */
export const INSPECT = Symbol.for('bigfig.inspect');

export interface Inspection extends Model {
  /** Whether each hook is the built-in one at this moment. */
  builtIn: { matcher: boolean; merger: boolean; cloner: boolean };
}

/** A Config with any type of source. `check`, `diff` and `BigfigProvider` accept this type. */
export interface AnyConfig {
  /** See `Config.read`. */
  read(context?: object): unknown;
  /** See `Config.specialize`. */
  specialize(partial: object): unknown;
}

/**
 * Returns a Config's model. If the argument is not a Config, it throws an error that calls the
 * argument `name`.
 */
export function inspect(config: AnyConfig, name: string): Inspection {
  const method = (config as { [INSPECT]?: () => Inspection } | undefined)?.[INSPECT];
  if (!method) {
    throw badOption('a Config, such as the `current` of what load returns', config, [name]);
  }
  return method.call(config);
}
