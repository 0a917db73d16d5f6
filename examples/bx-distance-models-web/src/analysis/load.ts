import { Alignment, Profiles, detectInput } from 'bx-distance-models';
import type { DistanceOptions, FilterOptions } from 'bx-distance-models';
import { parseBed, parseMask } from 'bx-distance-models/tables';
import { FileError } from '../failure.ts';
import { measureOf } from './settings.ts';
import type { Measure, Samples, Settings, Source } from './settings.ts';
import { unpack } from './unpack.ts';

export type Run = Pick<DistanceOptions, 'signal' | 'onProgress'>;

/**
 * The worker caches two inputs: the one on screen, and the one being opened, which may still fail.
 */
const MAX_KEPT = 2;
const kept = new Map<number, Samples>();

async function mostComplete(contents: Blob, { reading }: Source): Promise<string> {
  const all = await Alignment.fromStream(contents, { ...reading, truncate: true });
  const best = all.coverage.reduce((a, b) => Math.max(a, b));
  return all.select([all.ids[all.coverage.indexOf(best)]!]).toFasta();
}

/** Puts the file's name in an error, unless it is the only file. */
async function inFile<Result>(
  file: File,
  source: Source,
  result: Promise<Result>,
): Promise<Result> {
  return result.catch((error: unknown) => {
    throw source.files.length > 1 ? new FileError(file.name, error) : error;
  });
}

function checkDistinctIds(parts: Samples[], { files }: Source): void {
  const owners = new Map<string, string>();
  for (const [index, { name }] of files.entries()) {
    for (const id of parts[index]!.ids) {
      if (owners.has(id)) {
        throw new Error(
          `“${id}” is in both ${owners.get(id)} and ${name}. Remove it from one of them.`,
        );
      }
      owners.set(id, name);
    }
  }
}

async function read(source: Source, run: Run): Promise<Samples> {
  const { files, reading } = source;
  const contents = await Promise.all(files.map((file) => inFile(file, source, unpack(file))));
  const reference =
    source.reference === 'longest'
      ? await mostComplete(contents[0]!, source)
      : source.reference && (await (await unpack(source.reference)).arrayBuffer());
  const readOne = async (blob: Blob): Promise<Samples> => {
    if ((await detectInput(blob)) !== 'sequences') {
      return Profiles.fromStream(blob, { signal: run.signal });
    }
    if (!reference) return Alignment.fromStream(blob, { ...reading, signal: run.signal });
    return (await Alignment.align(blob, { ...reading, ...run, reference })).alignment;
  };
  const parts: Samples[] = [];
  for (const [index, file] of files.entries()) {
    parts.push(await inFile(file, source, readOne(contents[index]!)));
  }
  checkDistinctIds(parts, source);
  if (parts.every((part) => part instanceof Profiles)) return Profiles.join(parts);
  if (parts.every((part) => part instanceof Alignment)) return Alignment.join(parts);
  throw new Error('Allele tables and sequences cannot be opened together.');
}

export async function load(source: Source, run: Run): Promise<Samples> {
  const alignment = kept.get(source.key) ?? (await read(source, run));
  kept.delete(source.key);
  kept.set(source.key, alignment);
  if (kept.size > MAX_KEPT) kept.delete([...kept.keys()][0]!);
  return alignment;
}

let lastFiltered: { key: string; samples: Samples } | undefined;

async function maskFor(
  alignment: Alignment,
  source: Source,
  bed: File,
): Promise<FilterOptions['mask']> {
  if (source.reference === 'longest') {
    throw new Error(
      'A mask has the positions of its reference, but these sequences were aligned to their own most complete sequence. ' +
        'Remove the mask, or align to the reference that it was made for.',
    );
  }
  const bytes = await bed.arrayBuffer();
  return alignment.chromosomes.length > 0 ? parseBed(bytes) : parseMask(bytes, alignment.sites);
}

/**
 * Returns the samples that remain after the filters, and the library's options for these settings.
 */
export async function prepare(
  source: Source,
  settings: Settings,
  run: Run,
): Promise<{ samples: Samples; options: Measure }> {
  const whole = await load(source, run);
  const filter: FilterOptions = { minCoverage: settings.minCoverage };
  if (whole instanceof Alignment) {
    filter.mask = settings.mask && (await maskFor(whole, source, settings.mask));
    filter.sites = settings.completeDeletion ? 'complete' : 'all';
  }
  const key = JSON.stringify([source.key, filter]);
  if (lastFiltered?.key !== key) lastFiltered = { key, samples: whole.filter(filter) };
  return { samples: lastFiltered.samples, options: { ...measureOf(settings), ...run } };
}

export const sitesOf = (samples: Samples): number =>
  samples instanceof Profiles ? samples.loci.length : samples.sites;

/** At most `count` ids, spread evenly. */
export function evenSample(ids: readonly string[], count: number): string[] {
  const length = Math.min(ids.length, count);
  return Array.from({ length }, (_, i) => ids[Math.floor((i * ids.length) / length)]!);
}
