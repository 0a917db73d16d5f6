// Every error and warning of the library and the command.
import { DistanceError } from './errors.ts';
import type { DistanceErrorCode, Place } from './errors.ts';
import { MAX_LINE_BYTES } from './limits.ts';
import type { Warning, WarningCode } from './types.ts';

const number = (value: number): string => value.toLocaleString('en-US');
const gigabytes = (bytes: number): string => `${(bytes / 1e9).toFixed(1)} GB`;

function show(value: unknown, depth = 0): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (!Array.isArray(value)) return 'an object';
  if (depth > 1) return 'an array';
  const first = value.slice(0, 3).map((item) => show(item, depth + 1));
  return `[${first.join(', ')}${value.length > first.length ? ', …' : ''}]`;
}

/**
 * Advice for a program, and the same advice with only the command's flags. Some advice for a program
 * names a flag too, because released programs match on it.
 */
type Remedy = [library: string, command: string];

const remedies = new WeakMap<Error, Remedy>();

function withRemedy(
  code: DistanceErrorCode,
  message: string,
  remedy: Remedy | undefined,
  details: Place & { cause?: unknown } = {},
): DistanceError {
  const error = new DistanceError(code, message, { ...details, remedy: remedy?.[0] });
  if (remedy) remedies.set(error, remedy);
  return error;
}

/** An error's message as the command prints it, with flags in place of the library's options. */
export function commandMessageOf(error: Error): string {
  const remedy = remedies.get(error);
  return remedy ? error.message.slice(0, -remedy[0].length) + remedy[1] : error.message;
}

function describe({ id, record, line }: Place, noun = 'sequence'): string {
  if (id === undefined) return record === 1 ? 'the first sequence' : 'the second sequence';
  return `${noun} ${show(id)} (record ${record}${line ? `, line ${line}` : ''})`;
}

export function invalidCharacter(character: string, place: Place): DistanceError {
  const hex = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const shown = /^[!-~]$/.test(character) ? show(character) : `${show(character)} (U+${hex})`;
  const message = `Invalid character ${shown} at position ${place.position} of ${describe(place)}.`;
  const hint =
    character === '>' && place.line
      ? 'A header must start its own line.'
      : 'Only IUPAC nucleotide codes, X, ? and the gaps - . ~ are allowed.';
  const remedy: Remedy | undefined =
    place.id !== undefined && /[a-z*]/i.test(character)
      ? [
          'To read other letters as N, use otherLettersAsN (--other-letters-as-n).',
          'To read other letters as N, add --other-letters-as-n.',
        ]
      : undefined;
  return withRemedy('INVALID_CHARACTER', `${message} ${hint}`, remedy, place);
}

export function proteinInput(character: string, place: Place): DistanceError {
  const message = `The input looks like protein: ${describe(place)} has ${show(character)} at position ${place.position}, and many more letters that only amino acids use. Only nucleotides can be compared.`;
  return new DistanceError('INVALID_CHARACTER', message, place);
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
    'One shard cannot give the clusters, because they depend on every pair. Run links on each ' +
      'shard, then pass all the link files ' +
      'to "bx-distance clusters".',
  );
}

const WHEN_TO_TRUNCATE =
  'only if they are aligned already, start at the same site, and just end at different ones.';
const ALIGN: Remedy = [
  `Align them with Alignment.align (--reference REF.fasta). Use truncate (--truncate) ${WHEN_TO_TRUNCATE}`,
  `Align them with --reference REF.fasta. Use --truncate ${WHEN_TO_TRUNCATE}`,
];
const REMOVE_EMPTY: Remedy = [
  'Remove the empty record.',
  'Remove the empty record, or pass its id to --exclude.',
];

export function unequalLengths(
  place: Place,
  length: number,
  first: string,
  expected: number,
): DistanceError {
  const message = `Unequal lengths: ${describe(place)} has ${length} sites, but ${show(first)} has ${expected}.`;
  const remedy = length === 0 || expected === 0 ? REMOVE_EMPTY : ALIGN;
  return withRemedy('UNEQUAL_LENGTHS', message, remedy, place);
}

export function unequalAlignments(queries: number, references: number): DistanceError {
  const message = `Unequal lengths: the queries have ${queries} sites, but the references have ${references}.`;
  return withRemedy('UNEQUAL_LENGTHS', message, ALIGN);
}

export function unequalParts(
  [first, second]: [string, string],
  [expected, found]: [number, number],
): DistanceError {
  const message = `Unequal lengths: ${first} has ${expected} sites, but ${second} has ${found}.`;
  return withRemedy('UNEQUAL_LENGTHS', message, ALIGN);
}

