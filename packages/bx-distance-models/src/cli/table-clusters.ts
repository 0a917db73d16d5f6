import { Components } from '../components.ts';
import { cutId } from '../input/builder.ts';
import { decode } from '../input/decode.ts';
import { borrowKernel, returnKernel } from '../kernel/instances.ts';
import {
  ROW_FAULTS,
  USAGE,
  invalidLinkFile,
  noThreshold,
  shardedClusters,
  usageError,
} from '../messages.ts';
import { unguard } from '../tables/cells.ts';
import { readLinks } from '../tables/read-links.ts';
import type { Request } from './arguments.ts';
import { naming } from './inputs.ts';
import type { Input } from './inputs.ts';
import { loadSamples } from './load.ts';
import type { Reporter } from './reporter.ts';

/** Alignments among the inputs give the ids' order, and the sequences that have no link. */
export async function clusterTables(
  inputs: Input[],
  request: Request,
  reporter: Reporter,
): Promise<string[][]> {
  const { shard, threshold } = request.options;
  if (shard) throw shardedClusters();
  const alignments = await loadSamples(
    inputs.filter((input) => !input.isTable),
    request,
    reporter,
  );
  if (alignments.length === 0 && request.filter.minCoverage) {
    throw usageError(USAGE.coverageOfTables);
  }

  const components = new Components();
  for (const { sequences } of alignments) sequences.ids.forEach((id) => components.node(id));
  const dropped = new Set(alignments.flatMap((alignment) => alignment.dropped));
  const nodeOf = (cell: string, line: number): number | undefined => {
    const id = cutId(request.exactIds ? cell : unguard(cell), request.reading);
    if (alignments.length === 0 || components.has(id)) return components.node(id);
    if (dropped.has(id)) return undefined;
    throw invalidLinkFile(line, ROW_FAULTS.notInAlignment(id));
  };

  for (const { name, chunks } of inputs.filter((input) => input.isTable)) {
    const links = readLinks((source, target, distance, line) => {
      const [a, b] = [nodeOf(source, line), nodeOf(target, line)];
      const close = Number.isFinite(distance) && distance <= (threshold ?? Infinity);
      if (close && a !== undefined && b !== undefined) components.join(a, b);
    });
    await naming(name, async () => {
      const kernel = borrowKernel();
      const sink = decode(kernel, links);
      for await (const chunk of chunks) sink.write(chunk);
      sink.end();
      returnKernel(kernel);
    });
    if (threshold === undefined && links.hasEveryPair()) reporter.warn([noThreshold(name)]);
  }
  return components.list();
}
