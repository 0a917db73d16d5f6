import type { Place } from '../errors.ts';
import { withKernel } from '../kernel/instances.ts';
import { bytesAt } from '../kernel/kernel.ts';
import type { Kernel } from '../kernel/kernel.ts';
import { MAX_SITES } from '../limits.ts';
import { invalidArgument, tooLong } from '../messages.ts';
import type { Sequence } from '../types.ts';
import { Builder } from './builder.ts';
import type { BuildOptions } from './builder.ts';
import type { Sequences } from './samples.ts';
import { characterError } from './protein.ts';

const encoder = new TextEncoder();

/** Adds sites to the kernel's sequence. Gives the first character that is not one, if any. */
export function scanText(kernel: Kernel, text: string): string | undefined {
  // Every valid character is one byte, so the first invalid one is at the same offset in both.
  const input = bytesAt(kernel, kernel.input(text.length), text.length);
  const stop = kernel.scan(0, encoder.encodeInto(text, input).written, 0);
  return stop < text.length ? String.fromCodePoint(text.codePointAt(stop)!) : undefined;
}

export function scanSequence(kernel: Kernel, text: string, place: Place): void {
  if (typeof text !== 'string') throw invalidArgument(`Sequence ${place.record}`, 'a string', text);
  if (text.length > MAX_SITES) throw tooLong('sites', MAX_SITES, place);
  const character = scanText(kernel, text);
  if (character) {
    throw characterError(character, { ...place, position: kernel.scanned_sites() + 1 }, text);
  }
}

export function readSequences(sequences: Iterable<Sequence>, options: BuildOptions): Sequences {
  if (typeof sequences !== 'object' || !sequences?.[Symbol.iterator]) {
    throw invalidArgument('sequences', 'an array of { id, seq }', sequences);
  }
  return withKernel((kernel) => {
    const builder = new Builder(kernel, options);
    for (const sequence of sequences) {
      const place = { id: sequence?.id, record: builder.records + 1 };
      if (typeof place.id !== 'string') {
        throw invalidArgument(`The id of sequence ${place.record}`, 'a string', place.id);
      }
      scanSequence(kernel, sequence.seq, place);
      builder.add(place);
    }
    return builder.finish();
  });
}
