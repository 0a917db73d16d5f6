import { runToEnd } from '../compute/work.ts';
import type { Sequences } from '../input/samples.ts';
import { cutToChosenSites } from '../kernel/cut.ts';
import { withKernel } from '../kernel/instances.ts';
import { intsAt } from '../kernel/kernel.ts';
import { packRecords, recordAt } from '../kernel/packed.ts';
import {
  emptyMask,
  everySiteMasked,
  invalidArgument,
  maskOutOfRange,
  noCompleteSites,
  nothingCovered,
} from '../messages.ts';
import type { FilterOptions } from '../types.ts';
import { PLANE_WORDS, WORD_SITES, definite, eachWord, hasOnlyVariableSites } from './columns.ts';
import { coverageOf } from './quality.ts';

function selectRows(sequences: Sequences, indices: number[]): Sequences {
  const { packed } = sequences;
  const ids = indices.map((index) => sequences.ids[index]!);
  const records = indices.map((index) => recordAt(packed, index));
  const kept = new Set(ids);
  const flags = sequences.flags.filter(({ id }) => kept.has(id));
  const onlyVariable = hasOnlyVariableSites(sequences);
  return { ...sequences, ids, flags, onlyVariable, packed: packRecords(records, packed.blocks) };
}

/** The samples with these ids, in this order. */
export function selectIds(sequences: Sequences, ids: Iterable<string>): Sequences {
  const unused = new Map(sequences.ids.map((id, index) => [id, index]));
  const indices = [...ids].map((id) => {
    const index = unused.get(id);
    if (!unused.delete(id))
      throw invalidArgument('Each id', 'in the alignment, and given once', id);
    return index!;
  });
  return selectRows(sequences, indices);
}

function keepCovered(sequences: Sequences, minCoverage: number): Sequences {
  const coverage = coverageOf(sequences);
  const kept = [...coverage.keys()].filter((index) => coverage[index]! >= minCoverage);
  if (kept.length === 0) {
    throw nothingCovered(
      minCoverage,
      coverage.reduce((a, b) => Math.max(a, b)),
    );
  }
  return kept.length === coverage.length ? sequences : selectRows(sequences, kept);
}

/** Clears `wanted` at each site where a sequence has anything but A, C, G or T. */
function dropIncomplete(wanted: Uint8Array, { packed }: Sequences): void {
  const complete = new Int32Array(packed.blocks * PLANE_WORDS).fill(~0);
  for (let index = 0; index < packed.count; index++) {
    eachWord(packed, index, complete.length * WORD_SITES, (word, a, c, g, t) => {
      complete[word]! &= definite(a, c, g, t);
    });
  }
  for (let site = 0; site < wanted.length; site++) {
    wanted[site]! &= ((complete[Math.floor(site / WORD_SITES)] ?? 0) >>> (site % WORD_SITES)) & 1;
  }
}

function keepSites(sequences: Sequences, wanted: Uint8Array): Sequences {
  const kept = wanted.subarray(0, sequences.sites);
  if (!kept.includes(0)) return sequences;
  const { blocks } = sequences.packed;
  const packed = withKernel((kernel) => {
    const chosen = intsAt(kernel, kernel.start_sites(blocks), blocks * PLANE_WORDS);
    for (let site = 0; site < kept.length; site++) {
      chosen[Math.floor(site / WORD_SITES)]! |= kept[site]! << (site % WORD_SITES);
    }
    return runToEnd(cutToChosenSites(kernel, sequences.packed));
  });
  const positions = new Uint32Array(kept.length);
  let sites = 0;
  for (let site = 0; site < kept.length; site++) {
    if (kept[site]) positions[sites++] = sequences.positions?.[site] ?? site + 1;
  }
  const onlyVariable = hasOnlyVariableSites(sequences);
  return { ...sequences, sites, packed, onlyVariable, positions: positions.subarray(0, sites) };
}

/** Filters several alignments to the same sites, so that they can still be compared. */
export function filterTogether(all: Sequences[], options: FilterOptions): Sequences[] {
  const { minCoverage, mask = [], sites } = options;
  const covered = all.map((one) => (minCoverage ? keepCovered(one, minCoverage) : one));
  if (options.mask?.length === 0) {
    covered[0] = { ...covered[0]!, doubts: [...covered[0]!.doubts, emptyMask()] };
  }
  if (mask.length === 0 && sites !== 'complete') return covered;

  const wanted = new Uint8Array(Math.max(...all.map((one) => one.sites))).fill(1);
  let maskedTo = 0;
  for (const [from, to] of mask.toSorted((a, b) => a[0] - b[0])) {
    if (to > wanted.length) throw maskOutOfRange(from, to, wanted.length);
    wanted.fill(0, Math.max(from - 1, maskedTo), to);
    maskedTo = Math.max(maskedTo, to);
  }
  if (!wanted.includes(1)) throw everySiteMasked();
  if (sites === 'complete') {
    for (const one of covered) dropIncomplete(wanted, one);
    if (!wanted.includes(1)) throw noCompleteSites();
  }
  return covered.map((one) => keepSites(one, wanted));
}