export function repeatedInParts(id: string, first: string, second: string): DistanceError {
  const message = `Duplicate id: ${show(id)} is in both ${first} and ${second}. Rename or remove one.`;
  const remedy: Remedy = [
    'To leave it out, use select.',
    'To leave it out of both, use --exclude.',
  ];
  return withRemedy('DUPLICATE_ID', message, remedy, { id });
}

export function duplicateId(place: Place, firstRecord: number, noun?: string): DistanceError {
  const message = `Duplicate id: ${describe(place, noun)} has the same id as record ${firstRecord}. Rename or remove one.`;
  return new DistanceError('DUPLICATE_ID', message, place);
}

export function missingId(place: Place): DistanceError {
  const message = `Record ${place.record} (line ${place.line}) has no id after its ">". Add one.`;
  return new DistanceError('MISSING_ID', message, place);
}

export function emptyInput(): DistanceError {
  return new DistanceError('EMPTY_INPUT', 'The input is empty: it has no sequences or profiles.');
}

export function emptyRecord(place: Place): DistanceError {
  return withRemedy(
    'EMPTY_INPUT',
    `There are no sites in ${describe(place)}.`,
    REMOVE_EMPTY,
    place,
  );
}

/** What a file seems to be, and any way to read it that needs another function or command. */
export interface Advice {
  text: string;
  remedy?: string;
  /** Set if the command's advice differs from the library's. */
  commandRemedy?: string;
}

export const ADVICE = {
  convert: (format: string): Advice => ({ text: `It looks like ${format}: convert it to FASTA.` }),
  parse: (format: string): Advice => ({
    text: `It looks like ${format}.`,
    remedy: 'Read it with Alignment.parse.',
  }),
  unpack: (format: string): Advice => ({
    text: `It looks like ${format}: unpack it, or use gzip.`,
  }),
  zip: {
    text: 'It looks like a zip archive or an Office document: unpack it, or save it as text.',
  },
  bcf: { text: 'It looks like BCF: convert it to VCF.' },
  richText: { text: 'It looks like rich text: save it as plain text.' },
  json: {
    text: 'It looks like JSON.',
    remedy:
      'bx-distance clusters reads distances as CSV or TSV. Pass an earlier list of clusters to --previous.',
  },
  path: { text: "It looks like a path: pass the file's contents instead." },
  table: {
    text: 'It looks like a table.',
    remedy:
      'If it contains alleles, read it with Profiles.parse. If it contains distances, pass it to bx-distance clusters, tree or mst.',
    commandRemedy:
      'If it contains alleles, add --input alleles. If it contains distances, pass it to bx-distance clusters, tree or mst.',
  },
  unknown: {
    text: 'Nor does it start as PHYLIP, NEXUS, Clustal, Stockholm or VCF, or as a table with a header. Convert it to one of those formats.',
  },
} satisfies Record<string, Advice | ((format: string) => Advice)>;

export function notFasta(line: number, { text, remedy, commandRemedy }: Advice): DistanceError {
  const message = `The input is not FASTA: record 1 should start with ">" on line ${line}. ${text}`;
  const both: Remedy | undefined = remedy ? [remedy, commandRemedy ?? remedy] : undefined;
  return withRemedy('NOT_FASTA', message, both, { record: 1, line });
}

export function damagedGzip(): DistanceError {
  return new DistanceError(
    'DAMAGED_GZIP',
    'The gzip data is damaged or cut short. Copy the file again.',
  );
}

export function invalidLinkFile(line: number, problem: string): DistanceError {
  return new DistanceError('INVALID_LINK_FILE', `Line ${line} ${problem}.`, { line });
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
  const message = `The alignment is too large: the limit for sequences of this length is ${number(limit)}. Use fewer samples, or a machine with more memory.`;
  return new DistanceError('TOO_LARGE', message);
}

export function matrixTooLarge(pairs: number): DistanceError {
  return new DistanceError(
    'TOO_LARGE',
    `A matrix of ${number(pairs)} pairs needs ${gigabytes(8 * pairs)}, which is too much memory. ` +
      'Use links with a threshold, which keeps only close pairs, or split the job into shards.',
  );
}

export function treeTooLarge(sequences: number, pairs: number): DistanceError {
  const message = `A tree of ${number(sequences)} sequences needs ${gigabytes(8 * pairs)}, which is too much memory.`;
  return withRemedy('TOO_LARGE', message, [
    'Make a tree of each cluster, or use spanningTree, which needs no matrix.',
    'Make a tree of each cluster, or use bx-distance mst, which needs no matrix.',
  ]);
}

