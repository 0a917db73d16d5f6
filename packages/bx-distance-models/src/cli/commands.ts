import { clustersOf, jobFor, matrixOf } from '../analysis/distances.ts';
import type { Compared } from '../analysis/distances.ts';
import { spanningTreeOf } from '../analysis/spanning-tree.ts';
import { treeOf } from '../analysis/tree.ts';
import { runJob } from '../compute/schedule.ts';
import { USAGE, usageError } from '../messages.ts';
import { nameClusters } from '../names.ts';
import { fastaRecords } from '../sequences/spell.ts';
import { parseClusters } from '../tables/read-clusters.ts';
import { formatClusters } from '../tables/write.ts';
import type { TableStyle } from '../tables/write.ts';
import type { SearchOptions } from '../types.ts';
import type { Request } from './arguments.ts';
import { doubtIds, doubtPhylip, doubtThreshold } from './doubts.ts';
import { openInput, readFile } from './inputs.ts';
import type { Input } from './inputs.ts';
import { loadAlignments } from './load.ts';
import { formatMatrix } from './matrix-text.ts';
import type { Piece } from './output.ts';
import { formatPairs } from './pairs-text.ts';
import { matchPrevious } from './previous.ts';
import type { Reporter } from './reporter.ts';
import { clusterTables } from './table-clusters.ts';

type Command = (inputs: Input[], request: Request, reporter: Reporter) => AsyncGenerator<Piece>;

/** The sequences and the options of a job, once any doubts about them have been reported. */
async function prepare(
  inputs: Input[],
  request: Request,
  reporter: Reporter,
): Promise<{ compared: Compared; options: SearchOptions }> {
  reporter.warn(doubtThreshold(request));
  const all = await loadAlignments(inputs, request, reporter);
  const ids = all.flatMap((sequences) => sequences.ids);
  reporter.warn(doubtIds(ids, request));
  const onProgress = reporter.progress(request.command === 'tree' ? 'steps' : 'pairs');
  return { compared: [all[0]!, all[1]], options: { ...request.options, onProgress } };
}

function listPairs(kind: 'links' | 'nearest'): Command {
  return async function* (inputs, request, reporter) {
    const { compared, options } = await prepare(inputs, request, reporter);
    yield* formatPairs(runJob(jobFor(kind, compared, options), options), compared, request);
  };
}

async function findClusters(
  inputs: Input[],
  request: Request,
  reporter: Reporter,
): Promise<string[][]> {
  if (inputs.some((input) => input.isTable)) {
    const clusters = await clusterTables(inputs, request, reporter);
    reporter.warn(doubtIds(clusters.flat(), request));
    return clusters;
  }
  if (request.files.length > 1) throw usageError(USAGE.clustersInputs);
  if (request.options.threshold === undefined) throw usageError(USAGE.clustersThreshold);
  const { compared, options } = await prepare(inputs, request, reporter);
  return clustersOf(compared, options);
}

const COMMANDS: Record<Request['command'], Command> = {
  async *matrix(inputs, request, reporter) {
    const { compared, options } = await prepare(inputs, request, reporter);
    const job = jobFor('matrix', compared, options);
    const matrix = { job, compared, distances: await matrixOf(job, options) };
    if (request.format.endsWith('phylip')) reporter.warn(doubtPhylip(matrix));
    yield* formatMatrix(matrix, request);
  },

  links: listPairs('links'),

  nearest: listPairs('nearest'),

  async *tree(inputs, request, reporter) {
    const { compared, options } = await prepare(inputs, request, reporter);
    const tree = await treeOf(compared[0], { ...options, ...request.tree });
    yield `${tree.toNewick({ precision: request.precision })}\n`;
  },

  async *mst(inputs, request, reporter) {
    const { compared, options } = await prepare(inputs, request, reporter);
    yield* formatPairs([await spanningTreeOf(compared[0], options)], compared, request);
  },

  async *clusters(inputs, request, reporter) {
    const { previous: path, exactIds } = request;
    const previous =
      path === undefined
        ? undefined
        : await readFile(path, (bytes) => parseClusters(bytes, { exactIds }));
    const found = await findClusters(inputs, request, reporter);
    const clusters = nameClusters(found, previous && matchPrevious(previous, found, reporter));
    yield formatClusters(clusters, request as TableStyle, previous !== undefined);
  },

  async *align(inputs, request, reporter) {
    const [sequences] = await loadAlignments(inputs, request, reporter);
    yield* fastaRecords(sequences!);
  },
};

/** The text of a command's result, in pieces. */
export async function* execute(request: Request, reporter: Reporter): AsyncGenerator<Piece> {
  const { files, against } = request;
  const inputs: Input[] = [];
  for (const path of against === undefined ? files : [...files, against]) {
    inputs.push(await openInput(path));
  }
  yield* COMMANDS[request.command](inputs, request, reporter);
}
