import { FORMAT_PROBLEMS, malformed } from '../../messages.ts';
import { createRecord, extend } from './lines.ts';
import type { Piece, TextRecord } from './lines.ts';
import { commandsOf, settingsOf } from './nexus-commands.ts';
import type { Word } from './nexus-commands.ts';

/** The IUPAC code of each set of bases, with a bit for each of A, C, G and T. */
const CODES = '-ACMGRSVTWYHKDBN';

/** The settings and taxa from the commands before the matrix. */
interface Header {
  settings: Map<string, Piece>;
  taxa: Word[];
}

const nexusError = (line: number, problem: string): Error => malformed('NEXUS', line, problem);

/** In NEXUS, `t2_the_name` and `'t2 the name'` are the same name. */
const withSpaces = (name: string): string => name.replaceAll('_', ' ');

function isOn({ settings }: Header, name: string): boolean {
  return !/^(no|false)$/i.test(settings.get(name)?.text ?? 'no');
}

function checkFormat(header: Header): void {
  const type = header.settings.get('datatype');
  if (type && !/^(dna|rna|nucleotide|mixed\((\s*[dr]na:[^,]*,?)+)$/i.test(type.text)) {
    throw nexusError(type.line, FORMAT_PROBLEMS.notNucleotides(type.text));
  }
  const name = ['transpose', 'equate', 'tokens'].find((name) => isOn(header, name));
  if (name) {
    throw nexusError(
      header.settings.get(name)!.line,
      FORMAT_PROBLEMS.unsupported(name.toUpperCase()),
    );
  }
}

/**
 * Replaces the file's own symbols with the standard ones: `?` for missing, `-` for a gap, and `.`
 * for the same as the first sequence.
 */
function createTranslator({ settings }: Header): (word: Word) => string {
  const symbols = new Map<string, string>();
  for (const [name, ours] of Object.entries({ missing: '?', gap: '-', matchchar: '.' })) {
    const theirs = settings.get(name)?.text;
    if (!theirs || theirs === ours) continue;
    symbols.set(theirs.toLowerCase(), ours).set(theirs.toUpperCase(), ours);
  }
  return ({ text, line }) => {
    const sites = text.replace(/[{(]([^{}()]*)[})]/g, (set, members: string) => {
      let bases = 0;
      for (const member of members
        .toUpperCase()
        .replaceAll('U', 'T')
        .replace(/[\s,/]/g, '')) {
        bases |= CODES.indexOf(member);
      }
      if (bases <= 0) throw nexusError(line, FORMAT_PROBLEMS.badSet(set));
      return CODES[bases]!;
    });
    return symbols.size === 0 ? sites : sites.replace(/./g, (site) => symbols.get(site) ?? site);
  };
}

function readMatrix(header: Header, [command, ...words]: Word[]): TextRecord[] {
  checkFormat(header);
  const sites = Number(header.settings.get('nchar')?.text);
  const count = Number(header.settings.get('ntax')?.text ?? header.taxa.length);
  if (!(sites > 0 && count > 0)) throw nexusError(command!.line, FORMAT_PROBLEMS.noSize);
  const interleaved = isOn(header, 'interleave');
  const labelled =
    !isOn(header, 'nolabels') && !/^no$/i.test(header.settings.get('labels')?.text ?? '');
  const translate = createTranslator(header);

  const records: TextRecord[] = [];
  const byId = new Map<string, TextRecord>();
  let rows = 0;
  const startRow = (word: Word): TextRecord => {
    const name = labelled ? word : header.taxa[rows % count];
    if (!name) throw nexusError(word.line, FORMAT_PROBLEMS.notNameAndSites);
    const repeats = interleaved && rows >= count;
    rows++;
    if (repeats) {
      const record = byId.get(name.text) ?? byId.get(withSpaces(name.text));
      if (!record) throw nexusError(word.line, FORMAT_PROBLEMS.notInFirstBlock(name.text));
      return record;
    }
    const record = createRecord(name.text, word.line);
    records.push(record);
    byId.set(record.id, record);
    if (!byId.has(withSpaces(record.id))) byId.set(withSpaces(record.id), record);
    return record;
  };

  let record: TextRecord | undefined;
  let line = command!.line;
  for (const word of words) {
    const startsRow = !record || (interleaved ? word.line !== line : record.length >= sites);
    if (startsRow) record = startRow(word);
    if (!startsRow || !labelled) extend(record!, translate(word), word.line);
    line = word.line;
  }

  const wrong = records.find(({ length }) => length !== sites);
  if (wrong) {
    const last = wrong.pieces.at(-1) ?? wrong;
    throw nexusError(last.line, FORMAT_PROBLEMS.wrongLength(wrong.id, wrong.length, sites));
  }
  if (records.length !== count) {
    throw nexusError(line, FORMAT_PROBLEMS.wrongCount(records.length, count));
  }
  return records;
}

export function parseNexus(lines: Piece[]): { records: TextRecord[]; dotsMatch: boolean } {
  const header: Header = { settings: new Map(), taxa: [] };
  let block = '';
  let result: { records: TextRecord[]; dotsMatch: boolean } | undefined;
  for (const words of commandsOf(lines)) {
    const [first, ...rest] = words;
    const command = first!.text.toLowerCase();
    if (command === 'begin') block = rest[0]?.text.toLowerCase() ?? '';
    if (!['taxa', 'data', 'characters'].includes(block)) continue;
    if (command === 'taxlabels') header.taxa = rest;
    if (command === 'dimensions' || command === 'format') {
      for (const [name, value] of settingsOf(rest)) header.settings.set(name, value);
    }
    if (command === 'matrix') {
      if (result) throw nexusError(first!.line, FORMAT_PROBLEMS.trailing);
      result = { records: readMatrix(header, words), dotsMatch: header.settings.has('matchchar') };
    }
  }
  if (!result) throw nexusError(lines.length, FORMAT_PROBLEMS.noMatrix);
  return result;
}
