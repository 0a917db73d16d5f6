import type { ErrorContext, StoreConfig } from './types.ts';

/** Hands an error that has no caller to `onError`. Never rejects. */
export async function report<T>(
  { onError = console.error }: StoreConfig<T, unknown>,
  error: unknown,
  method: ErrorContext['method'],
): Promise<void> {
  try {
    await onError(error as Error, { method });
  } catch (failure) {
    console.error(failure);
  }
}
