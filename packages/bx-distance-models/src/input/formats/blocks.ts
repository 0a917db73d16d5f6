// Clustal and Stockholm: blocks of lines, each with a name and some of its sites.
import { FORMAT_PROBLEMS, duplicateId, malformed } from '../../messages.ts';
import { createRecord, extend, isBlank } from './lines.ts';
import type { Piece, TextRecord } from './lines.ts';

/** `isGap` returns true for a line that ends a block. */
function readBlocks(format: string, lines: Piece[], isGap: (line: Piece) => boolean): TextRecord[] {
  const records = new Map<string, TextRecord>();
  const block = new Set<string>();
  let repeating = false;
  for (const piece of lines) {
    if (isGap(piece)) {
      block.clear();
      continue;
    }
    const { line } = piece;
    const [id = '', ...words] = piece.text.trim().split(/\s+/);
    // Clustal can end each line with the number of bases so far.
    if (words.length > 1 && /^\d+$/.test(words.at(-1)!)) words.pop();
    if (words.length === 0) throw malformed(format, line, FORMAT_PROBLEMS.notNameAndSites);
    if (block.has(id)) {
      throw duplicateId({ id, record: block.size + 1, line }, [...block].indexOf(id) + 1);
    }
    block.add(id);
    if (records.has(id)) repeating = true;
    else if (repeating) throw malformed(format, line, FORMAT_PROBLEMS.notInFirstBlock(id));
    else records.set(id, createRecord(id, line));
    extend(records.get(id)!, words.join(''), line);
  }
  return [...records.values()];
}

export function parseClustal(lines: Piece[]): TextRecord[] {
  const body = lines.slice(lines.findIndex((line) => !isBlank(line)) + 1);
  const second = body.find(({ text }) => /^CLUSTAL\b.*alignment/.test(text));
  if (second) throw malformed('Clustal', second.line, FORMAT_PROBLEMS.trailing);
  // Under each block is a line that marks the conserved sites.
  return readBlocks('Clustal', body, ({ text }) => /^[\s*:.]*$/.test(text));
}

export function parseStockholm(lines: Piece[]): TextRecord[] {
  const end = lines.findIndex(({ text }) => text.trim() === '//');
  if (end < 0) throw malformed('Stockholm', lines.length, FORMAT_PROBLEMS.unfinished('//'));
  const after = lines.slice(end + 1).find((line) => !isBlank(line));
  if (after) throw malformed('Stockholm', after.line, FORMAT_PROBLEMS.trailing);
  const body = lines.slice(0, end).filter(({ text }) => !/^\s*#/.test(text));
  return readBlocks('Stockholm', body, isBlank);
}
