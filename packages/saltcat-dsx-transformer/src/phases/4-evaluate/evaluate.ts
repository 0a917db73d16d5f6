import { isDeepStrictEqual } from 'node:util';
import type { DSXSyntaxError } from '../../errors.ts';
import { inWorker } from '../../executor/main/steps.ts';
import type { Steps } from '../../executor/main/steps.ts';
import type { Inputs, Observation } from '../../executor/observations.ts';
import { PROGRAM_NAME, fromThrown } from '../../executor/protocol.ts';
import type { ConfigKey, Failure, RunJob, RunResult } from '../../executor/protocol.ts';
import { Handles } from '../../executor/remote.ts';
import type { TransformOptions } from '../../options.ts';
import { problems } from '../../problems.ts';
import { addInputs } from '../../project/config.ts';
import { describeObstacle } from '../../runtime/shared/crossing.ts';
import type { Phase, Span } from '../../syntax/ast.ts';
import { contentOf } from '../../syntax/nodes.ts';
import { Output } from '../../text/code.ts';
import { stripTypes } from '../../text/lower.ts';
import type { Analysis } from '../3-analyze/model.ts';
import type { Slot } from '../shared/values.ts';
import { BuildProgram } from './build-program.ts';

type Names = RunJob['names'];

/** One run of a file's build-time code, and all that it could depend on. */
export interface Run {
  program: string;
  names: Names;
  contexts: RunJob['contexts'];
  observations: Observation[];
  result: RunResult;
}

interface Setting {
  filename: string;
  timeout: number;
  config: ConfigKey | undefined;
  options: TransformOptions;
}

/** The context entries that phase code names, ready for the worker. The others are never touched. */
function encodeContexts(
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

export function hasSameContexts({ names, contexts }: Run, options: TransformOptions): boolean {
  if (names.compile.length + names.server.length === 0) return true;
  return isDeepStrictEqual(contexts, encodeContexts(names, options, new Handles()));
}

/** A file's build-time code, and the means to run it. */
export class Execution {
  readonly slots: Slot[];
  private readonly names: Names;
  /** The code that runs, with its types. */
  readonly text: string;
  private readonly steps: BuildProgram['steps'];
  private readonly analysis: Analysis;
  private readonly output: Output | undefined;

  constructor(analysis: Analysis, serverEnabled: boolean) {
    const phases: Phase[] = serverEnabled ? ['compile'] : ['compile', 'server'];
    const program = analysis.units.some(({ phase }) => phases.includes(phase))
      ? new BuildProgram(analysis, phases)
      : undefined;
    this.analysis = analysis;
    this.slots = program?.slots ?? [];
    this.names = {
      compile: [...(program?.free.compile ?? [])],
      server: [...(program?.free.server ?? [])],
    };
    this.steps = program?.steps ?? [];
    this.output = program && new Output(program.code, analysis.source.text);
    this.text = this.output?.text ?? '';
  }

  *run({ filename, timeout, config, options }: Setting, inputs: Inputs): Steps<Run> {
    const { names, text } = this;
    const handles = new Handles();
    const contexts = encodeContexts(names, options, handles);
    const run = { program: text, names, contexts };
    if (!this.output) return { ...run, observations: [], result: { given: [], refs: [] } };

    const { source, prefix } = this.analysis;
    const { code: program } = stripTypes(this.output, source);
    const key = config && { path: config.path, version: config.version };
    const job: RunJob = {
      kind: 'run',
      program,
      prefix,
      filename,
      timeout,
      names,
      contexts,
      config: key,
    };
    const outcome = yield* inWorker<'run'>(job, timeout, handles);
    addInputs(inputs, outcome.inputs);
    if ('failure' in outcome) throw this.explain(outcome.failure, outcome.step, timeout);
    return { ...run, observations: outcome.inputs.observations, result: outcome.value };
  }

  private explain(failure: Failure, step: number, timeout: number): DSXSyntaxError {
    if (failure.kind === 'crossing') return this.explainCrossing(failure);
    const { source, prefix } = this.analysis;
    const trace = stripTypes(this.output!, source).tracer();

    const offsets: number[] = [];
    const frame = new RegExp(`${PROGRAM_NAME}:(\\d+):(\\d+)`, 'g');
    const stack = (failure.kind === 'threw' ? failure.error : failure).stack.replace(
      frame,
      (text, line, column) => {
        const offset = trace(Number(line), Number(column));
        if (offset < 0) return text;
        offsets.push(offset);
        return [source.filename, ...source.position(offset).map((from0) => from0 + 1)].join(':');
      },
    );
    const { start, phase } = this.steps[step]!;
    const offset = offsets[0] ?? start;

    if (failure.kind === 'timeout')
      return source.error(problems.timedOut(`${phase} code`, timeout), offset);
    if (failure.kind === 'async')
      return source.error(problems.cannotWait(`The context's \`${failure.name}\``), offset);
    const cause = fromThrown({ ...failure.error, stack });
    // V8 quotes the code that failed, in which names of other blocks and modules are properties.
    const holder = `${prefix}(Blocks\\[\\d+\\]|Import\\d+|\\.(compile|server)\\.\\w+)\\.`;
    cause.message = cause.message.replace(new RegExp(holder, 'g'), '');
    const message = cause.name === 'Error' ? cause.message : `${cause.name}: ${cause.message}`;
    return source.error(problems.threw(phase, message), offset, { cause });
  }

  private explainCrossing({
    slot: index,
    obstacle,
  }: Failure & { kind: 'crossing' }): DSXSyntaxError {
    const { source, quotes } = this.analysis;
    const slot = this.slots[index]!;
    const excerpt = ({ start, end }: Span): string => {
      const text = source.text.slice(start, end).replace(/\s+/g, ' ');
      return text.length > 40 ? `${text.slice(0, 40)}…` : text;
    };
    const fail = (name: string, at: Span, note = ''): DSXSyntaxError =>
      source.error(['DSX_CROSSING', describeObstacle(name, obstacle, slot.to) + note], at.start);

    if (obstacle.hole) {
      const { holes, captures } = quotes[obstacle.hole.key as number]!;
      const span = (holes[obstacle.hole.index]?.value ??
        captures[obstacle.hole.index - holes.length]!.node) as Span;
      return fail(
        excerpt(span),
        span,
        ' In quoted JSX, only tags and inline functions stay client code.',
      );
    }
    if ('unit' in slot) {
      const { node } = slot.unit;
      return fail(node.type === 'PhaseBlock' ? 'return value' : excerpt(contentOf(node)), node);
    }
    const { name, node, references } = slot.binding;
    const use = references.find(({ stage, isCaptured }) => stage === slot.to && !isCaptured)!;
    return fail(name, use.node, ` It is declared on line ${source.line(node.start)}.`);
  }
}
