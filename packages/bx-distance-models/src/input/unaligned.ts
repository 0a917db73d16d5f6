// Reads the sequences and the reference that are passed to `Alignment.align`.
import { notOneReference } from '../messages.ts';
import type { FastaStream, FileContents, ReadOptions, Sequence } from '../types.ts';
import type { Samples } from './samples.ts';
import { isContents } from './feed.ts';
import { PATH } from './formats/detect.ts';
import { readContents, readStream } from './read.ts';
import { readSequences } from './text.ts';

export type Unaligned = FileContents | FastaStream | Iterable<Sequence>;

export async function readUnaligned(
  input: Unaligned,
  options: ReadOptions & { signal?: AbortSignal },
): Promise<Samples> {
  const unaligned = { ...options, unaligned: true };
  if (isContents(input)) return readContents(input, unaligned);
  if (Symbol.iterator in Object(input)) {
    return readSequences(input as Iterable<Sequence>, unaligned);
  }
  return readStream(input as FastaStream, unaligned);
}

const isBareBases = (text: string): boolean => /^[\sa-z?*.~-]*$/i.test(text) && !PATH.test(text);

/** Reads a reference from a string of bases, an `{ id, seq }` record, or a file's contents. */
export function readReference(reference: FileContents | Sequence, options: ReadOptions): Samples {
  const { otherLettersAsN } = options;
  let sequences: Samples;
  if (typeof reference === 'string' && isBareBases(reference)) {
    const seq = reference.replace(/\s/g, '');
    sequences = readSequences([{ id: 'reference', seq }], { otherLettersAsN });
  } else if (isContents(reference)) {
    sequences = readContents(reference, { otherLettersAsN, truncate: true });
  } else {
    sequences = readSequences([{ id: 'reference', seq: reference.seq }], { otherLettersAsN });
  }
  if (sequences.ids.length !== 1) throw notOneReference(sequences.ids.length);
  return sequences;
}
