import type { ErrorContext } from '../../types.ts';
import type { Config } from './config.ts';

/** Hands an error that has no caller to `onError`. Never throws. */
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

/** Makes a function that prints the warning once, and never in production. */
export function developmentWarning(message: string): () => void {
  let warned = false;
  return () => {
    if (warned || process.env.NODE_ENV === 'production') return;
    warned = true;
    console.warn(message);
  };
}
