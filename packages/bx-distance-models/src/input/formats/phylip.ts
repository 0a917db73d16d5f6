// A PHYLIP file does not say how it is laid out, so each layout is tried against its header.
import { FORMAT_PROBLEMS, malformed } from '../../messages.ts';
import { createRecord, extend, isBlank } from './lines.ts';
import type { Piece, TextRecord } from './lines.ts';

export const STRICT_NAME_WIDTH = 10;

/** Splits a sequence's first line into its name and the rest. */
type Naming = (text: string) => [name: string, rest: string];

const relaxed: Naming = (text) => {
  const [start, name] = /^\s*(\S*)/.exec(text)!;
  return [name!, text.slice(start.length)];
};
const strict: Naming = (text) => [
  text.slice(0, STRICT_NAME_WIDTH).trim(),
  text.slice(STRICT_NAME_WIDTH),
];
/** PAML's names may have single spaces, and end at two. */
const spaced: Naming = (text) => {
  const line = text.trim();
  const end = line.search(/\s\s|\t|$/);
  return [line.slice(0, end), line.slice(end)];
};

interface Size {
  count: number;
  sites: number;
}

interface Reading {
  records: TextRecord[];
  /** The first line that is left over after all sequences are complete. */
  surplus?: Piece;
}

type Layout = (lines: Piece[], size: Size, naming: Naming) => Reading;

/** Removes white space, and the position numbers that some programs print between the sites. */
function sitesOf(text: string): string {
  return text.replace(/(?<!\S)\d+(?!\S)|\s+/g, '');
}

function open({ text, line }: Piece, naming: Naming): TextRecord {
  const [name, rest] = naming(text);
  const record = createRecord(name, line);
  extend(record, sitesOf(rest), line);
  return record;
}

const sequential: Layout = (lines, { count, sites }, naming) => {
  const records: TextRecord[] = [];
  for (const piece of lines) {
    const last = records.at(-1);
    if (last && last.length < sites) extend(last, sitesOf(piece.text), piece.line);
    else if (records.length < count) records.push(open(piece, naming));
    else return { records, surplus: piece };
  }
  return { records };
};

const interleaved: Layout = (lines, { count, sites }, naming) => {
  const records = lines.slice(0, count).map((piece) => open(piece, naming));
  const later = lines.slice(count);
  // Some programs repeat the names in every block.
  const named =
    later.length >= count && records.every(({ id }, index) => naming(later[index]!.text)[0] === id);
  for (const [index, piece] of later.entries()) {
    const record = records[index % count]!;
    if (record.length >= sites) return { records, surplus: piece };
    const [name, rest] = named ? naming(piece.text) : [];
    extend(record, sitesOf(name === record.id ? rest! : piece.text), piece.line);
  }
  return { records };
};

const isClean = ({ id, pieces }: TextRecord): boolean =>
  id !== '' && pieces.every(({ text }) => /^[ACGTURYSWKMBDHVNX?.~-]*$/i.test(text));

/**
 * Scores one way of reading the file: first by how many records have the right length, and then by
 * how many have a name and only valid characters. A higher score is more likely to be right.
 */
function rank({ records, surplus }: Reading, { count, sites }: Size): number {
  const whole = records.filter(({ length }) => length === sites).length;
  return (2 * whole + (surplus ? 0 : 1)) * (count + 1) + records.filter(isClean).length;
}

function check({ records, surplus }: Reading, { count, sites }: Size, lastLine: number): void {
  const wrong = records.find(({ length }) => length !== sites);
  if (wrong) {
    const problem = FORMAT_PROBLEMS.wrongLength(wrong.id, wrong.length, sites);
    throw malformed('PHYLIP', wrong.pieces.at(-1)!.line, problem);
  }
  if (records.length < count) {
    throw malformed('PHYLIP', lastLine, FORMAT_PROBLEMS.wrongCount(records.length, count));
  }
  if (surplus) throw malformed('PHYLIP', surplus.line, FORMAT_PROBLEMS.trailing);
  const nameless = records.find(({ id }) => id === '');
  if (nameless) throw malformed('PHYLIP', nameless.line, FORMAT_PROBLEMS.notNameAndSites);
}

function sameRecords(a: Reading, b: Reading): boolean {
  const text = ({ id, pieces }: TextRecord): string =>
    `${id} ${pieces.map((piece) => piece.text).join('')}`;
  return a.records.every((record, index) => text(record) === text(b.records[index]!));
}

export function parsePhylip(all: Piece[]): TextRecord[] {
  const [header, ...lines] = all.filter((line) => !isBlank(line));
  const [count, sites, ...flags] = header!.text.trim().toUpperCase().split(/\s+/);
  const size = { count: Number(count), sites: Number(sites) };
  if (!(size.count > 0 && size.sites > 0)) {
    throw malformed('PHYLIP', header!.line, FORMAT_PROBLEMS.noSize);
  }

  const bestOf = (layout: Layout): { reading: Reading; score: number } =>
    [relaxed, strict, spaced]
      .map((naming) => layout(lines, size, naming))
      .map((reading) => ({ reading, score: rank(reading, size) }))
      .reduce((best, next) => (next.score > best.score ? next : best));
  let layouts = [interleaved, sequential];
  if (flags.includes('I')) layouts = [interleaved];
  if (flags.includes('S')) layouts = [sequential];
  const [best, other] = layouts.map(bestOf).sort((a, b) => b.score - a.score);

  check(best!.reading, size, all.length);
  if (other?.score === best!.score && !sameRecords(best!.reading, other.reading)) {
    throw malformed('PHYLIP', header!.line, FORMAT_PROBLEMS.twoLayouts);
  }
  return best!.reading.records;
}
