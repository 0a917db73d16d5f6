import { Alignment } from 'bx-distance-models';
import type { DistanceOptions } from 'bx-distance-models';
import { parseMask } from 'bx-distance-models/tables';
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

async function read(source: Source, run: Run): Promise<Alignment> {
  const contents = await unpack(source.file);
  if (!source.reference) {
    return Alignment.fromStream(contents, { ...source.reading, signal: run.signal });
  }
  const reference =
    source.reference === 'longest'
      ? await mostComplete(contents, source)
      : await (await unpack(source.reference)).arrayBuffer();
  return (await Alignment.align(contents, { ...source.reading, ...run, reference })).alignment;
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
  const mask = bed ? parseMask(await bed.arrayBuffer(), whole.sites) : [];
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
