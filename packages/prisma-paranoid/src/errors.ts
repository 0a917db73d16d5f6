export type ParanoidErrorCode =
  | 'INVALID_METADATA'
  | 'INVALID_CONFIG'
  | 'INVALID_ARGUMENT'
  | 'AMBIGUOUS_KEY'
  | 'RESTRICTED'
  | 'NOT_ATOMIC'
  | 'UNSUPPORTED_PRISMA';

const brand = Symbol.for('prisma-paranoid.error');

/** The error that this package throws. Errors of Prisma and of the database pass through. */
export class ParanoidError extends Error {
  override readonly name = 'ParanoidError';
  readonly code: ParanoidErrorCode;

  constructor(code: ParanoidErrorCode, message: string) {
    super(`prisma-paranoid: ${message}`);
    this.code = code;
    Object.defineProperty(this, brand, { value: true });
  }

  /** True for the errors of any copy of this package. Next.js bundles one for each layer. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ParanoidError) return super[Symbol.hasInstance](value);
    return typeof value === 'object' && value !== null && brand in value;
  }
}
