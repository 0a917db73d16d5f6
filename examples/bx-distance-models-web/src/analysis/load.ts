import { Alignment } from 'bx-distance-models';
import type { DistanceOptions } from 'bx-distance-models';
import { parseMask } from 'bx-distance-models/tables';
import { FileError } from '../failure.ts';
import type { Settings, Source } from './settings.ts';
import { unpack } from './unpack.ts';

export type Run = Pick<DistanceOptions, 'signal' | 'onProgress'>;

/** The file on show, and the one being opened, which may yet fail. */
const MAX_KEPT = 2;
const kept = new Map<number, Alignment>();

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

function checkDistinctIds(parts: Alignment[], { files }: Source): void {
  const owners = new Map<string, string>();
  for (const [index, { name }] of files.entries()) {
    for (const id of parts[index]!.ids) {
      if (owners.has(id)) throw new Error(`“${id}” is in both ${owners.get(id)} and ${name}.`);
      owners.set(id, name);
    }
  }
}

async function read(source: Source, run: Run): Promise<Alignment> {
  const { files, reading } = source;
  const contents = await Promise.all(files.map((file) => inFile(file, source, unpack(file))));
  const reference =
    source.reference === 'longest'
      ? await mostComplete(contents[0]!, source)
      : source.reference && (await (await unpack(source.reference)).arrayBuffer());
  const readOne = async (blob: Blob): Promise<Alignment> =>
    reference
      ? (await Alignment.align(blob, { ...reading, ...run, reference })).alignment
      : Alignment.fromStream(blob, { ...reading, signal: run.signal });
  const parts = [];
  for (const [index, file] of files.entries()) {
    parts.push(await inFile(file, source, readOne(contents[index]!)));
  }
  checkDistinctIds(parts, source);
  return Alignment.join(parts);
}

export async function load(source: Source, run: Run): Promise<Alignment> {
  const alignment = kept.get(source.key) ?? (await read(source, run));
  kept.delete(source.key);
  kept.set(source.key, alignment);
  if (kept.size > MAX_KEPT) kept.delete([...kept.keys()][0]!);
  return alignment;
}

let lastFiltered: { key: string; alignment: Alignment } | undefined;

/** The sequences that the settings leave, and the options that measure them. */
export async function prepare(
  source: Source,
  { minCoverage, completeDeletion, mask: bed, ...measure }: Settings,
  run: Run,
): Promise<{ alignment: Alignment; options: DistanceOptions }> {
  const whole = await load(source, run);
  if (bed && source.reference === 'longest') {
    throw new Error(
      'A mask has the positions of its reference, but these sequences are aligned to one of themselves. ' +
        'Remove the mask, or align to the reference that it was made for.',
    );
  }
  const mask = bed && parseMask(await bed.arrayBuffer(), whole.sites);
  const filter = { minCoverage, mask, sites: completeDeletion ? 'complete' : 'all' } as const;
  const key = JSON.stringify([source.key, filter]);
  if (lastFiltered?.key !== key) lastFiltered = { key, alignment: whole.filter(filter) };
  return { alignment: lastFiltered.alignment, options: { ...measure, ...run } };
}

/** At most `count` ids, spread evenly. */
export function evenSample(ids: readonly string[], count: number): string[] {
  const length = Math.min(ids.length, count);
  return Array.from({ length }, (_, i) => ids[Math.floor((i * ids.length) / length)]!);
}
