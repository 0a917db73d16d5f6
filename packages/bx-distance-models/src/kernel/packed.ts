import { BLOCK_SITES, LANES, bytesAt, recordBytes } from './kernel.ts';
import type { Kernel } from './kernel.ts';

/** Packed sequences of one size, in pages that the kernel takes whole. Workers get it as it is. */
export interface Packed {
  count: number;
  blocks: number;
  /** Records on every page but the last. */
  pageSize: number;
  pages: Uint8Array[];
}

const MAX_PAGE_SITES = 2 ** 27;

export function createPacked(blocks: number): Packed {
  const fit = Math.floor(MAX_PAGE_SITES / (blocks * BLOCK_SITES));
  return { count: 0, blocks, pageSize: Math.min(LANES, fit), pages: [] };
}

/** A shorter record is padded with gaps. */
export function append(packed: Packed, record: Uint8Array): void {
  const size = recordBytes(packed.blocks);
  const slot = packed.count++ % packed.pageSize;
  if (slot === 0) packed.pages.push(new Uint8Array(packed.pageSize * size));
  packed.pages.at(-1)!.set(record, slot * size);
}

/** Cuts the last page to its records. Nothing can be appended afterwards. */
export function seal(packed: Packed): Packed {
  const used = (packed.count % packed.pageSize) * recordBytes(packed.blocks);
  if (used === 0) return packed;
  const last = packed.pages.pop()!;
  // A copy frees the unused end, which is worth the time only if that is most of the page.
  packed.pages.push(2 * used < last.length ? last.slice(0, used) : last.subarray(0, used));
  return packed;
}

export function packRecords(records: Uint8Array[], blocks: number): Packed {
  const packed = createPacked(blocks);
  for (const record of records) append(packed, record);
  return seal(packed);
}

export function recordAt({ blocks, pageSize, pages }: Packed, index: number): Uint8Array {
  const size = recordBytes(blocks);
  const start = (index % pageSize) * size;
  return pages[Math.floor(index / pageSize)]!.subarray(start, start + size);
}

function headerField(record: Uint8Array, offset: number): number {
  return new DataView(record.buffer, record.byteOffset).getUint32(offset, true);
}

const lengthOf = (record: Uint8Array): number => headerField(record, 0);
export const definiteBases = (record: Uint8Array): number => headerField(record, 8);

/** Makes a sequence the first (0) or the second (1) of the kernel's pair. */
export function loadRecord(kernel: Kernel, slot: 0 | 1, packed: Packed, index: number): void {
  const record = recordAt(packed, index);
  bytesAt(kernel, kernel.record(slot, packed.blocks), record.length).set(record);
}

/** A sequence as ASCII, good until the next call into the kernel. */
export function lettersOf(kernel: Kernel, packed: Packed, index: number): Uint8Array {
  loadRecord(kernel, 0, packed, index);
  return bytesAt(kernel, kernel.letters(), lengthOf(recordAt(packed, index)));
}

export function widen(packed: Packed, blocks: number): Packed {
  if (packed.blocks >= blocks) return packed;
  const records = Array.from({ length: packed.count }, (_, index) => recordAt(packed, index));
  return packRecords(records, blocks);
}

/** Moves the pages to shared memory, so that workers need no copies. */
export function share({ pages }: Packed): void {
  for (const [index, page] of pages.entries()) {
    if (page.buffer instanceof SharedArrayBuffer) continue;
    pages[index] = new Uint8Array(new SharedArrayBuffer(page.length));
    pages[index].set(page);
    // Where the host can, this frees the page at once, so the alignment is never held twice.
    (page.buffer as { transfer?(length: number): unknown }).transfer?.(0);
  }
}
