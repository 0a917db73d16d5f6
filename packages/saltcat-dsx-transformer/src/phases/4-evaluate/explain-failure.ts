import type { DSXSyntaxError } from '../../errors.ts';
import { PROGRAM_NAME, fromThrown } from '../../executor/protocol.ts';
import type { Failure } from '../../executor/protocol.ts';
import { problems, runtimeErrors } from '../../messages.ts';
import { describeUnsendable, isRenderedQuote } from '../../runtime/shared/crossing.ts';
import type { Span } from '../../syntax/ast.ts';
import { contentOf } from '../../syntax/nodes.ts';
import type { Script } from '../../text/lower.ts';
import type { Analysis } from '../3-analyze/model.ts';
import type { Slot } from '../shared/values.ts';
import type { BuildProgram } from './build-program.ts';

interface Attempt {
  analysis: Analysis;
  program: BuildProgram;
  script: Script;
}

/** Converts a failure in the worker to an error that has its position in the file. */
export function explainFailure(
  { analysis, program, script }: Attempt,
  { failure, step }: { failure: Failure; step: number },
  timeout: number,
): DSXSyntaxError {
  if (failure.kind === 'crossing') return explainCrossing(analysis, program.slots, failure);
  const { source, prefix } = analysis;
  const trace = script.tracer();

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
  const { start, phase } = program.steps[step]!;
  const offset = offsets[0] ?? start;

  if (failure.kind === 'timeout') {
    return source.error(problems.timedOut(`${phase} code`, timeout), offset);
  }
  if (failure.kind === 'async') {
    return source.error(problems.cannotWait(`The context's \`${failure.name}\``), offset);
  }
  const cause = fromThrown({ ...failure.error, stack });
  // V8's message quotes the generated code, where names from other blocks and modules are
  // properties. Strip those prefixes.
  const holder = `${prefix}(Blocks\\[\\d+\\]|Import\\d+|\\.(compile|server)\\.\\w+)\\.`;
  cause.message = cause.message.replace(new RegExp(holder, 'g'), '');
  const message = cause.name === 'Error' ? cause.message : `${cause.name}: ${cause.message}`;
  const reason = isRenderedQuote(message) ? runtimeErrors.renderedQuote() : message;
  return source.error(problems.threw(phase, reason), offset, { cause });
}

function explainCrossing(
  analysis: Analysis,
  slots: Slot[],
  { slot: index, unsendable }: Failure & { kind: 'crossing' },
): DSXSyntaxError {
  const { source, quotes } = analysis;
  const slot = slots[index]!;
  const excerpt = ({ start, end }: Span): string => {
    const text = source.text.slice(start, end).replace(/\s+/g, ' ');
    return text.length > 40 ? `${text.slice(0, 40)}…` : text;
  };
  const reason = (name: string): string => describeUnsendable(name, unsendable, slot.to);

  if (unsendable.hole) {
    const { holes, captures } = quotes[unsendable.hole.key as number]!;
    const span = (holes[unsendable.hole.index]?.value ??
      captures[unsendable.hole.index - holes.length]!.node) as Span;
    return source.error(problems.holeCannotCross(reason(excerpt(span))), span.start);
  }
  if ('unit' in slot) {
    const { node } = slot.unit;
    const name = node.type === 'PhaseBlock' ? 'return value' : excerpt(contentOf(node));
    return source.error(problems.cannotCross(reason(name)), node.start);
  }
  const { name, node, references } = slot.binding;
  const use = references.find(({ stage, isCaptured }) => stage === slot.to && !isCaptured)!;
  return source.error(problems.cannotCross(reason(name), source.line(node.start)), use.node.start);
}
