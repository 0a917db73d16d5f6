import { DistanceError } from 'bx-distance-models';
import type { DistanceErrorCode } from 'bx-distance-models';

export interface Failure {
  message: string;
  code?: DistanceErrorCode;
}

/** Without the library's advice about options and flags, for which the page has its own controls. */
export function toFailure(error: unknown): Failure {
  if (error instanceof DistanceError) return { message: error.problem, code: error.code };
  return { message: (error as Error).message };
}
