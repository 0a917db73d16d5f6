// Near-identical genomes, each as its differences from one reference. See crate/src/sparse.rs.
import { HEADER_BYTES, blocksFor, pageSizeFor, setSites, wordsOf } from './record.ts';

export interface Sparse {
  kind: 'sparse';
  count: number;
  blocks: number;
  /** The bytes of a record once it is expanded. */
  size: number;
  /** The number of records on each page except the last. */
  pageSize: number;
  pages: Uint8Array[];
  /** Where each record ends in its page. */
  ends: Uint32Array;
  /** A packed record with a definite base at every site. */
  reference: Uint8Array;
}

/** A substitution is its site times 4, plus its base. A run is two words: see `eachRun`. */
export interface Edits {
  length: number;
  substitutions: Int32Array;
  runs: Int32Array;
}

const HEADER_WORDS = HEADER_BYTES / 4;

export const sitesOf = ({ reference }: Sparse): number => wordsOf(reference)[0]!;

export function createSparse(reference: Uint8Array): Sparse {
  const blocks = blocksFor(wordsOf(reference)[0]!);
  const [pageSize, ends] = [pageSizeFor(blocks), new Uint32Array(64)];
  return {
    kind: 'sparse',
    count: 0,
    blocks,
    size: reference.length,
    pageSize,
    pages: [],
    ends,
    reference,
  };
}

export function startOf({ pageSize, ends }: Sparse, index: number): number {
  return index % pageSize === 0 ? 0 : ends[index - 1]!;
}

export function appendSparse(sparse: Sparse, record: Uint8Array): void {
  const { pages, pageSize } = sparse;
  const index = sparse.count++;
  const start = startOf(sparse, index);
  const end = start + record.length;
  if (index === sparse.ends.length) {
    const { ends } = sparse;
    sparse.ends = new Uint32Array(2 * index);
    sparse.ends.set(ends);
  }
  sparse.ends[index] = end;
  if (index % pageSize === 0) pages.push(new Uint8Array(pages.at(-1)?.length ?? 0));
  let page = pages.pop()!;
  if (end > page.length) {
    const larger = new Uint8Array(2 * end);
    larger.set(page);
    page = larger;
  }
  page.set(record, start);
  pages.push(sparse.count % pageSize === 0 ? page.slice(0, end) : page);
}

export function sparseAt(sparse: Sparse, index: number): Uint8Array {
  const page = sparse.pages[Math.floor(index / sparse.pageSize)]!;
  return page.subarray(startOf(sparse, index), sparse.ends[index]);
}

export function editsAt(sparse: Sparse, index: number): Edits {
  const words = wordsOf(sparseAt(sparse, index));
  const firstRun = HEADER_WORDS + words[1]!;
  const substitutions = words.subarray(HEADER_WORDS, firstRun);
  return { length: words[0]!, substitutions, runs: words.subarray(firstRun) };
}

/** Visits each stretch of one gap or ambiguity code, from its first site up to its end. */
export function eachRun(
  { runs }: Edits,
  visit: (from: number, to: number, code: number) => void,
): void {
  for (let at = 0; at < runs.length; at += 2) visit(runs[at]! >>> 4, runs[at + 1]!, runs[at]! & 15);
}

/** Writes a sequence as a packed record. */
export function expand(sparse: Sparse, index: number, target: Uint8Array): void {
  const edits = editsAt(sparse, index);
  target.set(sparse.reference);
  const words = wordsOf(target);
  let missing = 0;
  for (const one of edits.substitutions) {
    setSites(words, one >>> 2, (one >>> 2) + 1, 1 << (one & 3));
  }
  eachRun(edits, (from, to, code) => {
    setSites(words, from, to, code);
    missing += to - from;
  });
  words[0] = edits.length;
  words[2]! -= missing;
}

/**
 * Returns a sparse record with only some of the sites. For each site, `ranks` has the number of
 * kept sites before it.
 */
export function cutEdits(edits: Edits, ranks: Uint32Array): Uint8Array {
  const words = new Int32Array(HEADER_WORDS + edits.substitutions.length + edits.runs.length);
  let at = HEADER_WORDS;
  for (const one of edits.substitutions) {
    const rank = ranks[one >>> 2]!;
    if (ranks[(one >>> 2) + 1]! > rank) words[at++] = (rank << 2) | (one & 3);
  }
  const firstRun = at;
  let bases = ranks.at(-1)!;
  eachRun(edits, (from, to, code) => {
    if (ranks[from] === ranks[to]) return;
    words[at++] = (ranks[from]! << 4) | code;
    words[at++] = ranks[to]!;
    bases -= ranks[to]! - ranks[from]!;
  });
  words.set([ranks[edits.length]!, firstRun - HEADER_WORDS, bases, (at - firstRun) / 2]);
  return new Uint8Array(words.buffer, 0, 4 * at);
}
