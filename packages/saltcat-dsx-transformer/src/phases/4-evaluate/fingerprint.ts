import { basename, relative, sep } from 'node:path';
import { MISSING, ancestors, hash, isPackageFile } from '../../executor/observations.ts';
import type { Observation } from '../../executor/observations.ts';
import { valuesIn } from '../shared/values.ts';
import type { Values } from '../shared/values.ts';
import { envRead } from './run-cache.ts';
import type { Run } from './run-cache.ts';

/**
 * A digest of a run's inputs for the module's id, so that a page from a build with other inputs is
 * refused. Targets that are built apart from equal inputs must get the same one, in any folder, at any
 * time and in any order. So it is made of what was read, and not of the values, which may hold the time.
 * Only where the reads do not settle the values does it take in those that server code receives.
 */
export function fingerprint(
  { request, inputs, result }: Run,
  values: Values,
  root: string,
): string {
  const above = new Set(ancestors(root));
  const reads = inputs.observations.filter(({ isIncidental }) => !isIncidental);
  // A walk from the root meets the build's own output, which the first target changes.
  const walksRoot = reads.some(({ aspect, path }) => aspect === 'listing' && above.has(path));
  const lines = reads
    .filter(({ aspect }) => !(walksRoot && aspect === 'listing'))
    .flatMap((each) => describe(each, root) ?? []);
  const hasContext = Object.values(request.contexts).some((each) => Object.keys(each).length > 0);
  const isIndefinite = inputs.isVolatile || inputs.isIndefinite || walksRoot || hasContext;
  const received = isIndefinite
    ? valuesIn(values.server).map(({ code, refs }) => [
        code,
        refs.map((index) => values.refs[index]),
      ])
    : [];
  return hash(JSON.stringify([[...new Set(lines)].sort(), envRead(result, request.env), received]));
}

/** An observation without what differs between two checkouts: absolute paths, and times. */
function describe({ aspect, path, digest }: Observation, root: string): string | undefined {
  if (digest === MISSING || aspect === 'resolution' || aspect === 'realpath') return undefined;
  if (aspect === 'variable') return `${aspect} ${path} ${digest}`;
  const name = isPackageFile(path) ? basename(path) : relative(root, path).replaceAll(sep, '/');
  if (aspect !== 'stats') return `${aspect} ${name} ${digest}`;
  const [kind, size] = digest.split(' ');
  return `${aspect} ${name} ${kind === 'file' ? size : kind}`;
}
