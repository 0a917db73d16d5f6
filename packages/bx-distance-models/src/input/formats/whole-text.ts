import { MAX_ID_BYTES, MAX_SITES, MAX_TEXT_BYTES } from '../../limits.ts';
import { tooLong, tooMuchText } from '../../messages.ts';
import type { Builder } from '../builder.ts';
import type { Sink } from '../decode.ts';
import { characterError } from '../protein.ts';
import { parseClustal, parseStockholm } from './blocks.ts';
import type { TextFormat } from './detect.ts';
import { splitLines } from './lines.ts';
import type { Piece, TextRecord } from './lines.ts';
import { parseNexus } from './nexus.ts';
import { parsePhylip } from './phylip.ts';

function parse(format: TextFormat, lines: Piece[], builder: Builder): TextRecord[] {
  switch (format) {
    case 'PHYLIP':
      return parsePhylip(lines);
    case 'Clustal':
      return parseClustal(lines);
    case 'Stockholm':
      builder.declareDots('gap');
      return parseStockholm(lines);
    case 'NEXUS': {
      const { records, dotsMatch } = parseNexus(lines);
      if (dotsMatch) builder.declareDots('first');
      return records;
    }
  }
}

function add(builder: Builder, { id, line, pieces, length }: TextRecord): void {
  const place = { id, record: builder.records + 1, line };
  if (length > MAX_SITES) throw tooLong('sites', MAX_SITES, place);
  if (id.length > MAX_ID_BYTES) throw tooLong('id bytes', MAX_ID_BYTES, place);
  for (const { text, line } of pieces) {
    const character = builder.scanner.scanText(text);
    if (character) {
      const position = builder.scanner.sites + 1;
      throw characterError(character, { ...place, line, position }, text);
    }
  }
  builder.add(place);
}

/** Reads a format whose sequences can be interleaved. The whole file must be in memory first. */
export function readWholeText(format: TextFormat, builder: Builder): Sink {
  const chunks: Uint8Array[] = [];
  let size = 0;
  return {
    write(bytes) {
      size += bytes.length;
      if (size > MAX_TEXT_BYTES) throw tooMuchText(format, MAX_TEXT_BYTES);
      chunks.push(new Uint8Array(bytes));
    },
    end() {
      const whole = new Uint8Array(size);
      let offset = 0;
      for (const chunk of chunks.splice(0)) {
        whole.set(chunk, offset);
        offset += chunk.length;
      }
      for (const record of parse(format, splitLines(whole), builder)) add(builder, record);
    },
  };
}
