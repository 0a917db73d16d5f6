import { describeThrown } from '../../errors.ts';
import { inWorker, waitFor } from '../../executor/main/steps.ts';
import type { Steps } from '../../executor/main/steps.ts';
import { addInputs } from '../../executor/observations.ts';
import type { Inputs } from '../../executor/observations.ts';
import { fromThrown } from '../../executor/protocol.ts';
import { isThenable } from '../../executor/remote.ts';
import { registeredHandlers } from '../../phase-handlers.ts';
import type { HandlerContext } from '../../phase-handlers.ts';
import { problems } from '../../messages.ts';
import type { Config } from '../../project/config.ts';
import type { DSXNode, Marker, Span } from '../../syntax/ast.ts';
import { contentOf, field, forEachChild, isMarker } from '../../syntax/nodes.ts';
import { Output } from '../../text/code.ts';
import type { Code } from '../../text/code.ts';
import { Source } from '../../text/source.ts';
import { parse } from '../2-parse/parse.ts';

interface Setting {
  source: Source;
  config: Config | undefined;
  timeout: number;
  inputs: Inputs;
}

/**
 * Returns the source after the phase handlers have rewritten each marker. Inner markers are
 * rewritten first.
 */
export function* applyHandlers(setting: Setting): Steps<Source> {
  const { source, config } = setting;
  if (registeredHandlers().length === 0 && !config?.handledPhases.length) return source;
  const whole = { start: 0, end: source.text.length };
  const output = new Output(yield* rewriteWithin(parse(source), whole, setting), source.text);
  return new Source(output.text, source.filename, {
    source,
    offsetOf: (offset) => Math.min(output.nearestOrigin(offset), source.text.length),
    unchangedParts: (span) => output.copiedWithin(span),
  });
}

function outermostMarkers(node: DSXNode): Marker[] {
  const markers: Marker[] = [];
  const visit = (child: DSXNode): unknown =>
    isMarker(child) ? markers.push(child) : forEachChild(child, visit);
  forEachChild(node, visit);
  return markers.sort((a, b) => a.start - b.start);
}

function* rewriteWithin(node: DSXNode, span: Span, setting: Setting): Steps<Code> {
  const parts: Code[] = [];
  let done = span.start;
  for (const marker of outermostMarkers(node)) {
    const content = contentOf(marker);
    const inner = yield* rewriteWithin(marker, content, setting);
    const before = new Output(inner, setting.source.text);
    const result = yield* rewrite(before.text, marker, setting);
    const after =
      marker.type === 'PhaseBlock' || result === before.text ? result : asExpression(result);
    // The line break ends any `//` comment that the handler left. The parentheses keep the whole
    // new expression inside its marker.
    const [open, close] = marker.type === 'PhaseBlock' ? ['', '\n'] : ['(', '\n)'];
    parts.push({ start: done, end: content.start });
    parts.push(after === before.text ? inner : [open, alignLines(before, after, content), close]);
    done = content.end;
  }
  return [parts, { start: done, end: span.end }];
}

/**
 * Converts statements to an expression with the value of the last one. A handler that was written
 * for blocks may return statements for an expression too.
 */
function asExpression(code: string): string {
  const opening = '<#compile>';
  let statements: DSXNode[];
  try {
    statements = field(parse(new Source(`${opening}${code}\n</#compile>`)).body[0]!, 'body');
  } catch {
    return code;
  }
  const last = statements.findLast(({ type }) => type !== 'EmptyStatement');
  if (last?.type !== 'ExpressionStatement') return code;
  const [start, end] = [last.start - opening.length, last.end - opening.length];
  if (statements.length === 1 && code[end - 1] !== ';') return code;
  const call = `() => {${code.slice(0, start)};return ${code.slice(start)}\n})()`;
  return /\bawait\b/.test(code) ? `await (async ${call}` : `(${call}`;
}

/**
 * Maps each new line to the identical line of the old code. A line with no unique match maps to the
 * line after the previous one.
 */
function alignLines(before: Output, after: string, content: Span): Code {
  const split = (text: string): string[] => text.split(/(?<=\n)/);
  const places = new Map<string, number[]>();
  const starts: number[] = [];
  let offset = 0;
  for (const line of split(before.text)) {
    const indexes = places.get(line.trim()) ?? [];
    indexes.push(starts.push(offset + Math.max(0, line.search(/\S/))) - 1);
    places.set(line.trim(), indexes);
    offset += line.length;
  }
  let next = 0;
  return split(after).map((text) => {
    const same = text.trim() === '' ? undefined : places.get(text.trim());
    const index = same?.length === 1 ? same[0]! : Math.min(next, starts.length - 1);
    next = index + 1;
    return { text, at: Math.max(content.start, before.nearestOrigin(starts[index]!)) };
  });
}

function* rewrite(
  code: string,
  marker: Marker,
  { source, config, timeout, inputs }: Setting,
): Steps<string> {
  const { phase, start } = marker;
  const [line, column] = source.position(start);
  const kind = marker.type === 'PhaseBlock' ? 'block' : 'expression';
  const context: HandlerContext = {
    phase,
    kind,
    filename: source.filename,
    line: line + 1,
    column: column + 1,
  };
  const threw = (cause: unknown): Error =>
    source.error(problems.handlerThrew(phase, describeThrown(cause)), start, { cause });

  if (config?.handledPhases.includes(phase)) {
    const key = { path: config.path, version: config.version };
    const outcome = yield* inWorker({ kind: 'handle', config: key, code, context }, timeout);
    addInputs(inputs, outcome.inputs);
    if ('failure' in outcome) {
      if (outcome.failure.kind === 'threw') throw threw(fromThrown(outcome.failure.error));
      throw source.error(problems.timedOut(`${phase} handler`, timeout), start);
    }
    if (typeof outcome.value !== 'string') {
      throw source.error(problems.handlerResult(phase, outcome.value.type), start);
    }
    code = outcome.value;
  }
  for (const { handler } of registeredHandlers().filter((each) => each.phase === phase)) {
    let result: unknown;
    try {
      result = handler(code, context);
      if (isThenable(result)) {
        result = yield* waitFor(result, () =>
          source.error(problems.cannotWait(`A ${phase} handler`), start),
        );
      }
    } catch (cause) {
      throw threw(cause);
    }
    if (typeof result !== 'string') {
      throw source.error(problems.handlerResult(phase, typeof result), start);
    }
    code = result;
  }
  return code;
}
