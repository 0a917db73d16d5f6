import type { Piece } from '../core/output.ts';
import { lastAtMost } from '../core/source-file.ts';

/** Volar's link between stretches of a file and of the code made from it. */
export interface Mapping {
  sourceOffsets: number[];
  generatedOffsets: number[];
  lengths: number[];
  generatedLengths?: number[];
  /** The editor features that it serves. */
  data: object;
}

/** Volar needs the stretches of one mapping in order on both sides, so moved code starts another. */
function addStretch(
  mappings: Mapping[],
  data: object,
  source: number,
  generated: number,
  length: number,
): void {
  const last = mappings.at(-1);
  if (last?.data !== data || source < last.sourceOffsets.at(-1)! + last.lengths.at(-1)!) {
    mappings.push({ sourceOffsets: [], generatedOffsets: [], lengths: [], data });
  }
  const { sourceOffsets, generatedOffsets, lengths } = mappings.at(-1)!;
  sourceOffsets.push(source);
  generatedOffsets.push(generated);
  lengths.push(length);
}

/** Makes a mapping to Astro's TSX lead to the pieces that were printed from that TSX. */
export function remap(
  { sourceOffsets, generatedOffsets, lengths, data }: Mapping,
  pieces: Piece[],
): Mapping[] {
  const copies: Mapping[] = [];
  const marks: Mapping[] = [];
  const onlyErrors = { verification: true };
  for (const { offset, origin, text, copied } of pieces) {
    // Of new text, only an empty mark is mapped: it places the errors that start or end there.
    if (!copied && text) continue;
    const end = origin + text.length;
    for (
      let at = lastAtMost(generatedOffsets, origin);
      at < lengths.length && generatedOffsets[at]! <= end;
      at++
    ) {
      const from = Math.max(origin, generatedOffsets[at]!);
      const length = Math.min(end, generatedOffsets[at]! + lengths[at]!) - from;
      if (length < 0 || (length === 0 && text)) continue;
      const source = sourceOffsets[at]! + from - generatedOffsets[at]!;
      addStretch(
        copied ? copies : marks,
        copied ? data : onlyErrors,
        source,
        offset + from - origin,
        length,
      );
    }
  }
  return [...copies, ...marks];
}
