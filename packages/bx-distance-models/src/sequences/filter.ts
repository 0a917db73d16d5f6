import { runToEnd } from '../compute/work.ts';
import type { Samples } from '../input/samples.ts';
import { withKernel } from '../kernel/instances.ts';
import {
  emptyMask,
  everySiteMasked,
  invalidArgument,
  noCompleteSites,
  nothingCovered,
} from '../messages.ts';
import { selectRecords } from '../store/store.ts';
import { cutStore } from '../storing/convert.ts';
import type { FilterOptions } from '../types.ts';
import { dropIncomplete, hasOnlyVariableSites } from './columns.ts';
import { applyMask } from './mask.ts';
import { coverageOf } from './quality.ts';

function selectRows(sequences: Samples, indices: number[]): Samples {
  const ids = indices.map((index) => sequences.ids[index]!);
  const kept = new Set(ids);
  const flags = sequences.flags.filter(({ id }) => kept.has(id));
  const onlyVariable = hasOnlyVariableSites(sequences);
  return { ...sequences, ids, flags, onlyVariable, store: selectRecords(sequences.store, indices) };
}

/** The samples with these ids, in this order. */
export function selectIds(sequences: Samples, ids: Iterable<string>): Samples {
  const unused = new Map(sequences.ids.map((id, index) => [id, index]));
  const indices = [...ids].map((id) => {
    const index = unused.get(id);
    if (!unused.delete(id)) {
      throw invalidArgument('Each id', 'in the alignment, and given once', id);
    }
    return index!;
  });
  return selectRows(sequences, indices);
}

function keepCovered(sequences: Samples, minCoverage: number): Samples {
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

function keepSites(sequences: Samples, wanted: Uint8Array): Samples {
  const kept = wanted.subarray(0, sequences.sites);
  if (!kept.includes(0)) return sequences;
  const store = withKernel((kernel) => runToEnd(cutStore(kernel, sequences.store, kept)));
  const positions = new Uint32Array(kept.length);
  let sites = 0;
  for (let site = 0; site < kept.length; site++) {
    if (kept[site]) positions[sites++] = sequences.positions?.[site] ?? site + 1;
  }
  const onlyVariable = hasOnlyVariableSites(sequences);
  const chromosomes = sequences.chromosomes?.filter((_, site) => kept[site]);
  return {
    ...sequences,
    chromosomes,
    sites,
    store,
    onlyVariable,
    positions: positions.subarray(0, sites),
  };
}

/** Filters several alignments to the same sites, so that they can still be compared. */
export function filterTogether(all: Samples[], options: FilterOptions): Samples[] {
  const { minCoverage, mask = [], sites } = options;
  const covered = all.map((one) => (minCoverage ? keepCovered(one, minCoverage) : one));
  if (options.mask?.length === 0) {
    covered[0] = { ...covered[0]!, warnings: [...covered[0]!.warnings, emptyMask()] };
  }
  if (mask.length === 0 && sites !== 'complete') return covered;

  const wanted = new Uint8Array(Math.max(...all.map((one) => one.sites))).fill(1);
  const warnings = applyMask(wanted, mask, all[0]!);
  covered[0] = { ...covered[0]!, warnings: [...covered[0]!.warnings, ...warnings] };
  if (!wanted.includes(1)) throw everySiteMasked();
  if (sites === 'complete') {
    for (const one of covered) dropIncomplete(wanted, one);
    if (!wanted.includes(1)) throw noCompleteSites();
  }
  return covered.map((one) => keepSites(one, wanted));
}
