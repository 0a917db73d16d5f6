import { pageSizeFor, recordBytes } from './record.ts';

/** Records of one size, in pages that the kernel takes whole. */
export interface Packed {
  kind: 'packed';
  count: number;
  blocks: number;
  /** Records on every page but the last. */
  pageSize: number;
  pages: Uint8Array[];
}

export function createPacked(blocks: number): Packed {
  return { kind: 'packed', count: 0, blocks, pageSize: pageSizeFor(blocks), pages: [] };
}

/** A shorter record is padded with gaps. */
export function appendPacked(packed: Packed, record: Uint8Array): void {
  const size = recordBytes(packed.blocks);
  const slot = packed.count++ % packed.pageSize;
  if (slot === 0) packed.pages.push(new Uint8Array(packed.pageSize * size));
  packed.pages.at(-1)!.set(record, slot * size);
}

export function packedAt({ blocks, pageSize, pages }: Packed, index: number): Uint8Array {
  const size = recordBytes(blocks);
  const start = (index % pageSize) * size;
  return pages[Math.floor(index / pageSize)]!.subarray(start, start + size);
}
