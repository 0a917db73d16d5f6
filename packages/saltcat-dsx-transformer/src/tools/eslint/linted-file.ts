import type { Linter, Rule } from 'eslint';
import { ShadowWriter } from '../../check/shadow.ts';
import type { DSXSyntaxError } from '../../errors.ts';
import { parse } from '../../phases/2-parse/parse.ts';
import { analyze } from '../../phases/3-analyze/analyze.ts';
import type { Analysis, Binding, Reference } from '../../phases/3-analyze/model.ts';
import { contains } from '../../syntax/nodes.ts';
import { Output } from '../../text/code.ts';
import { Source } from '../../text/source.ts';
import { isServerEnabled } from '../project.ts';

/**
 * Holds a `.dsx` file and its shadow, the TSX that ESLint reads in its place. It maps ESLint's
 * messages back to the file.
 */
export class LintedFile {
  readonly shadow: Source;
  readonly errors: DSXSyntaxError[] = [];
  readonly #source: Source;
  readonly #output: Output;
  /** The prefix of all generated names. */
  readonly #prefix: string;
  /**
   * For each rule, the offsets at which the shadow breaks the rule although the user's code does
   * not.
   */
  readonly #falseAlarms: Map<string, Set<number>>;

  constructor(source: Source) {
    const report = (error: DSXSyntaxError): void => void this.errors.push(error);
    const analysis = analyze(source, parse(source), isServerEnabled(source.filename), report);
    const inTypes = namesInTypes(source.text);
    const isUsedOutside = (binding: Binding): boolean =>
      outsideReferences(binding).length > 0 || inTypes(binding);
    this.#source = source;
    this.#prefix = analysis.prefix;
    this.#output = new Output(new ShadowWriter(analysis, isUsedOutside).code, source.text);
    this.#falseAlarms = falseAlarms(analysis, isUsedOutside);
    this.shadow = new Source(this.#output.text);
  }

  /**
   * Returns the message with its position in the `.dsx` file, or undefined if it is about generated
   * code.
   */
  translate(message: Linter.LintMessage): Linter.LintMessage | undefined {
    const { line, column, endLine = line, endColumn = column, ruleId, fix, suggestions } = message;
    // A message about the whole file, or about the config, has no place.
    if (!line) return message;
    const from = this.shadow.offsetAt(line - 1, Math.max(column - 1, 0));
    const to = this.shadow.offsetAt(endLine - 1, Math.max(endColumn - 1, 0));
    const start = message.fatal ? this.#output.nearestOrigin(from) : this.#output.origin(from);
    const rule = ruleId?.split('/').at(-1) ?? '';
    if (start < 0 || this.#falseAlarms.get(rule)?.has(start)) return undefined;
    const copied = this.#output.copiedWithin({ start: from, end: to });
    const isAnchored = !copied.some((span) => span.start < span.end) && to > from;
    if (isAnchored && !message.fatal) return undefined;

    const [startRow, startColumn] = this.#source.position(start);
    const [endRow, lastColumn] = this.#source.position(
      Math.max(start, copied.at(-1)?.end ?? start),
    );
    return {
      ...message,
      line: startRow + 1,
      column: startColumn + 1,
      endLine: endRow + 1,
      endColumn: lastColumn + 1,
      fix: fix && this.#translateFix(fix),
      suggestions: suggestions?.flatMap((each) => {
        const translated = this.#translateFix(each.fix);
        return translated ? { ...each, fix: translated } : [];
      }),
    };
  }

  /**
   * Maps a fix to the `.dsx` file. The fix is dropped unless it replaces one continuous piece of
   * the user's own text.
   */
  #translateFix({ range: [from, to], text }: Rule.Fix): Rule.Fix | undefined {
    const span = this.#output
      .copiedWithin({ start: from, end: to })
      .find(({ start, end }) => end - start === to - from);
    return span && !text.includes(this.#prefix)
      ? { range: [span.start, span.end], text }
      : undefined;
  }
}

function outsideReferences({ references, unit }: Binding): Reference[] {
  return references.filter(({ node }) => !contains(unit!.node, node));
}

/**
 * Returns a test for whether a type may use a binding. It searches the text, because the analysis
 * ignores types.
 */
function namesInTypes(text: string): (binding: Binding) => boolean {
  const queried = new Set([...text.matchAll(/\btypeof\s+([\w$]+)/g)].map(([, name]) => name));
  const lastSeen = new Map(
    [...text.matchAll(/\b[A-Z][\w$]*/g)].map((match) => [match[0], match.index]),
  );
  return ({ name, unit }) => queried.has(name) || (lastSeen.get(name) ?? -1) > unit!.node.end;
}

function falseAlarms(
  { bindings, references }: Analysis,
  isUsedOutside: (binding: Binding) => boolean,
): Map<string, Set<number>> {
  const starts = (items: (Binding | Reference)[]): Set<number> =>
    new Set(items.map(({ node }) => node.start));
  const shared = bindings.filter(({ isShared }) => isShared);
  const isAssignedOutside = (binding: Binding): boolean =>
    outsideReferences(binding).some(({ form }) => form === 'write');
  const usedOutside = shared.filter(isUsedOutside);
  // The shadow declares `props`, and a block's imports, at its end.
  const isDeclaredLast = ({ binding, name }: Reference): boolean =>
    !binding || name === 'props' || (binding.isShared && binding.imported !== undefined);
  return new Map([
    ['prefer-const', starts(shared.filter(isAssignedOutside))],
    ['no-useless-assignment', starts(usedOutside.flatMap((each) => [each, ...each.references]))],
    ['no-shadow', starts(shared)],
    ['no-use-before-define', starts(references.filter(isDeclaredLast))],
  ]);
}