const FEW_SITES: Remedy = [
  'Leave out poor samples with minCoverage (--min-coverage), or lower minOverlap (--min-overlap).',
  'Leave out poor samples with --min-coverage, or lower --min-overlap.',
];
const SATURATED: Remedy = [
  "For very distant sequences, use the metric 'p' (-m p).",
  'For very distant sequences, use -m p.',
];

export function noFiniteDistance(source: string, target: string, distance: number): DistanceError {
  const [reason, remedy] = Number.isNaN(distance)
    ? ['they have too few sites to compare', FEW_SITES]
    : ['they are too far apart for the model', SATURATED];
  const message = `A tree needs every distance, but the distance between ${show(source)} and ${show(target)} is ${distance}: ${reason}.`;
  return withRemedy('NO_DISTANCE', message, remedy, { id: source });
}

export function unlistedPair(source: string, target: string): DistanceError {
  const message = `A tree needs every distance, but the table has no finite one for ${show(source)} and ${show(target)}. Use a complete matrix, or use bx-distance mst, which does not need every pair.`;
  return new DistanceError('NO_DISTANCE', message, { id: source });
}

export function cannotSpan(source: string, target: string): DistanceError {
  const message = `No tree spans the sequences: ${show(source)} and ${show(target)} have no finite distance, and no chain of others links them.`;
  const remedy: Remedy = [`${FEW_SITES[0]} ${SATURATED[0]}`, `${FEW_SITES[1]} ${SATURATED[1]}`];
  return withRemedy('NO_DISTANCE', message, remedy, { id: source });
}

export function tooManyResults(count: number, limit: number): DistanceError {
  return new DistanceError(
    'TOO_LARGE',
    `${number(count)} pairs are past the limit of ${number(limit)} for one array of objects. ` +
      "Use an Alignment's links method with a threshold, or its matrix method.",
  );
}

const ADDRESS_SPACE =
  'If address space is limited (ulimit -v), raise the limit, or set NODE_OPTIONS=--disable-wasm-trap-handler.';

export function workerFailed(cause: unknown): DistanceError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const more = /memory/i.test(reason) ? ` ${ADDRESS_SPACE}` : '';
  const remedy: Remedy = [
    `To run without workers, set threads to 1.${more}`,
    `To run without workers, use --threads 1.${more}`,
  ];
  return withRemedy('WORKER_FAILED', `A worker failed: ${reason}.`, remedy, { cause });
}

export function unsupportedHost(cause: unknown): DistanceError {
  return new DistanceError(
    'UNSUPPORTED_HOST',
    'The WebAssembly kernel could not be compiled. It needs WebAssembly SIMD. If the page has a ' +
      "Content Security Policy, it must allow script-src 'wasm-unsafe-eval'.",
    { cause },
  );
}

export function outOfAddressSpace(cause: unknown): DistanceError {
  const message = 'There is no room for the memory of the WebAssembly kernel.';
  return new DistanceError('UNSUPPORTED_HOST', message, { cause, remedy: ADDRESS_SPACE });
}

export function tooMuchText(format: string, limit: number): DistanceError {
  const message = `A ${format} file is limited to ${gigabytes(limit)}. Convert it to FASTA, which has no such limit.`;
  return new DistanceError('TOO_LARGE', message);
}

export function fastaTooLarge(limit: number): DistanceError {
  const message = `The FASTA would be past the limit of ${gigabytes(limit)} for one string. Use select to write it in parts.`;
  return new DistanceError('TOO_LARGE', message);
}

/** What can be wrong with a file in a format other than FASTA. */
export const FORMAT_PROBLEMS = {
  noSize: 'does not state the number of sequences and the number of sites',
  wrongCount: (found: number, promised: number): string =>
    `ends the data with ${found} sequences, but the header promises ${promised}`,
  wrongLength: (id: string, found: number, promised: number): string =>
    `leaves ${show(id)} with ${found} sites, but the header promises ${promised}`,
  trailing: 'comes after the end of the alignment. Give each alignment a file of its own',
  twoLayouts: 'fits both an interleaved and a sequential layout. Put I or S after its two numbers',
  notNameAndSites: 'should have a name followed by its sites',
  notInFirstBlock: (id: string): string => `names ${show(id)}, which the first block does not have`,
  unfinished: (ending: string): string => `ends the file before its closing ${show(ending)}`,
  noMatrix: 'ends the file, which has no MATRIX in a DATA or CHARACTERS block',
  notNucleotides: (type: string): string =>
    `declares the data type ${show(type)}. Only DNA and RNA can be compared`,
  unsupported: (setting: string): string =>
    `uses ${setting}, which is not supported. Export the data as FASTA`,
  badSet: (set: string): string => `has ${show(set)}, which is not a set of bases`,
};

