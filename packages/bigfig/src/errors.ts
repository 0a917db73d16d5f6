export type BigfigErrorCode =
  'INVALID_SOURCE' | 'INVALID_OPTION' | 'UNKNOWN_NAME' | 'LIMIT' | 'YCB_UNSUPPORTED';

export class BigfigError extends Error {
  override name = 'BigfigError';
  declare readonly code: BigfigErrorCode;
  /** The keys that lead to the fault. */
  declare readonly path: string[];

  constructor(code: BigfigErrorCode, problem: string, path: readonly string[]) {
    super(`At ${path.join('.') || 'the root'}: ${problem}`);
    this.code = code;
    this.path = [...path];
  }
}

/** The keys that lead to the value being walked. Hooks recurse with no way to pass them on. */
export const trail: string[] = [];

export function fail(code: BigfigErrorCode, problem: string, path = trail): never {
  throw new BigfigError(code, problem, path);
}
