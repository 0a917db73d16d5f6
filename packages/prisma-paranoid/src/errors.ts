/** The `code` of a `ParanoidError`. docs/errors.md has the causes of each code, and what to do. */
export type ParanoidErrorCode =
  | 'INVALID_METADATA'
  | 'INVALID_CONFIG'
  | 'INVALID_ARGUMENT'
  | 'AMBIGUOUS_KEY'
  | 'RESTRICTED'
  | 'NOT_ATOMIC'
  | 'UNSUPPORTED_PRISMA';

const brand = Symbol.for('prisma-paranoid.error');

/**
 * The error that this package throws or rejects with. Errors from Prisma and from the database keep
 * their own classes and codes.
 *
 * @example
 * const error = await prisma.post.prune({ before: new Date(NaN) }).catch((error) => error);
 * const code = error instanceof ParanoidError && error.code; // 'INVALID_ARGUMENT'
 */
export class ParanoidError extends Error {
  override readonly name = 'ParanoidError';
  /** Identifies the kind of error. Messages may change between releases, but codes do not. */
  readonly code: ParanoidErrorCode;

  constructor(code: ParanoidErrorCode, message: string) {
    super(`prisma-paranoid: ${message}`);
    this.code = code;
    Object.defineProperty(this, brand, { value: true });
  }

  /**
   * Makes `instanceof` true for errors from any copy of this package. An app can load several
   * copies: Next.js bundles one for its pages, and another for its route handlers.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ParanoidError) return super[Symbol.hasInstance](value);
    return typeof value === 'object' && value !== null && brand in value;
  }
}