export function malformed(format: string, line: number, problem: string): DistanceError {
  return new DistanceError(
    'NOT_FASTA',
    `The input looks like ${format}, but line ${line} ${problem}.`,
    { line },
  );
}

/** What can be wrong with a line of a table. */
export const ROW_PROBLEMS = {
  tooLong: `is too long: the limit is ${MAX_LINE_BYTES / 1e6} MB`,
  openQuote: 'opens a quote that is never closed',
  notLink: 'is not two ids and a distance',
  notNumber: (cell: string): string => `has the distance ${show(cell)}, which is not a number`,
  notInAlignment: (id: string): string => `names ${show(id)}, which is not in the FASTA`,
  notInHeader: (id: string): string =>
    `starts with ${show(id)}, which the header does not have. A list of pairs needs the header ID1,ID2,Distance. For a table of alleles, add --input alleles`,
  wrongWidth: (found: number, expected: number): string =>
    `has ${found} distances, and not ${expected}`,
  wrongHeight: (found: number, expected: number): string =>
    `ends the matrix after ${found} whole rows, and not ${expected}`,
  wrongCellCount: (found: number, expected: number): string =>
    `has ${found} ${found === 1 ? 'cell' : 'cells'}, but the header has ${expected}`,
  twoDistances: (source: string, target: string): string =>
    `has another distance for ${show(source)} and ${show(target)}. An earlier line has a different one`,
  otherThresholds: (found: number[]): string =>
    `lists clusters at the thresholds ${found.join(', ')}. Use one of those, so that the names carry over`,
  notClusters: 'is not a header with the columns ID and Cluster',
  notJson:
    'starts JSON that is damaged, or is not a list of clusters. Use the output of an earlier run',
  emptyCell: (column: string): string =>
    `has an empty cell in the column ${column}. Fill it in, or use the list as it was written`,
  repeatedId: (id: string): string => `names ${show(id)} a second time`,
  noHeader: 'should be a header, but the table is empty',
  notText: 'is not text. Save the table as CSV',
};

export function invalidTable(line: number, problem: string): DistanceError {
  return new DistanceError('INVALID_TABLE', `Line ${line} ${problem}.`, { line });
}

/** What can be wrong with a line of an allele table. */
export const ALLELE_PROBLEMS = {
  noHeader: 'should name the loci, but contains alleles. Add the header',
  noLoci: 'should be a header, with a column of ids and then a column for each locus',
  tooManyLoci: (limit: number): string => `is past the limit of ${number(limit)} loci`,
  idsNotFirst: (name: string): string =>
    `has the column ${show(name)}, but ids must be in the first column`,
  noId: 'has no id in its first column',
  noLocus: (cell: string, column: number): string =>
    `has ${show(cell)} in column ${column}, but that column has no name in the header`,
  notAllele: (cell: string, locus: string): string =>
    `has ${show(cell)} at ${show(locus)}, which is not an allele number, a hash or a missing call. ` +
    'Remove any column that is not a locus. If a spreadsheet has rewritten the cell, use the original file',
};

export function distancesForAlleles(): DistanceError {
  const message = 'Line 1 starts a table of distances, but a table of alleles was expected.';
  const remedy: Remedy = [
    "If it does contain alleles, set input: 'alleles'.",
    'If it does contain alleles, add --input alleles.',
  ];
  return withRemedy('INVALID_TABLE', message, remedy, { line: 1 });
}

export function clustersAsInput(): DistanceError {
  const message = 'This is a list of clusters, and not a table of alleles or distances.';
  return withRemedy(
    'INVALID_TABLE',
    message,
    [
      'Read it with parseClusters.',
      'To keep its cluster names, pass it to --previous, and pass the samples as the input.',
    ],
    { line: 1 },
  );
}

/** What can be wrong with a line of a VCF. */
export const VCF_PROBLEMS = {
  noHeader: 'ends the file, which has no #CHROM line',
  notHeader: 'should be the #CHROM line, with tabs between its columns',
  beforeHeader: 'is a record, but comes before the #CHROM line',
  noSamples: 'does not name a sample in each column after FORMAT',
  otherSamples:
    'does not name the same samples as the first #CHROM line. Combine files with bcftools merge',
  noSites: 'ends the file, which has no record whose REF is one base',
  notPosition: (cell: string): string => `has the POS ${show(cell)}, which is not a position`,
  notBases: (cell: string): string => `has the REF ${show(cell)}, which is not a sequence of bases`,
  noGenotype: 'has a FORMAT that does not start with GT',
  notGenotype: (cell: string, id: string): string =>
    `has the genotype ${show(cell)} for ${show(id)}, which does not fit its REF and ALT`,
};

