// From files to the sequences that are compared: read, aligned, filtered and checked.
import type { Sequences } from '../input/builder.ts';
import { readStream } from '../input/read.ts';
import { readReference } from '../input/unaligned.ts';
import { emptyInput, emptyMask, leftOut, unequalAlignments } from '../messages.ts';
import { filterTogether } from '../sequences/filter.ts';
import { placeAll } from '../sequences/place.ts';
import { warningsOf } from '../sequences/quality.ts';
import { parseMask } from '../tables/read-mask.ts';
import type { Warning } from '../types.ts';
import type { Request } from './arguments.ts';
import { naming, readFile } from './inputs.ts';
import type { Input } from './inputs.ts';
import type { Reporter } from './reporter.ts';

export interface Loaded {
  name: string;
  sequences: Sequences;
  /** The ids that could not be placed, or that `--min-coverage` left out. */
  dropped: string[];
  warnings: Warning[];
}

async function read(
  { chunks }: Input,
  request: Request,
  reference: Sequences | undefined,
  reporter: Reporter,
): Promise<Sequences> {
  const sequences = await readStream(chunks, { ...request.reading, unaligned: !!reference });
  if (sequences.ids.length === 0) throw emptyInput();
  if (!reference) return sequences;
  const options = { threads: request.options.threads, onProgress: reporter.progress('sequences') };
  return (await placeAll(sequences, reference, options)).sequences;
}

/** Each input's usable samples, with all their sites. */
export async function loadSamples(
  inputs: Input[],
  request: Request,
  reporter: Reporter,
): Promise<Loaded[]> {
  const { minCoverage } = request.filter;
  const reference =
    request.reference === undefined
      ? undefined
      : await readFile(request.reference, (bytes) => readReference(bytes, request.reading));
  const loaded: Loaded[] = [];
  for (const input of inputs) {
    const { name } = input;
    await naming(name, async () => {
      const all = await read(input, request, reference, reporter);
      const sequences = filterTogether([all], { minCoverage })[0]!;
      const kept = new Set(sequences.ids);
      const poor = all.ids.filter((id) => !kept.has(id));
      if (poor.length > 0) reporter.note(`${name}: ${leftOut(poor, minCoverage!)}`);
      loaded.push({
        name,
        sequences,
        dropped: [...all.unplaced, ...poor],
        warnings: warningsOf(sequences),
      });
    });
  }
  for (const { name, warnings } of loaded) reporter.warn(warnings, name);
  return loaded;
}

/** The queries and any references, cut to the same sites. */
export async function loadAlignments(
  inputs: Input[],
  request: Request,
  reporter: Reporter,
): Promise<Sequences[]> {
  const loaded = await loadSamples(inputs, request, reporter);
  const all = loaded.map(({ sequences }) => sequences);
  if (request.masks.length === 0 && request.filter.sites !== 'complete') return all;

  const [queries, references = queries!] = all;
  if (queries!.sites !== references.sites && !request.reading.truncate) {
    throw unequalAlignments(queries!.sites, references.sites);
  }
  const sites = Math.max(queries!.sites, references.sites);
  const masks = [];
  for (const path of request.masks) {
    const ranges = await readFile(path, (bytes) => parseMask(bytes, sites));
    if (ranges.length === 0) reporter.warn([emptyMask()], path);
    masks.push(ranges);
  }
  const cut = filterTogether(all, { mask: masks.flat(), sites: request.filter.sites });
  // A sample whose bases were mostly in the mask is poor only now.
  for (const [index, { name, warnings }] of loaded.entries()) {
    const known = new Set(warnings.flatMap(({ ids }) => ids));
    const fresh = warningsOf(cut[index]!).filter(({ ids }) => !ids.every((id) => known.has(id)));
    reporter.warn(fresh, name);
  }
  return cut;
}
