import { inWorker } from '../../executor/main/steps.ts';
import type { Steps } from '../../executor/main/steps.ts';
import { addInputs, noInputs } from '../../executor/observations.ts';
import type { Inputs } from '../../executor/observations.ts';
import type { RunJob } from '../../executor/protocol.ts';
import { Handles } from '../../executor/remote.ts';
import type { TransformOptions } from '../../options.ts';
import type { Project } from '../../project/config.ts';
import type { Phase } from '../../syntax/ast.ts';
import { Output } from '../../text/code.ts';
import { stripTypes } from '../../text/lower.ts';
import type { Analysis } from '../3-analyze/model.ts';
import { deliver } from '../shared/values.ts';
import type { Values } from '../shared/values.ts';
import { BuildProgram } from './build-program.ts';
import { encodeContexts } from './contexts.ts';
import { explainFailure } from './explain-failure.ts';
import type { RunCache } from './run-cache.ts';

export interface Evaluation {
  /** The file's absolute path. */
  path: string;
  project: Project;
  options: TransformOptions;
  settings: { serverEnabled: boolean; timeout: number };
  /** Receives what the run read, even if it fails. */
  inputs: Inputs;
  runs: RunCache;
}

/** Gives the values of a file's build-time code, from its last run if that still holds. */
export function* evaluate(analysis: Analysis, evaluation: Evaluation): Steps<Values> {
  const { path, project, options, settings, inputs, runs } = evaluation;
  const { serverEnabled, timeout } = settings;
  const phases: Phase[] = serverEnabled ? ['compile'] : ['compile', 'server'];
  if (!analysis.units.some(({ phase }) => phases.includes(phase)))
    return deliver([], { given: [], refs: [] });

  const program = new BuildProgram(analysis, phases);
  const output = new Output(program.code, analysis.source.text);
  const names = { compile: [...program.free.compile], server: [...program.free.server] };
  const handles = new Handles();
  const contexts = encodeContexts(names, options, handles);
  const key = JSON.stringify([path, project.root, process.cwd(), serverEnabled]);
  const request = { key, program: output.text, contexts };

  let run = runs.take(request);
  if (run) addInputs(inputs, run.inputs);
  else {
    const script = stripTypes(output, analysis.source);
    const job: RunJob = {
      kind: 'run',
      program: script.code,
      prefix: analysis.prefix,
      filename: path,
      timeout,
      names,
      contexts,
      config: project.config && { path: project.config.path, version: project.config.version },
    };
    const outcome = yield* inWorker<'run'>(job, timeout, handles);
    addInputs(inputs, outcome.inputs);
    if ('failure' in outcome) throw explainFailure({ analysis, program, script }, outcome, timeout);
    run = { request, inputs: noInputs(), result: outcome.value };
    addInputs(run.inputs, project.inputs);
    addInputs(run.inputs, outcome.inputs);
  }
  runs.put(run);
  return deliver(program.slots, run.result);
}
