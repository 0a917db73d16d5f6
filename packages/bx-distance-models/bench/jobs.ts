// What several parts of the benchmark do.
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Alignment } from 'bx-distance-models';
import { simulate } from './simulate.ts';
import type { Shape } from './simulate.ts';

export const read = (path: string): Alignment => Alignment.fromFasta(readFileSync(path));

export async function save(folder: string, shape: Shape): Promise<string> {
  const path = join(folder, `${shape.count}x${shape.sites}.fasta`);
  await writeFile(path, simulate(shape));
  return path;
}

/** Writes each piece before it asks for the next, which may use the same buffer. */
export function writePieces(path: string, pieces: Iterable<Uint8Array | string>): void {
  const fd = openSync(path, 'w');
  for (const piece of pieces) writeFileSync(fd, piece);
  closeSync(fd);
}

export async function links(fasta: Uint8Array, threshold: number, threads = 1): Promise<number[]> {
  const options = { metric: 'tn93', ambiguity: 'resolve', threshold, threads } as const;
  const distances = [];
  for await (const link of Alignment.fromFasta(fasta).links(options)) distances.push(link.distance);
  return distances;
}

export async function gather(records: Iterable<Uint8Array>): Promise<Alignment> {
  return Alignment.fromStream(ReadableStream.from(records));
}
