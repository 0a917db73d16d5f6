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

/** The error class of this package. `code` identifies the kind of error. */
export class RscStateError extends Error {
  override name = 'RscStateError';
  declare readonly code: RscStateErrorCode;

  constructor(code: RscStateErrorCode, message: string, options?: ErrorOptions) {
    super(`rsc-state: ${message}`, options);
    this.code = code;
  }
}
