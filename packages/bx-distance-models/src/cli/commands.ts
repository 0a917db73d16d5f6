import type { DistanceOptions, LinkOptions } from '../types.ts';
import { usageError } from './arguments.ts';
import type { Request } from './arguments.ts';
import { formatClusters, formatLinks, formatMatrix } from './formats.ts';
import { clusterLinkFiles, openInput, readAlignment } from './inputs.ts';
import type { Input } from './inputs.ts';

/** The text of a command's result, in pieces. */
export async function* execute(
  request: Request,
  onProgress: DistanceOptions['onProgress'],
): AsyncGenerator<string> {
  const { command, format } = request;
  const inputs: Input[] = [];
  for (const path of request.files) inputs.push(await openInput(path));
  const references = request.against === undefined ? undefined : await openInput(request.against);

  if (command === 'clusters') {
    if (inputs.some((input) => input.holdsLinks)) {
      const clusters = await clusterLinkFiles(
        references ? [...inputs, references] : inputs,
        request,
      );
      return yield* formatClusters(clusters, format);
    }
    if (inputs.length > 1)
      throw usageError(
        'clusters takes one FASTA file, or link files that start with ID1,ID2,Distance.',
      );
    if (request.options.threshold === undefined)
      throw usageError(
        'clusters needs --threshold, or link files that start with ID1,ID2,Distance.',
      );
  }

  const alignment = await readAlignment(inputs[0]!, request);
  const against = references && (await readAlignment(references, request));
  const options = { ...request.options, against, onProgress } as LinkOptions;
  switch (command) {
    case 'matrix': {
      const distances = await alignment.matrix(options);
      const matrix = {
        distances,
        ids: alignment.ids,
        references: against?.ids,
        shard: options.shard,
      };
      return yield* formatMatrix(matrix, format);
    }
    case 'links':
      return yield* formatLinks(alignment.links(options), format);
    case 'clusters':
      return yield* formatClusters(await alignment.clusters(options), format);
    case 'nearest':
      return yield* formatLinks(await alignment.nearest(options), format);
  }
}
