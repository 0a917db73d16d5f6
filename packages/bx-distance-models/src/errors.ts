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
  | 'INVALID_LINK_FILE'
  | 'TOO_LARGE'
  | 'WORKER_FAILED'
  | 'UNSUPPORTED_HOST';

/** Where in the input a fault is. Every number counts from 1. */
export interface Place {
  id?: string;
  record?: number;
  line?: number;
  position?: number;
}

export class DistanceError extends Error implements Place {
  override readonly name = 'DistanceError';
  readonly code: DistanceErrorCode;
  declare readonly id?: string;
  declare readonly record?: number;
  declare readonly line?: number;
  declare readonly position?: number;

  constructor(code: DistanceErrorCode, message: string, details: Place & { cause?: unknown } = {}) {
    const { cause, ...place } = details;
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
    Object.assign(this, place);
  }
}

const number = (value: number): string => value.toLocaleString('en-US');
const gigabytes = (bytes: number): string => `${(bytes / 1e9).toFixed(1)} GB`;

function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

function describe({ id, record, line }: Place): string {
  if (id === undefined) return record === 1 ? 'the first sequence' : 'the second sequence';
  return `sequence ${show(id)} (record ${record}${line ? `, line ${line}` : ''})`;
}

export function invalidCharacter(character: string, place: Place): DistanceError {
  const hex = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const shown = /^[!-~]$/.test(character) ? show(character) : `${show(character)} (U+${hex})`;
  const hint =
    character === '>' && place.line
      ? 'A header must start its own line.'
      : 'Only IUPAC nucleotide codes, ? and the gaps - . ~ are allowed.';
  const message = `Invalid character ${shown} at position ${place.position} of ${describe(place)}.`;
  return new DistanceError('INVALID_CHARACTER', `${message} ${hint}`, place);
}

export function invalidArgument(name: string, expected: string, value: unknown): DistanceError {
  return new DistanceError('INVALID_ARGUMENT', `${name} must be ${expected}, not ${show(value)}.`);
}

export function unknownOption(name: string, known: string[]): DistanceError {
  const message = `Unknown option ${show(name)}. The options are: ${known.join(', ')}.`;
  return new DistanceError('INVALID_ARGUMENT', message);
}

export function unknownMetric(metric: unknown, known: string[]): DistanceError {
  const message = `Unknown metric ${show(metric)}. The metrics are: ${known.join(', ')}.`;
  return new DistanceError('UNKNOWN_METRIC', message);
}

export function shardedClusters(): DistanceError {
  return new DistanceError(
    'INVALID_ARGUMENT',
    'One shard cannot give the clusters. Run links on each shard, then give all the link files ' +
      'to "bx-distance clusters".',
  );
}

const ALIGN =
  'Align them first, or use truncate (--truncate) to compare each pair up to the shorter.';

export function unequalLengths(
  place: Place,
  length: number,
  first: string,
  expected: number,
): DistanceError {
  const message = `Unequal lengths: ${describe(place)} has ${length} sites, but ${show(first)} has ${expected}.`;
  return new DistanceError('UNEQUAL_LENGTHS', `${message} ${ALIGN}`, place);
}

export function unequalAlignments(queries: number, references: number): DistanceError {
  const message = `Unequal lengths: the queries have ${queries} sites, but the references have ${references}.`;
  return new DistanceError('UNEQUAL_LENGTHS', `${message} ${ALIGN}`);
}

export function duplicateId(place: Place, firstRecord: number): DistanceError {
  const message = `Duplicate id: ${describe(place)} has the same id as record ${firstRecord}. Rename or remove one.`;
  return new DistanceError('DUPLICATE_ID', message, place);
}

export function missingId(place: Place): DistanceError {
  const message = `Record ${place.record} (line ${place.line}) has no id after its ">".`;
  return new DistanceError('MISSING_ID', message, place);
}

export function emptyInput(): DistanceError {
  return new DistanceError('EMPTY_INPUT', 'The input is empty: it has no sequences.');
}

export function emptyRecord(place: Place): DistanceError {
  return new DistanceError('EMPTY_INPUT', `There are no sites in ${describe(place)}.`, place);
}

export function notFasta(line: number, advice: string): DistanceError {
  const message = `The input is not FASTA: record 1 should start with ">" on line ${line}. ${advice}`;
  return new DistanceError('NOT_FASTA', message.trim(), { record: 1, line });
}

export function damagedGzip(): DistanceError {
  return new DistanceError('DAMAGED_GZIP', 'The gzip data is damaged or cut short.');
}

export function invalidLinkFile(line: number, fault: string): DistanceError {
  return new DistanceError('INVALID_LINK_FILE', `Line ${line} ${fault}.`, { line });
}

export function tooLong(part: 'sites' | 'id bytes', limit: number, place: Place): DistanceError {
  const where = `Record ${place.record}${place.line ? ` (line ${place.line})` : ''}`;
  return new DistanceError(
    'TOO_LARGE',
    `${where} is past the limit of ${number(limit)} ${part}.`,
    place,
  );
}

export function tooManySequences(limit: number): DistanceError {
  const message = `The alignment is too large: the limit for sequences of this length is ${number(limit)}.`;
  return new DistanceError('TOO_LARGE', message);
}

export function matrixTooLarge(pairs: number): DistanceError {
  return new DistanceError(
    'TOO_LARGE',
    `A matrix of ${number(pairs)} pairs needs ${gigabytes(8 * pairs)}, which is too much memory. ` +
      'Use links with a threshold, which keeps only close pairs, or split the job into shards.',
  );
}

export function tooManyResults(count: number, limit: number): DistanceError {
  return new DistanceError(
    'TOO_LARGE',
    `${number(count)} pairs are past the limit of ${number(limit)} for one array of objects. ` +
      "Use an Alignment's links, with a threshold, or its matrix.",
  );
}

export function workerFailed(cause: unknown): DistanceError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const message = `A worker failed: ${reason}. With threads set to 1, no workers are used.`;
  return new DistanceError('WORKER_FAILED', message, { cause });
}

export function unsupportedHost(cause: unknown): DistanceError {
  return new DistanceError(
    'UNSUPPORTED_HOST',
    'The WebAssembly kernel could not be compiled. It needs WebAssembly SIMD, and under a ' +
      "Content Security Policy, script-src 'wasm-unsafe-eval'.",
    { cause },
  );
}
