import { inWorker } from '../../executor/main/steps.ts';
import type { Steps } from '../../executor/main/steps.ts';
import { addInputs, noInputs, observe } from '../../executor/observations.ts';
import type { Inputs } from '../../executor/observations.ts';
import type { BundlerView, RunJob } from '../../executor/protocol.ts';
import { Handles } from '../../executor/remote.ts';
import type { TransformOptions } from '../../options.ts';
import type { Project } from '../../project/config.ts';
import type { Phase } from '../../syntax/ast.ts';
import { Output } from '../../text/code.ts';
import { stripTypes } from '../../text/lower.ts';
import { mayHaveDecorators, readTsconfig } from '../../text/tsconfig.ts';
import type { Analysis } from '../3-analyze/model.ts';
import { deliver } from '../shared/values.ts';
import type { Values } from '../shared/values.ts';
import { BuildProgram } from './build-program.ts';
import { encodeContexts } from './contexts.ts';
import { explainFailure } from './explain-failure.ts';
import { fingerprint } from './fingerprint.ts';
import type { RunCache } from './run-cache.ts';
import type { VariableUses } from './variables.ts';

export interface Evaluation {
  /** The file's absolute path. */
  path: string;
  project: Project;
  options: TransformOptions;
  settings: { serverEnabled: boolean; timeout: number; bundler: BundlerView; consumer: string };
  /** Receives what the run read, even if it fails. */
  inputs: Inputs;
  runs: RunCache;
  variables: VariableUses;
}

/**
 * Returns the values of a file's build-time code. It reuses the last run if that is still valid.
 */
export function* evaluate(analysis: Analysis, evaluation: Evaluation): Steps<Values> {
  const { path, project, options, settings, inputs, runs, variables } = evaluation;
  const { serverEnabled, timeout, bundler, consumer } = settings;
  const phases: Phase[] = serverEnabled ? ['compile'] : ['compile', 'server'];
  if (!analysis.units.some(({ phase }) => phases.includes(phase))) {
    return deliver([], { given: [], refs: [] });
  }

  const program = new BuildProgram(analysis, phases);
  const output = new Output(program.code, analysis.source.text);
  const names = { compile: [...program.free.compile], server: [...program.free.server] };
  const handles = new Handles();
  const contexts = encodeContexts(names, options, handles);
  const key = JSON.stringify([
    path,
    project.root,
    bundler.root,
    process.cwd(),
    serverEnabled,
    bundler.env !== undefined,
  ]);
  const request = {
    path,
    key,
    program: output.text,
    contexts,
    held: handles.values(),
    env: bundler.env,
  };

  let run = runs.take(request, consumer);
  if (run) addInputs(inputs, run.inputs);
  else {
    const tsconfig = mayHaveDecorators(output.text) ? readTsconfig(path) : undefined;
    const read = noInputs();
    read.observations = (tsconfig?.files ?? []).map((file) => observe('content', file));
    const script = stripTypes(output, analysis.source, tsconfig?.lowering);
    const job: RunJob = {
      kind: 'run',
      program: script.code,
      prefix: analysis.prefix,
      filename: path,
      timeout,
      names,
      contexts,
      bundler,
      config: project.config && { path: project.config.path, version: project.config.version },
    };
    const outcome = yield* inWorker<'run'>(job, timeout, handles);
    addInputs(read, outcome.inputs);
    addInputs(inputs, read);
    if ('failure' in outcome) throw explainFailure({ analysis, program, script }, outcome, timeout);
    addInputs(read, project.inputs);
    run = { request, inputs: read, result: outcome.value, consumers: new Set() };
    variables.note(run, project.root);
  }
  run.consumers.add(consumer);
  runs.put(run);

  const values = deliver(program.slots, run.result);
  if (!analysis.units.some(({ phase }) => !phases.includes(phase))) return values;
  return { ...values, fingerprint: fingerprint(run, values, project.root) };
}
