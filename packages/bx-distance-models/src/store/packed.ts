import { pageSizeFor, recordBytes } from './record.ts';

/** Records of one size, in pages that the kernel takes whole: sequences, or allele profiles. */
export interface Packed {
  kind: 'packed' | 'alleles';
  count: number;
  /** Of 128 sites or loci. */
  blocks: number;
  /** The bytes of each record. */
  size: number;
  /** Records on every page but the last. */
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
