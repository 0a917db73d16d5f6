import { badOption } from '../messages.ts';
import type { Model } from './model.ts';

/**
 * The method that the other entries use to look inside a Config, although they are bundled
 * separately.
 */
export const INSPECT = Symbol.for('bigfig.inspect');

export interface Inspection extends Model {
  /** Whether each hook is the built-in one at this moment. */
  builtIn: { matcher: boolean; merger: boolean; cloner: boolean };
}

/** What every Config is, whatever its source's type. */
export interface AnyConfig {
  read(context?: object): unknown;
  specialize(partial: object): unknown;
}

/** `name` is the argument's name, which the error shows if the argument is not a Config. */
export function inspect(config: AnyConfig, name: string): Inspection {
  const method = (config as { [INSPECT]?: () => Inspection } | undefined)?.[INSPECT];
  if (!method) {
    throw badOption('a Config, such as the `current` of what load returns', config, [name]);
  }
  return method.call(config);
}
