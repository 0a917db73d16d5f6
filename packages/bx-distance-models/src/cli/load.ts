// Loads the samples that a command compares. It reads, aligns, joins, filters and checks them.
import { checkLoci } from '../alleles/join.ts';
import { alleleReader } from '../alleles/read-table.ts';
import { readChunks, readStream } from '../input/read.ts';
import type { Samples } from '../input/samples.ts';
import { readReference } from '../input/unaligned.ts';
import { emptyInput, emptyMask, leftOut, notForAlleles, unequalAlignments } from '../messages.ts';
import type { InternalWarning } from '../messages.ts';
import { filterTogether } from '../sequences/filter.ts';
import { checkComparable, checkDistinctIds, joinParts } from '../sequences/join.ts';
import type { Part } from '../sequences/join.ts';
import { measureFor } from '../sequences/measure.ts';
import { placeAll } from '../sequences/place.ts';
import { checkSequences } from '../sequences/quality.ts';
import { parseBed, parseMask } from '../tables/read-mask.ts';
import type { FilterOptions } from '../types.ts';
import type { Request } from './arguments.ts';
import { checkExclude } from './checks.ts';
import { naming, readFile } from './inputs.ts';
import type { Input } from './inputs.ts';
import type { Reporter } from './reporter.ts';

type Mask = NonNullable<FilterOptions['mask']>;

/**
 * Returns a function that tests whether `--exclude` names an id. It records each such id once, for
 * the summary.
 */
export function excluder({ exclude }: Request, reporter: Reporter): (id: string) => boolean {
  const noted = new Set(reporter.leftOut.map(({ id }) => id));
  return (id) => {
    if (!exclude.has(id)) return false;
    if (!noted.has(id)) reporter.leftOut.push({ id, reason: 'excluded' });
    noted.add(id);
    return true;
  };
}

function checkFlagsForAlleles({ options, reference, masks, filter }: Request): void {
  const given = {
    '--metric': options.metric,
    '--ambiguity': options.ambiguity,
    '--max-ambiguity': options.maxAmbiguity,
    '--gamma': options.gamma,
    '--reference': reference,
    '--mask': masks[0],
    '--complete-deletion': filter.sites === 'complete' || undefined,
  };
  const [stray] = Object.entries(given).find(([, value]) => value !== undefined) ?? [];
  if (stray) throw notForAlleles(stray);
}

/**
 * Reads each file, and aligns it if there is a `--reference`. A file whose samples are all excluded
 * is left out of the result.
 */
export async function readParts(
  inputs: Input[],
  request: Request,
  reporter: Reporter,
): Promise<Part[]> {
  const reference =
    request.reference === undefined
      ? undefined
      : await readFile(request.reference, (bytes) => readReference(bytes, request.reading));
  const reading = { ...request.reading, unaligned: !!reference, skip: excluder(request, reporter) };
  const aligning = { threads: request.options.threads, onProgress: reporter.progress('sequences') };
  const parts: Part[] = [];
  for (const { name, kind, chunks } of inputs) {
    await naming(name, async () => {
      if (kind === 'alleles') checkFlagsForAlleles(request);
      let sequences = await (kind === 'alleles'
        ? readChunks(chunks, undefined, (kernel) =>
            alleleReader(kernel, { ...reading, input: kind }),
          )
        : readStream(chunks, reading));
      if (sequences.ids.length === 0) return;
      if (reference) ({ sequences } = await placeAll(sequences, reference, aligning));
      for (const id of sequences.unplaced) reporter.leftOut.push({ id, reason: 'not placed' });
      parts.push({ name, sequences });
    });
  }
  return parts;
}

/** Joins the parts, and leaves out the samples below `--min-coverage`. */
export async function combine(parts: Part[], request: Request, reporter: Reporter): Promise<Part> {
  if (parts.length === 0) throw emptyInput();
  const { minCoverage } = request.filter;
  const name = parts.map((part) => part.name).join(', ');
  const all = joinParts(parts);
  const sequences = await naming(name, async () => filterTogether([all], { minCoverage })[0]!);
  if (sequences.ids.length < all.ids.length) {
    const kept = new Set(sequences.ids);
    const poor = all.ids.filter((id) => !kept.has(id));
    for (const id of poor) reporter.leftOut.push({ id, reason: 'low coverage' });
    reporter.note(`${name}: ${leftOut(poor, minCoverage!)}`);
  }
  return { name, sequences };
}

async function cutSites(all: Samples[], request: Request, reporter: Reporter): Promise<Samples[]> {
  const [queries, references = queries!] = all;
  if (queries!.sites !== references.sites && !request.reading.truncate) {
    throw unequalAlignments(queries!.sites, references.sites);
  }
  const sites = Math.max(queries!.sites, references.sites);
  const masks = [];
  for (const path of request.masks) {
    const ranges = await readFile(path, (bytes): Mask =>
      queries!.chromosomes ? parseBed(bytes) : parseMask(bytes, sites),
    );
    if (ranges.length === 0) reporter.warn([emptyMask()], path);
    masks.push(ranges);
  }
  const mask = masks.flat();
  return filterTogether(all, {
    mask: mask.length > 0 ? mask : undefined,
    sites: request.filter.sites,
  });
}

/** Returns the queries and any references, cut to the same sites, after reporting any warnings. */
export async function loadSamples(
  files: Input[],
  against: Input | undefined,
  request: Request,
  reporter: Reporter,
): Promise<Samples[]> {
  const queries = await readParts(files, request, reporter);
  checkDistinctIds(queries);
  const references = against && (await readParts([against], request, reporter));
  reporter.warn(checkExclude(request, reporter));
  let groups = references ? [queries, references] : [queries];
  // With --previous, the clusters must be those of a full run. So treat both files as one set, in
  // which the links within each file count too.
  if (references && request.previous !== undefined) groups = [[...references, ...queries]];

  const sets: Part[] = [];
  for (const parts of groups) sets.push(await combine(parts, request, reporter));
  checkComparable(sets);
  const check = (sequences: Samples): InternalWarning[] =>
    checkSequences(sequences, measureFor(sequences, request.options));
  const warnings = sets.map(({ sequences }) => check(sequences));
  for (const [index, { name }] of sets.entries()) reporter.warn(warnings[index]!, name);
  const all = sets.map(({ sequences }) => sequences);
  reporter.warn(
    checkLoci(
      all,
      sets.map(({ name }) => name),
    ),
  );
  if (request.masks.length === 0 && request.filter.sites !== 'complete') return all;

  const cut = await cutSites(all, request, reporter);
  // Check again, because a sample whose bases were mostly in the mask has low coverage only now.
  for (const [index, { name }] of sets.entries()) {
    const known = new Set(warnings[index]!.flatMap(({ ids }) => ids));
    const isFresh = ({ code, ids }: InternalWarning): boolean =>
      code === 'MASK_CHROMOSOME' || ids.some((id) => !known.has(id));
    reporter.warn(check(cut[index]!).filter(isFresh), name);
  }
  return cut;
}
