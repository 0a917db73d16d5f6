import type { Samples } from '../input/samples.ts';
import { withKernel } from '../kernel/instances.ts';
import { Pair } from '../kernel/pair.ts';
import { MAX_TEXT_BYTES } from '../limits.ts';
import { fastaTooLarge } from '../messages.ts';

const decoder = new TextDecoder();

/**
 * Returns a sequence as upper-case text, with T for U, N for any unknown base, and `-` for any gap.
 */
export function spell({ store }: Samples, index: number): string {
  return withKernel((kernel) => decoder.decode(new Pair(kernel).letters(store, index)));
}

export function* fastaRecords(sequences: Samples): Generator<string> {
  for (const [index, id] of sequences.ids.entries()) {
    // An id that did not come from a file may have a line break, which would end its header.
    yield `>${id.replace(/[\r\n]+/g, ' ')}\n${spell(sequences, index)}\n`;
  }
}

export function toFasta(sequences: Samples): string {
  const size = sequences.ids.reduce((sum, id) => sum + id.length + sequences.sites, 0);
  if (size > MAX_TEXT_BYTES) throw fastaTooLarge(MAX_TEXT_BYTES);
  return [...fastaRecords(sequences)].join('');
}
