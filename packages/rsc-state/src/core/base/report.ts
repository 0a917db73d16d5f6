import type { ErrorContext } from '../../types.ts';
import type { Config } from './config.ts';

/** Passes an error to `onError`, for when there is no caller to throw it to. Never throws. */
export function report<T>(
  config: Config<T>,
  error: unknown,
  method: ErrorContext['method'],
  state: T,
): void {
  const { onError = console.error } = config;
  const context = Object.defineProperty({ method }, 'state', { value: state });
  const call = async (): Promise<unknown> => onError(error as Error, context);
  call().catch((failure) => console.error(failure));
}

const printed = new WeakMap<object, Set<string>>();

/** Prints a warning, unless this store has printed one of that kind before. */
export function warnOnce(config: object, message: string, kind = message): void {
  const kinds = printed.get(config) ?? new Set();
  if (kinds.has(kind)) return;
  printed.set(config, kinds.add(kind));
  console.warn(message);
}

export function warnInDevelopment(config: object, message: string): void {
  if (process.env.NODE_ENV !== 'production') warnOnce(config, message);
}
