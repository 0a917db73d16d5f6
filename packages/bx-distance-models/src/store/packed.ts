import { pageSizeFor, recordBytes } from './record.ts';

/**
 * A store of equal-sized records, either sequences or allele profiles. They are grouped in pages,
 * and the kernel reads one page at a time.
 */
export interface Packed {
  kind: 'packed' | 'alleles';
  count: number;
  /** The number of blocks in a record. A block has 128 sites or loci. */
  blocks: number;
  /** The bytes of each record. */
  size: number;
  /** The number of records on each page except the last. */
  pageSize: number;
  pages: Uint8Array[];
}

export function createPacked(
  blocks: number,
  kind: Packed['kind'] = 'packed',
  size = recordBytes(blocks),
): Packed {
  return { kind, count: 0, blocks, size, pageSize: pageSizeFor(blocks), pages: [] };
}

/** A shorter record is padded with zeros, which in a sequence are gaps. */
export function appendPacked(packed: Packed, record: Uint8Array): void {
  const slot = packed.count++ % packed.pageSize;
  if (slot === 0) packed.pages.push(new Uint8Array(packed.pageSize * packed.size));
  packed.pages.at(-1)!.set(record, slot * packed.size);
}

export function packedAt({ size, pageSize, pages }: Packed, index: number): Uint8Array {
  const start = (index % pageSize) * size;
  return pages[Math.floor(index / pageSize)]!.subarray(start, start + size);
}
