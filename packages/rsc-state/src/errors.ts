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

export class RscStateError extends Error {
  override name = 'RscStateError';
  declare readonly code: RscStateErrorCode;

  constructor(code: RscStateErrorCode, message: string, options?: ErrorOptions) {
    super(`rsc-state: ${message}`, options);
    this.code = code;
  }
}
