import { createReadStream } from 'node:fs';
import { Alignment } from '../alignment.ts';
import { Components } from '../components.ts';
import { invalidLinkFile, shardedClusters } from '../errors.ts';
import { decode, sniff } from '../input/decode.ts';
import { usageError } from './arguments.ts';
import type { Request } from './arguments.ts';
import { isLinkFile, parseLinks } from './link-file.ts';

export interface Input {
  name: string;
  holdsLinks: boolean;
  chunks: AsyncIterable<Uint8Array>;
}

/** Puts the file's name before the message of any error. */
async function naming<Result>(name: string, action: () => Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof Error) error.message = `${name}: ${error.message}`;
    throw error;
  }
}

/** Reads just enough to tell links from FASTA. A pipe cannot be opened twice, so that is replayed. */
export function openInput(path: string): Promise<Input> {
  if (path === '-' && process.stdin.isTTY) throw usageError('Give a FILE, or pipe one in.');
  const name = path === '-' ? 'standard input' : path;
  const stream = path === '-' ? process.stdin : createReadStream(path);
  const rest: AsyncIterableIterator<Uint8Array> = stream[Symbol.asyncIterator]();
  return naming(name, async () => {
    const seen: Uint8Array[] = [];
    let holdsLinks: boolean | undefined;
    const probe = decode(
      sniff(256, (head) => {
        holdsLinks = isLinkFile(head);
        return { write() {}, end() {} };
      }),
    );
    while (holdsLinks === undefined) {
      const { done, value } = await rest.next();
      if (done) probe.end();
      else probe.write(seen[seen.push(value) - 1]!);
    }
    async function* replay(): AsyncGenerator<Uint8Array> {
      yield* seen;
      yield* rest;
    }
    return { name, holdsLinks, chunks: replay() };
  });
}

export function readAlignment({ name, chunks }: Input, { truncate }: Request): Promise<Alignment> {
  return naming(name, () => Alignment.fromStream(chunks, { truncate }));
}

/** FASTA among the inputs gives the ids' order, and the sequences that have no link. */
export async function clusterLinkFiles(inputs: Input[], request: Request): Promise<string[][]> {
  const { shard, threshold = Infinity } = request.options;
  if (shard) throw shardedClusters();
  const components = new Components();
  const alignments = inputs.filter((input) => !input.holdsLinks);
  for (const input of alignments) {
    for (const id of (await readAlignment(input, request)).ids) components.node(id);
  }
  for (const { name, chunks } of inputs.filter((input) => input.holdsLinks)) {
    const links = parseLinks(({ source, target, distance }, line) => {
      const [a, b] = [source, target].map((id) => {
        if (alignments.length === 0 || components.has(id)) return components.node(id);
        throw invalidLinkFile(line, `names "${id}", which is not in the FASTA`);
      });
      if (Number.isFinite(distance) && distance <= threshold) components.join(a!, b!);
    });
    await naming(name, async () => {
      const sink = decode(links);
      for await (const chunk of chunks) sink.write(chunk);
      sink.end();
    });
  }
  return components.list();
}
