import { blocksFor, bytesAt, recordBytes } from './kernel.ts';
import type { Kernel } from './kernel.ts';
import { append, createPacked, loadRecord, seal } from './packed.ts';
import type { Packed } from './packed.ts';

/** A copy of the sequences with only the sites that the kernel has chosen. It yields after each. */
export function* cutToChosenSites(kernel: Kernel, packed: Packed): Generator<number, Packed> {
  const cut = createPacked(blocksFor(kernel.plan_cut()));
  for (let index = 0; index < packed.count; index++) {
    loadRecord(kernel, 0, packed, index);
    append(cut, bytesAt(kernel, kernel.cut(), recordBytes(cut.blocks)));
    yield 0;
  }
  return seal(cut);
}
