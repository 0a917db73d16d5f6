/** The possible values of an error's `code`. */
export type RscStateErrorCode =
  | 'NO_SCOPE'
  | 'SHARED_SCOPE'
  | 'NO_USER'
  | 'INVALID_CONFIG'
  | 'INVALID_STATE'
  | 'VERSION'
  | 'CONFLICT'
  | 'CORRUPT'
  | 'BACKEND';

/**
 * The error class of this package. Test `code` instead of using `instanceof`, because Next loads a
 * copy of the package for each bundle.
 */
export class RscStateError extends Error {
  /** Always `'RscStateError'`. */
  override name = 'RscStateError';
  /** The kind of error. docs/errors.md lists the causes and remedies of each code. */
  declare readonly code: RscStateErrorCode;

  /** Creates an error whose message is `message` with `rsc-state: ` in front. */
  constructor(code: RscStateErrorCode, message: string, options?: ErrorOptions) {
    super(`rsc-state: ${message}`, options);
    this.code = code;
  }
}
