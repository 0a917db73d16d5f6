/**
 * Adds advice to one of Prisma's errors. The error keeps its class and its code, because programs
 * check those.
 */
export function addAdvice(error: Error, advice: string): void {
  const { message, stack } = error;
  error.message = `${message}\nprisma-paranoid: ${advice}`;
  // Node prints an error's stack, which contains its own copy of the message.
  error.stack = stack?.replace(message, () => error.message);
}

/** Adds advice to the error if `result` rejects with this Prisma error code. */
export async function adviseOn(
  code: string,
  result: Promise<unknown>,
  advice: string,
): Promise<unknown> {
  try {
    return await result;
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code === code) {
      addAdvice(error as Error, advice);
    }
    throw error;
  }
}
