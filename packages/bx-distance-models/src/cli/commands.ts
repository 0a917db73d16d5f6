import { clustersOf } from '../analysis/clusters.ts';
import { jobFor, matrixOf } from '../analysis/distances.ts';
import type { Compared } from '../analysis/distances.ts';
import { Forest, PairTable } from '../analysis/listed-pairs.ts';
import { spanningTreeOf } from '../analysis/spanning-tree.ts';
import { treeOf, treeOfMatrix } from '../analysis/tree.ts';
import { runJob } from '../compute/schedule.ts';
import { USAGE, clustersAsInput, shardedClusters, usageError } from '../messages.ts';
import { nameClusters } from '../names.ts';
import { alleleDifferencesOf, differencesOf } from '../sequences/differences.ts';
import { selectIds } from '../sequences/filter.ts';
import { measureFor } from '../sequences/measure.ts';
import { fastaRecords } from '../sequences/spell.ts';
import { formatClusters } from '../tables/write.ts';
import type { TableStyle } from '../tables/write.ts';
import type { SearchOptions } from '../types.ts';
import type { Request } from './arguments.ts';
import { formatDifferences } from './differences-text.ts';
import { checkIds, checkPhylip, checkThresholdFlag } from './checks.ts';
import { isDistanceTable, naming, openInput } from './inputs.ts';
import type { Input } from './inputs.ts';
import { loadTables } from './load-tables.ts';
import { loadSamples } from './load.ts';
import { formatMatrix } from './matrix-text.ts';
import { writeOutput } from './output.ts';
import type { Piece } from './output.ts';
import { formatPairs } from './pairs-text.ts';
import { matchIds, readPrevious } from './previous.ts';
import type { Reporter } from './reporter.ts';
import { formatSummary } from './summary.ts';

/** `inputs` contains the files, followed by the file of `--against` if there is one. */
type Command = (inputs: Input[], request: Request, reporter: Reporter) => AsyncGenerator<Piece>;

const hasTables = (inputs: Input[]): boolean => inputs.some(isDistanceTable);

/** Returns the samples and the options of a job, after reporting any warnings about them. */
async function prepare(
  inputs: Input[],
  request: Request,
  reporter: Reporter,
): Promise<{ compared: Compared; options: SearchOptions }> {
  const { length } = request.files;
  const all = await loadSamples(inputs.slice(0, length), inputs[length], request, reporter);
  const ids = all.flatMap((samples) => samples.ids);
  const options = measureFor(all[0]!, request.options);
  reporter.warn([...checkThresholdFlag({ ...request, options }), ...checkIds(ids, request)]);
  const onProgress = reporter.progress(request.command === 'tree' ? 'steps' : 'pairs');
  return { compared: [all[0]!, all[1]], options: { ...options, onProgress } };
}

function listPairs(kind: 'links' | 'nearest'): Command {
  return async function* (inputs, request, reporter) {
    const { compared, options } = await prepare(inputs, request, reporter);
    yield* formatPairs(runJob(jobFor(kind, compared, options), options), compared, request);
  };
}

async function findClusters(
  inputs: Input[],
  thresholds: number[],
  request: Request,
  reporter: Reporter,
): Promise<string[][][]> {
  if (request.options.shard) throw shardedClusters();
  if (hasTables(inputs)) {
    const forest = await loadTables(new Forest(Math.max(...thresholds)), inputs, request, reporter);
    return forest.clustersAt(thresholds);
  }
  if (request.thresholds.length === 0) throw usageError(USAGE.clustersThreshold);
  const { compared, options } = await prepare(inputs, request, reporter);
  return clustersOf(compared, thresholds, options);
}

const COMMANDS: Record<Request['command'], Command> = {
  async *matrix(inputs, request, reporter) {
    const { options, ...prepared } = await prepare(inputs, request, reporter);
    let { compared } = prepared;
    if (request.order === 'tree') {
      // Building the tree overwrites its matrix. Measuring again takes less memory than keeping a
      // copy.
      const tree = await treeOf(compared[0], { root: 'midpoint', ...options, ...request.tree });
      compared = [selectIds(compared[0], tree.ids)];
    }
    const job = jobFor('matrix', compared, options);
    const matrix = { job, compared, distances: await matrixOf(job, options) };
    if (request.format.endsWith('phylip')) reporter.warn(checkPhylip(matrix));
    yield* formatMatrix(matrix, request);
  },

  links: listPairs('links'),

  nearest: listPairs('nearest'),

  async *tree(inputs, request, reporter) {
    let tree;
    if (hasTables(inputs)) {
      const table = await loadTables(new PairTable(), inputs, request, reporter);
      tree = await treeOfMatrix(table.matrix(), table.ids, request.tree);
    } else {
      const { compared, options } = await prepare(inputs, request, reporter);
      tree = await treeOf(compared[0], { ...options, ...request.tree });
    }
    yield `${tree.toNewick({ precision: request.precision })}\n`;
  },

  async *mst(inputs, request, reporter) {
    if (hasTables(inputs)) {
      const forest = await loadTables(new Forest(), inputs, request, reporter);
      return yield* formatPairs([forest.spanningTree()], [forest], request);
    }
    const { compared, options } = await prepare(inputs, request, reporter);
    yield* formatPairs([await spanningTreeOf(compared[0], options)], compared, request);
  },

  async *clusters(inputs, request, reporter) {
    // Without a threshold, every pair of a table is a link.
    const thresholds = request.thresholds.length > 0 ? request.thresholds : [Infinity];
    const earlier = await readPrevious(request, thresholds, reporter);
    const found = await findClusters(inputs, thresholds, request, reporter);
    const previous = earlier && matchIds(earlier, found[0]!.flat(), reporter);
    const runs = thresholds.map((threshold, index) => ({
      threshold,
      clusters: nameClusters(found[index]!, previous?.[index]),
    }));
    // Write the summary first. If that fails, the list of --previous has not been replaced yet, so
    // the user can run the command again.
    if (request.summary !== undefined) {
      const path = request.summary === '-' ? undefined : request.summary;
      await writeOutput(path, [formatSummary(runs, previous, request, reporter)]);
    }
    yield* formatClusters(runs, request as TableStyle, previous !== undefined);
  },

  async *differences(inputs, request, reporter) {
    const [samples] = await loadSamples(inputs, undefined, request, reporter);
    const { pair, options } = request;
    const found = samples!.scheme
      ? alleleDifferencesOf(samples!, pair)
      : differencesOf(samples!, pair, options);
    yield formatDifferences(found, samples!, request);
  },

  async *align(inputs, request, reporter) {
    const [sequences] = await loadSamples(inputs, undefined, request, reporter);
    yield* fastaRecords(sequences!);
  },
};

/** The text of a command's result, in pieces. */
export async function* execute(request: Request, reporter: Reporter): AsyncGenerator<Piece> {
  const { files, against } = request;
  const inputs: Input[] = [];
  for (const path of against === undefined ? files : [...files, against]) {
    const input = await openInput(path, reporter.progress('bytes'));
    if (input.kind === 'clusters' && !request.input) {
      await naming(input.name, () => Promise.reject(clustersAsInput()));
    }
    // An alignment may accompany tables of distances, so `--input distances` does not apply to it.
    const isAlignment = input.kind === 'sequences' && request.input !== 'alleles';
    inputs.push(isAlignment ? input : { ...input, kind: request.input ?? input.kind });
  }
  yield* COMMANDS[request.command](inputs, request, reporter);
}
