import type { Piece } from '../core/output.ts';
import { lastAtMost } from '../core/source-file.ts';

/**
 * A mapping from ranges of a file to ranges of generated code. Astro's server uses Volar's format.
 */
export interface Mapping {
  sourceOffsets: number[];
  generatedOffsets: number[];
  lengths: number[];
  generatedLengths?: number[];
  /** The editor features that are enabled for these ranges. */
  data: object;
}

/**
 * Adds a range. Volar needs the ranges of a mapping to be in order in both files, so code that has
 * moved starts a new mapping.
 */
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

/** Updates a mapping to Astro's TSX, so that it points into our rewritten TSX. */
export function remap(
  { sourceOffsets, generatedOffsets, lengths, data }: Mapping,
  pieces: Piece[],
): Mapping[] {
  const copies: Mapping[] = [];
  const marks: Mapping[] = [];
  const onlyErrors = { verification: true };
  for (const { offset, origin, text, copied } of pieces) {
    // Generated text is not mapped. An empty piece is, to position errors that start or end there.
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
