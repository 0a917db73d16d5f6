import type { Place } from '../errors.ts';
import { withKernel } from '../kernel/instances.ts';
import type { Scanner } from '../kernel/scanner.ts';
import { MAX_SITES } from '../limits.ts';
import { invalidArgument, tooLong } from '../messages.ts';
import type { Sequence } from '../types.ts';
import { Builder } from './builder.ts';
import type { BuildOptions } from './builder.ts';
import type { Samples } from './samples.ts';
import { characterError } from './protein.ts';

export function scanSequence(scanner: Scanner, text: string, place: Place): void {
  if (typeof text !== 'string') throw invalidArgument(`Sequence ${place.record}`, 'a string', text);
  if (text.length > MAX_SITES) throw tooLong('sites', MAX_SITES, place);
  const character = scanner.scanText(text);
  if (character) {
    throw characterError(character, { ...place, position: scanner.sites + 1 }, text);
  }
}

export function readSequences(sequences: Iterable<Sequence>, options: BuildOptions): Samples {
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
      scanSequence(builder.scanner, sequence.seq, place);
      builder.add(place);
    }
    return builder.finish();
  });
}
