import { DistanceError } from 'bx-distance-models';
import type { DistanceErrorCode } from 'bx-distance-models';

export interface Failure {
  message: string;
  code?: DistanceErrorCode;
  /** Whether the library advises to read other letters as N. It does not for protein. */
  lettersCanBeN?: boolean;
}

/** An error in one of several files. */
export class FileError extends Error {
  constructor(name: string, cause: unknown) {
    super(name, { cause });
  }
}

/**
 * Leaves out the library's advice about options and flags, because the page has its own controls.
 */
export function toFailure(error: unknown): Failure {
  if (error instanceof FileError) {
    const failure = toFailure(error.cause);
    return { ...failure, message: `${error.message}: ${failure.message}` };
  }
  if (!(error instanceof DistanceError)) return { message: (error as Error).message };
  const { problem, code, message } = error;
  return { message: problem, code, lettersCanBeN: message.includes('otherLettersAsN') };
}
