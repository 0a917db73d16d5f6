import type { Steps } from './executor/main/steps.ts';
import { applyHandlers } from './phases/1-rewrite/rewrite.ts';
import { parse } from './phases/2-parse/parse.ts';
import { analyze } from './phases/3-analyze/analyze.ts';
import { evaluate } from './phases/4-evaluate/evaluate.ts';
import type { Evaluation } from './phases/4-evaluate/evaluate.ts';
import { emit } from './phases/5-emit/emit.ts';
import type { EmitSettings, Emitted } from './phases/5-emit/emit.ts';
import type { Source } from './text/source.ts';

interface Compilation extends Evaluation {
  settings: EmitSettings & Evaluation['settings'];
}

/**
 * Runs the five phases in order. It yields whenever it must wait, so the sync and async APIs can
 * share it.
 */
export function* compile(original: Source, compilation: Compilation): Steps<Emitted> {
  const { project, settings, inputs } = compilation;
  const source = yield* applyHandlers({
    source: original,
    config: project.config,
    timeout: settings.timeout,
    inputs,
  });
  const program = parse(source);
  const analysis = analyze(source, program, settings.serverEnabled);
  const values = yield* evaluate(analysis, compilation);
  return emit(analysis, values, settings);
}
