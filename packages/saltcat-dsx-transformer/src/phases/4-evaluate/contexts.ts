import type { RunJob } from '../../executor/protocol.ts';
import { Handles } from '../../executor/remote.ts';
import type { TransformOptions } from '../../options.ts';
import type { Phase } from '../../syntax/ast.ts';

type Names = RunJob['names'];

/**
 * Encodes the context entries that phase code uses, for the worker. The other entries are never
 * read.
 */
export function encodeContexts(
  names: Names,
  { phases }: TransformOptions,
  handles: Handles,
): RunJob['contexts'] {
  const encode = (phase: Phase): RunJob['contexts'][Phase] => {
    const context = phases?.[phase]?.context ?? {};
    const named = names[phase].filter((name) => name in context && !(name in Object.prototype));
    // Copies, since the caller may change its context objects afterwards.
    return Object.fromEntries(
      named.map((name) => [name, structuredClone(handles.encode(context[name], context))]),
    );
  };
  return { compile: encode('compile'), server: encode('server') };
}