export function invalidVcf(line: number, problem: string): DistanceError {
  return new DistanceError('INVALID_VCF', `Line ${line} of the VCF ${problem}.`, { line });
}

export function vcfTooLarge(line: number): DistanceError {
  const message = `At line ${line}, the VCF has more sites or calls than fit in memory. Keep only its variable sites.`;
  return new DistanceError('TOO_LARGE', message, { line });
}

export function vcfCannotBeAligned(): DistanceError {
  const message =
    'A VCF is aligned to its own reference already, and cannot be aligned to another. Use it without a reference.';
  return new DistanceError('INVALID_ARGUMENT', message);
}

export function onlyCountsForVcf(metric: string): DistanceError {
  const message = `A VCF lacks the constant sites, so the metric ${show(metric)} cannot be computed from it. Use snps, transitions, transversions or sites.`;
  return new DistanceError('INVALID_ARGUMENT', message);
}

export function notForAlleles(option: string): DistanceError {
  const message = `${option} does not apply to allele profiles, whose distance is the number of loci that differ. Leave it out.`;
  return new DistanceError('INVALID_ARGUMENT', message);
}

export function mixedKinds(first: [string, string], second: [string, string]): DistanceError {
  const message = `${first[0]} holds ${first[1]}, but ${second[0]} holds ${second[1]}. They cannot be compared.`;
  return new DistanceError('MISMATCHED_INPUTS', message);
}

export function otherRecords(first: string, second: string): DistanceError {
  const message = `${first} and ${second} are VCFs with different records. A sample's base is unknown wherever its file has no record. Call all the samples together, or combine the files with bcftools merge.`;
  return new DistanceError('MISMATCHED_INPUTS', message);
}

export function noCommonLoci(first: string, second: string): DistanceError {
  const message = `${first} and ${second} have no locus in common. Use tables of the same scheme.`;
  return new DistanceError('MISMATCHED_INPUTS', message);
}

export function maskOfOtherChromosomes(mask: string[], chromosomes: string[]): DistanceError {
  const named = mask.length > 0 ? `names ${list(mask)}` : 'has a range with no chromosome';
  const has =
    chromosomes.length > 0
      ? `the VCF has ${list(chromosomes)}`
      : 'an alignment has only one set of positions';
  return new DistanceError(
    'MISMATCHED_INPUTS',
    `The mask ${named}, but ${has}. Use a mask made for this reference.`,
  );
}

export function cannotDecompress(program: string, reason: string | undefined): DistanceError {
  const message =
    reason === undefined
      ? `Reading this file needs the program ${program}, which was not found. Install it, or unpack the file.`
      : `The ${program} data is damaged or cut short: ${reason}`;
  return new DistanceError('CANNOT_DECOMPRESS', message);
}

export function nothingCovered(minCoverage: number, best: number): DistanceError {
  const message = `No sequence has a coverage of ${minCoverage}: the best has ${best.toFixed(3)}. Lower the minimum.`;
  return new DistanceError('EMPTY_INPUT', message);
}

export function everySiteMasked(): DistanceError {
  return new DistanceError('EMPTY_INPUT', 'The mask leaves no sites. Check its ranges.');
}

export function noCompleteSites(): DistanceError {
  const message =
    'Complete deletion leaves no sites: at every site, at least one sequence has no A, C, G or T.';
  return withRemedy('EMPTY_INPUT', message, [
    'Leave out poor samples with minCoverage (--min-coverage).',
    'Leave out poor samples with --min-coverage.',
  ]);
}

export function maskOutOfRange(from: number, to: number, sites: number): DistanceError {
  const message = `The mask covers the sites ${from} to ${to}, but the alignment has ${sites}. Use a mask made for this alignment's reference.`;
  return new DistanceError('INVALID_ARGUMENT', message);
}

export const BED_PROBLEMS = {
  notRange: 'is not a BED range, which has a name, a start and a greater end',
  secondName: (first: string, second: string): string =>
    `names ${show(second)} after ${show(first)}, but an alignment has one set of positions. Convert all ranges to the alignment's columns, and use one name for them`,
  pastEnd: (end: number, sites: number): string =>
    `ends at ${end}, but the alignment has ${sites} sites. Use a mask made for this alignment's reference`,
};

export function notOneReference(count: number): DistanceError {
  const message = `The reference must be one sequence, not ${count}.`;
  return new DistanceError('INVALID_REFERENCE', message);
}

