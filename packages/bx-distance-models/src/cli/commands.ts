import { wrapSequences } from '../alignment.ts';
import type { Alignment, LinkOptions } from '../alignment.ts';
import { USAGE, usageError } from '../messages.ts';
import { nameClusters } from '../names.ts';
import { fastaRecords } from '../sequences/spell.ts';
import { parseClusters } from '../tables/read-clusters.ts';
import { formatClusters, formatLinks } from '../tables/write.ts';
import type { TableStyle } from '../tables/write.ts';
import type { Request } from './arguments.ts';
import { doubtIds, doubtPhylip, doubtThreshold } from './doubts.ts';
import { openInput, readFile } from './inputs.ts';
import type { Input } from './inputs.ts';
import { loadAlignments } from './load.ts';
import { formatMatrix } from './matrix-text.ts';
import type { Reporter } from './reporter.ts';
import { clusterTables } from './table-clusters.ts';

type Command = (inputs: Input[], request: Request, reporter: Reporter) => AsyncGenerator<string>;

/** The alignment and the options of a job, once any doubts about them have been reported. */
async function prepare(
  inputs: Input[],
  request: Request,
  reporter: Reporter,
): Promise<{ alignment: Alignment; options: LinkOptions }> {
  reporter.warn(doubtThreshold(request));
  const all = await loadAlignments(inputs, request, reporter);
  reporter.warn(
    doubtIds(
      all.flatMap(({ ids }) => ids),
      request,
    ),
  );
  const [alignment, against] = all.map(wrapSequences);
  const options = { ...request.options, against, onProgress: reporter.progress('pairs') };
  return { alignment: alignment!, options: options as LinkOptions };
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
  const { alignment, options } = await prepare(inputs, request, reporter);
  return alignment.clusters(options);
}

const COMMANDS: Record<Request['command'], Command> = {
  async *matrix(inputs, request, reporter) {
    const { alignment, options } = await prepare(inputs, request, reporter);
    const distances = await alignment.matrix(options);
    const matrix = {
      distances,
      ids: alignment.ids,
      references: options.against?.ids,
      shard: options.shard,
    };
    if (request.format.endsWith('phylip')) reporter.warn(doubtPhylip(matrix));
    yield* formatMatrix(matrix, request);
  },

  async *links(inputs, request, reporter) {
    const { alignment, options } = await prepare(inputs, request, reporter);
    yield* formatLinks(alignment.links(options), request as TableStyle);
  },

  async *nearest(inputs, request, reporter) {
    const { alignment, options } = await prepare(inputs, request, reporter);
    yield* formatLinks(await alignment.nearest(options), request as TableStyle);
  },

  async *clusters(inputs, request, reporter) {
    const { previous: path, exactIds } = request;
    const previous =
      path === undefined
        ? undefined
        : await readFile(path, (bytes) => parseClusters(bytes, { exactIds }));
    const clusters = nameClusters(await findClusters(inputs, request, reporter), previous);
    yield formatClusters(clusters, request as TableStyle, previous !== undefined);
  },

  async *align(inputs, request, reporter) {
    const [sequences] = await loadAlignments(inputs, request, reporter);
    yield* fastaRecords(sequences!);
  },
};

/** The text of a command's result, in pieces. */
export async function* execute(request: Request, reporter: Reporter): AsyncGenerator<string> {
  const { files, against } = request;
  const inputs: Input[] = [];
  for (const path of against === undefined ? files : [...files, against])
    inputs.push(await openInput(path));
  yield* COMMANDS[request.command](inputs, request, reporter);
}
