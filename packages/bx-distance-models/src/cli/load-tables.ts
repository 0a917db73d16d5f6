import type { PairSink } from '../analysis/listed-pairs.ts';
import { cutId } from '../input/builder.ts';
import { decode } from '../input/decode.ts';
import { borrowKernel, returnKernel } from '../kernel/instances.ts';
import {
  ROW_PROBLEMS,
  USAGE,
  ambiguousTable,
  emptyInput,
  invalidLinkFile,
  noThreshold,
  usageError,
} from '../messages.ts';
import { measureFor } from '../sequences/measure.ts';
import { checkSequences } from '../sequences/quality.ts';
import { unguard } from '../tables/cells.ts';
import { readLinks } from '../tables/read-links.ts';
import type { Request } from './arguments.ts';
import { checkExclude, checkIds } from './checks.ts';
import { isDistanceTable, naming } from './inputs.ts';
import type { Input } from './inputs.ts';
import { combine, excluder, readParts } from './load.ts';
import type { Reporter } from './reporter.ts';

/**
 * Passes the finite distances of the input tables to `sink`. If there is also an alignment or an
 * allele table, it sets the order of the ids, and adds the samples that have no link.
 */
export async function loadTables<Sink extends PairSink>(
  sink: Sink,
  inputs: Input[],
  request: Request,
  reporter: Reporter,
): Promise<Sink> {
  const { command, thresholds } = request;
  const others = inputs.filter((input) => !isDistanceTable(input));
  if (others.length > 0 && command !== 'clusters') throw usageError(USAGE.tablesAlone(command));
  if (others.length === 0 && request.filter.minCoverage) throw usageError(USAGE.coverageOfTables);

  const positions = new Map<string, number>();
  const positionOf = (id: string): number => {
    if (!positions.has(id)) positions.set(id, sink.ids.push(id) - 1);
    return positions.get(id)!;
  };
  for (const part of await readParts(others, request, reporter)) {
    const { name, sequences } = await combine([part], request, reporter);
    reporter.warn(checkSequences(sequences, measureFor(sequences, request.options)), name);
    sequences.ids.forEach(positionOf);
  }
  const dropped = new Set(reporter.leftOut.map(({ id }) => id));
  const isExcluded = excluder(request, reporter);
  const sampleOf = (cell: string, line: number): number | undefined => {
    const id = cutId(request.exactIds ? cell : unguard(cell), request.reading);
    if (isExcluded(id)) return undefined;
    if (others.length === 0 || positions.has(id)) return positionOf(id);
    if (dropped.has(id)) return undefined;
    throw invalidLinkFile(line, ROW_PROBLEMS.notInAlignment(id));
  };

  for (const { name, kind, chunks } of inputs.filter(isDistanceTable)) {
    if (kind === 'either') reporter.warn([ambiguousTable()], name);
    const links = readLinks((source, target, distance, line) => {
      const [a, b] = [sampleOf(source, line), sampleOf(target, line)];
      if (a === undefined || b === undefined || a === b || !Number.isFinite(distance)) return;
      sink.add(Math.min(a, b), Math.max(a, b), distance, line);
    });
    await naming(name, async () => {
      const kernel = borrowKernel();
      const decoder = decode(kernel, links);
      for await (const chunk of chunks) decoder.write(chunk);
      decoder.end();
      returnKernel(kernel);
    });
    if (command === 'clusters' && thresholds.length === 0 && links.hasEveryPair()) {
      reporter.warn([noThreshold(name)]);
    }
  }
  if (command !== 'clusters' && sink.ids.length === 0) throw emptyInput();
  reporter.warn([...checkExclude(request, reporter), ...checkIds(sink.ids, request)]);
  return sink;
}