export function badReferenceLength(bases: number, limit: number): DistanceError {
  return bases === 0
    ? new DistanceError('INVALID_REFERENCE', 'The reference has no bases.')
    : new DistanceError(
        'TOO_LARGE',
        `The reference has ${number(bases)} sites, which is past the limit of ${number(limit)}.`,
      );
}

export function nothingPlaced(): DistanceError {
  const message =
    'No sequence could be placed on the reference. Check that the reference is of the same gene or genome.';
  return new DistanceError('INVALID_REFERENCE', message);
}

// Warnings

const MAX_LISTED = 10;

function list(ids: readonly string[], most = MAX_LISTED): string {
  const rest = ids.length > most ? ` and ${number(ids.length - most)} more` : '';
  return (
    ids
      .slice(0, most)
      .map((id) => show(id))
      .join(', ') + rest
  );
}

const count = (ids: readonly string[], noun: string): string =>
  `${number(ids.length)} ${noun}${ids.length === 1 ? '' : 's'}`;

/** A warning with two messages: `message` for the library, and `commandMessage` for the command. */
export interface InternalWarning extends Warning {
  commandMessage: string;
}

/** `remedy` names the library's options, and `commandRemedy` names the command's flags. */
function warning(
  code: WarningCode,
  ids: string[],
  problem: string,
  remedy: string,
  commandRemedy = remedy,
): InternalWarning {
  const [message, commandMessage] = [`${problem} ${remedy}`, `${problem} ${commandRemedy}`];
  return { code, message, problem, ids: [...ids], commandMessage };
}

export const toWarning = ({ commandMessage: _, ...rest }: InternalWarning): Warning => rest;

export function lowCoverage(ids: string[], median: number, least: number): InternalWarning {
  return warning(
    'LOW_COVERAGE',
    ids,
    `Low coverage in ${count(ids, 'sample')}, against a median of ${(100 * median).toFixed(1)}%: ${list(ids)}. ` +
      'A sample with little data is close to everything, and can join unrelated clusters.',
    `Leave such samples out with filter({ minCoverage: ${least} }).`,
    `Leave such samples out with --min-coverage ${least}.`,
  );
}

export function matchingDots(ids: string[]): InternalWarning {
  return warning(
    'MATCHING_DOTS',
    ids,
    `Dots seem to mean "same as the first sequence" in ${count(ids, 'sample')}, but were read as gaps: ${list(ids)}.`,
    "Set dots to 'first' if that is what they mean, or to 'gap' if they are gaps.",
    'Add --dots first if that is what they mean, or --dots gap if they are gaps.',
  );
}

export function looksUnaligned(ids: string[], typical: string): InternalWarning {
  return warning(
    'UNALIGNED',
    ids,
    `The sequences look unaligned. Compared with ${show(typical)}, the differences are as frequent as between unrelated sequences, overall or for a long stretch, in ${count(ids, 'sample')}: ${list(ids)}.`,
    'Align them with Alignment.align.',
    'Align them with --reference REF.fasta.',
  );
}

export function notPlaced(ids: string[]): InternalWarning {
  return warning(
    'NOT_PLACED',
    ids,
    `Left out ${count(ids, 'sample')} that could not be placed on the reference: ${list(ids)}.`,
    'Check that each has bases, and is of the same gene or genome.',
  );
}

export function unusedBases(ids: string[]): InternalWarning {
  return warning(
    'UNUSED_BASES',
    ids,
    `Many bases of ${count(ids, 'sample')} were dropped although the reference has room for them: ${list(ids)}. Differences in those bases are not counted.`,
    "If the genome is circular, rotate it to start where the reference starts. If it is made of several genes, put them in the reference's order.",
  );
}

export function looksLikeProtein(ids: string[]): InternalWarning {
  return warning(
    'PROTEIN',
    ids,
    `The input looks like protein in ${count(ids, 'sample')}: ${list(ids)}. Amino acids were read as N or as bases, so the distances are meaningless.`,
    'Use the nucleotide sequences.',
  );
}

export function averagedN(ids: string[], maxAmbiguity: number): InternalWarning {
  const remedy = 'Write unsequenced stretches as gaps (-), which are not compared, or use';
  return warning(
    'AVERAGED_N',
    ids,
    `N makes up ${Number((100 * maxAmbiguity).toPrecision(6))}% or more of ${count(ids, 'sample')}: ${list(ids)}. ` +
      'At that share, each N counts as three quarters of a difference, so such a sample can lose its links.',
    `${remedy} ambiguity: 'skip'.`,
    `${remedy} -a skip.`,
  );
}

