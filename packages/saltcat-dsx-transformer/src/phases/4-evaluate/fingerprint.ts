import { basename, relative, sep } from 'node:path';
import { MISSING, ancestors, hash, isPackageFile } from '../../executor/observations.ts';
import type { Observation } from '../../executor/observations.ts';
import { valuesIn } from '../shared/values.ts';
import type { Values } from '../shared/values.ts';
import { envRead } from './run-cache.ts';
import type { Run } from './run-cache.ts';

/**
 * Hashes a run's inputs for the module's id, so that the server rejects a page from a build with
 * different inputs. Separate builds from equal inputs must get the same hash, in any folder, at any
 * time and in any order. So it hashes what was read, and not the resulting values, which may
 * contain the time. If the reads do not fully determine the values, it also hashes the values that
 * server code receives.
 */
export function fingerprint(
  { request, inputs, result }: Run,
  values: Values,
  root: string,
): string {
  const above = new Set(ancestors(root));
  const reads = inputs.observations.filter(({ isIncidental }) => !isIncidental);
  // A walk from the root also lists the build's own output, which changes once the first target is
  // built.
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

/**
 * Describes an observation without the parts that differ between two checkouts: absolute paths and
 * times.
 */
function describe({ aspect, path, digest }: Observation, root: string): string | undefined {
  if (digest === MISSING || aspect === 'resolution' || aspect === 'realpath') return undefined;
  if (aspect === 'variable') return `${aspect} ${path} ${digest}`;
  const name = isPackageFile(path) ? basename(path) : relative(root, path).replaceAll(sep, '/');
  if (aspect !== 'stats') return `${aspect} ${name} ${digest}`;
  const [kind, size] = digest.split(' ');
  return `${aspect} ${name} ${kind === 'file' ? size : kind}`;
}
