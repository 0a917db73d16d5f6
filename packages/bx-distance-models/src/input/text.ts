import { invalidArgument, invalidCharacter, tooLong } from '../errors.ts';
import type { Place } from '../errors.ts';
import { withKernel } from '../instances.ts';
import { bytesAt } from '../kernel.ts';
import type { Kernel } from '../kernel.ts';
import { MAX_SITES } from '../limits.ts';
import type { Sequence } from '../types.ts';
import { Builder } from './builder.ts';
import type { BuildOptions, Sequences } from './builder.ts';

const encoder = new TextEncoder();

function scanText(kernel: Kernel, text: string, place: Place): void {
  if (typeof text !== 'string') throw invalidArgument(`Sequence ${place.record}`, 'a string', text);
  if (text.length > MAX_SITES) throw tooLong('sites', MAX_SITES, place);
  // Every valid character is one byte, so the first invalid one is at the same offset in both.
  const { written } = encoder.encodeInto(
    text,
    bytesAt(kernel, kernel.input(text.length), text.length),
  );
  const stop = kernel.scan(0, written, 0);
  if (stop < text.length) {
    const character = String.fromCodePoint(text.codePointAt(stop)!);
    throw invalidCharacter(character, { ...place, position: stop + 1 });
  }
}

export function packText(kernel: Kernel, text: string, place: Place): void {
  scanText(kernel, text, place);
  kernel.pack();
}

export function readSequences(sequences: Iterable<Sequence>, options: BuildOptions): Sequences {
  if (typeof sequences !== 'object' || !sequences?.[Symbol.iterator]) {
    throw invalidArgument('sequences', 'an array of { id, seq }', sequences);
  }
  return withKernel((kernel) => {
    const builder = new Builder(options);
    for (const sequence of sequences) {
      const place = { id: sequence?.id, record: builder.count + 1 };
      if (typeof place.id !== 'string') {
        throw invalidArgument(`The id of sequence ${place.record}`, 'a string', place.id);
      }
      scanText(kernel, sequence.seq, place);
      builder.add(kernel, place);
    }
    return builder.finish();
  });
}