export function thresholdTooHigh(threshold: number, metric: string): InternalWarning {
  return warning(
    'HIGH_THRESHOLD',
    [],
    `${metric} is a distance per site, so a threshold of ${threshold} links all or nearly all pairs.`,
    "If you meant a number of SNPs, add metric: 'snps'. If you meant a percentage, divide it by 100.",
    'If you meant a number of SNPs, add -m snps. If you meant a percentage, divide it by 100.',
  );
}

export function emptyMask(): InternalWarning {
  return warning(
    'EMPTY_MASK',
    [],
    'The mask has no ranges, so it leaves out no site.',
    'Check where it came from, or drop the mask option.',
    'Check the file, or drop --mask.',
  );
}

export function maskRenamed(mask: string, chromosome: string): InternalWarning {
  const problem = `The mask names ${show(mask)}, and the VCF ${show(chromosome)}. They were taken to be the same chromosome.`;
  return warning(
    'MASK_CHROMOSOME',
    [],
    problem,
    'If that is right, use the same name in both files.',
  );
}

export function differentLoci(table: string, loci: string[]): InternalWarning {
  const problem = `${table} lacks ${number(loci.length)} of the loci: ${list(loci)}. They count as missing there, which makes its distances smaller.`;
  return warning('DIFFERENT_LOCI', [], problem, 'Call all the samples with the same scheme.');
}

export function unrelatedPrevious(example: string): InternalWarning {
  return warning(
    'UNRELATED_PREVIOUS',
    [example],
    `None of the previous run's ids, such as ${show(example)}, is in this run, so every cluster has a new name.`,
    'Check that it is the right run, and read ids with the same id option.',
    'Check the file of --previous, and use the same --id as in that run.',
  );
}

export function missingPrevious(ids: string[], total: number): InternalWarning {
  return warning(
    'MISSING_PREVIOUS',
    ids,
    `This run lacks ${number(ids.length)} of the previous run's ${number(total)} samples, so their clusters are lost: ${list(ids)}.`,
    'Use join to cluster the earlier samples together with the new ones.',
    'Pass the earlier samples as well as the new ones, as in: clusters archive.fasta new.fasta.',
  );
}

export function lostZeros(ids: string[]): InternalWarning {
  return warning(
    'MISSING_PREVIOUS',
    ids,
    `The previous run has some ids only without their leading zeros, so these samples count as new: ${list(ids)}.`,
    'If a spreadsheet has rewritten the list, use the original file.',
  );
}

// The command

export function ambiguousTable(): InternalWarning {
  const problem = 'The table was read as distances, but it could also contain alleles.';
  return warning(
    'AMBIGUOUS_TABLE',
    [],
    problem,
    'To say which it is, add --input alleles or --input distances.',
  );
}

export function noThreshold(file: string): InternalWarning {
  const problem = `${file} has the distance of every pair, and all of them count as links.`;
  return warning('NO_THRESHOLD', [], problem, 'Add --threshold.');
}

export function previousWithoutThresholds(): InternalWarning {
  return warning(
    'PREVIOUS_THRESHOLD',
    [],
    'The previous run had one threshold, so the clusters at every threshold of this run take their names from that one list.',
    'For this run only, ignore the changes reported at the other thresholds.',
  );
}

export function previousLacksThresholds(thresholds: number[]): InternalWarning {
  const problem = `The previous run has no clusters at ${thresholds.join(' or ')}, so the clusters there get new names.`;
  return warning('PREVIOUS_THRESHOLD', [], problem, 'Check --threshold.');
}

export function previousHasMoreThresholds(thresholds: number[]): InternalWarning {
  const problem = `The previous run also has clusters at ${thresholds.join(' and ')}. This result does not keep their names.`;
  return warning('PREVIOUS_THRESHOLD', [], problem, 'Check --threshold.');
}

export function unknownExclude(ids: string[]): InternalWarning {
  const problem = `The input lacks ${count(ids, 'id')} of --exclude: ${list(ids)}.`;
  const remedy = ids.some((id) => id.includes(','))
    ? '--exclude takes one id. To leave out several, repeat the flag: --exclude a --exclude b.'
    : 'Check the spelling, and --id.';
  return warning('UNKNOWN_EXCLUDE', ids, problem, remedy);
}

export function guardedIds(ids: string[]): InternalWarning {
  const problem = `An apostrophe is written before ${count(ids, 'id')} that a spreadsheet would run as a formula: ${list(ids)}.`;
  return warning('ID_CHANGED', ids, problem, 'Use --exact-ids to keep ids as they are.');
}

export function phylipIds(ids: string[], firstName: string): InternalWarning {
  return warning(
    'ID_CHANGED',
    ids,
    `PHYLIP cannot hold ${count(ids, 'id')}: ${list(ids)}. The first is written as ${show(firstName)}.`,
    'Rename them, cut descriptions with --id first-word, or use -f tsv.',
  );
}

