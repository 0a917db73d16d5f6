/** The kind of a `DistanceError`. docs/errors.md explains each code. */
export type DistanceErrorCode =
  | 'INVALID_CHARACTER'
  | 'INVALID_ARGUMENT'
  | 'UNKNOWN_METRIC'
  | 'UNEQUAL_LENGTHS'
  | 'DUPLICATE_ID'
  | 'MISSING_ID'
  | 'EMPTY_INPUT'
  | 'NOT_FASTA'
  | 'DAMAGED_GZIP'
  | 'CANNOT_DECOMPRESS'
  | 'CANNOT_WRITE'
  | 'INVALID_LINK_FILE'
  | 'INVALID_TABLE'
  | 'INVALID_VCF'
  | 'MISMATCHED_INPUTS'
  | 'INVALID_REFERENCE'
  | 'NO_DISTANCE'
  | 'STRICT_WARNING'
  | 'TOO_LARGE'
  | 'WORKER_FAILED'
  | 'UNSUPPORTED_HOST';

export const WARNING_CODES = [
  'LOW_COVERAGE',
  'MATCHING_DOTS',
  'UNALIGNED',
  'NOT_PLACED',
  'HIGH_THRESHOLD',
  'NO_THRESHOLD',
  'EMPTY_MASK',
  'UNRELATED_PREVIOUS',
  'ID_CHANGED',
  'NOT_FINITE',
  'PROTEIN',
  'UNUSED_BASES',
  'AVERAGED_N',
  'MISSING_PREVIOUS',
  'PREVIOUS_THRESHOLD',
  'UNKNOWN_EXCLUDE',
  'DIFFERENT_LOCI',
  'AMBIGUOUS_TABLE',
  'MASK_CHROMOSOME',
] as const;

/** Where in the input an error is. Every number counts from 1. */
export interface Place {
  id?: string;
  record?: number;
  line?: number;
  position?: number;
}

interface Details extends Place {
  cause?: unknown;
  /** Advice that names an option or a flag. */
  remedy?: string;
}

/** The error that this package throws or rejects with. `code` says which kind it is. */
export class DistanceError extends Error implements Place {
  override readonly name = 'DistanceError';
  /** The kind of error. Codes do not change between versions, but messages may. */
  readonly code: DistanceErrorCode;
  /** The id of the sample concerned, if there is one. */
  declare readonly id?: string;
  /** The number of that sample in the input, counted from 1. */
  declare readonly record?: number;
  /** The line of the input, counted from 1. */
  declare readonly line?: number;
  /** The position in the sequence, counted from 1. */
  declare readonly position?: number;
  readonly #problem: string;

  constructor(code: DistanceErrorCode, message: string, details: Details = {}) {
    const { cause, remedy, ...place } = details;
    super(remedy ? `${message} ${remedy}` : message, cause === undefined ? undefined : { cause });
    this.code = code;
    this.#problem = message;
    Object.assign(this, place);
  }

  /** The message without its advice about options and flags, for an app with its own controls. */
  get problem(): string {
    return this.#problem;
  }
}