export function notFinite(
  source: string,
  target: string,
  distance: number,
  pairs: number,
): InternalWarning {
  const others = pairs > 1 ? `, and ${number(pairs - 1)} more are not finite` : '';
  return warning(
    'NOT_FINITE',
    [source, target],
    `The distance of ${show(source)} and ${show(target)} is ${distance}${others}. Tree programs cannot read that.`,
    'Leave out poor samples with --min-coverage, or use -m p for very distant ones.',
  );
}

export function leftOut(ids: string[], minCoverage: number): string {
  return `Left out ${count(ids, 'sample')} with a coverage below ${minCoverage}: ${list(ids, Infinity)}.`;
}

/** The message keeps Node's code, because scripts match on it. */
export function noSuchFile(path: string): Error {
  const hint = /^[\d.]+$/.test(path)
    ? 'If this is a threshold, separate the thresholds with commas, as in -t 2,5.'
    : 'Check its name and folder.';
  return Object.assign(new Error(`ENOENT: there is no such file. ${hint}`), { code: 'ENOENT' });
}

export function noPreviousFile(path: string): DistanceError {
  const message = `${path}, the file of --previous, does not exist. On a first run, leave --previous out. Pass that run's output to --previous the next time.`;
  return new DistanceError('INVALID_TABLE', message);
}

export function cannotWrite(path: string, cause: Error): DistanceError {
  const message = `Cannot write ${path}: ${cause.message.split(',')[0]}`;
  return new DistanceError('CANNOT_WRITE', message, { cause });
}

export function outputInUse(path: string, kept: string): DistanceError {
  const message = `Cannot replace ${path}, which may be open in another program. The result is in ${kept}. Close the file, and move the result over it.`;
  return new DistanceError('CANNOT_WRITE', message);
}

export function strictWarnings(messages: string[], codes: WarningCode[]): DistanceError {
  const flags = [...new Set(codes)].map((code) => `--allow ${code}`).join(' ');
  return new DistanceError(
    'STRICT_WARNING',
    `${messages.join('\n')}\n--strict makes warnings errors. To continue despite them, add ${flags}.`,
  );
}

function unknownFlag(flag: string, known: string[]): string {
  const stem = flag.replace(/^-+/, '').replaceAll('_', '-').toLowerCase().slice(0, 4);
  const near = stem.length < 3 ? [] : known.filter((name) => name.includes(stem));
  const hint =
    near.length > 0 ? ` Did you mean ${near.map((name) => `--${name}`).join(' or ')}?` : '';
  return `Unknown option ${flag}.${hint}`;
}

export const USAGE = {
  twoIds: 'differences needs a FILE and two ids.',
  oneThreshold: (command: string, text: string): string =>
    `${command} takes one threshold, not ${show(text)}. Write decimals with a point.`,
  decimalComma: (text: string): string =>
    `--threshold ${text} seems to have a decimal comma. Write decimals with a point, as in 0.015. Commas separate thresholds.`,
  orderOfPart:
    '--order needs a whole square matrix, so it cannot be used with --against or --shard.',
  tablesAlone: (command: string): string =>
    `${command} takes either samples or tables of distances, not both.`,
  summaryIsTaken: (path: string): string => `The summary ${path} needs a file of its own.`,
  noFile: 'There is no input. Pass a FILE, or pipe one in.',
  stdinTwice: 'Standard input can be read only once, so only one input can be "-".',
  needs: (command: string, flag: string): string => `${command} needs --${flag}.`,
  notFor: (command: string, flag: string): string => `${command} has no --${flag}.`,
  matrixThreshold: 'matrix has no --threshold: use links.',
  twoOverlaps: 'Give -l or --min-overlap, not both.',
  clustersThreshold: 'clusters needs --threshold, or tables of distances.',
  coverageOfTables: '--min-coverage needs the alignment as well as the tables.',
  unknownFlag,
  compression: (ending: string): string =>
    `The output cannot be written as ${ending}. Use .gz, or pipe it to the program.`,
  outputIsFolder: (path: string): string => `The output ${path} is a folder. Name a file instead.`,
  outputIsInput: (path: string): string =>
    `The output ${path} is also an input. Choose another name.`,
  phylipClash: (first: string, second: string, name: string): string =>
    `In PHYLIP, ${show(first)} and ${show(second)} would both be ${name}. Rename one.`,
};

export function usageError(message: string): DistanceError {
  return new DistanceError('INVALID_ARGUMENT', message);
}
