// Reads the values of directives, which may be half typed. Nothing here throws, because TypeScript
// reports invalid code itself.
import { decodeHTMLStrict } from 'entities/decode';
import type TypeScript from 'typescript';
import { NO_BRACKETS, blankBrackets, listBrackets, loopBrackets } from '../core/brackets.ts';
import type { Brackets } from '../core/brackets.ts';
import type { Binding, Expression } from '../core/expression.ts';
import { replace, splice } from '../core/output.ts';
import type { Output, Span } from '../core/output.ts';
import { LOOP_KEYWORD } from '../core/scan.ts';

const ENTITIES = /(?:&#?\w+;)+/g;

/** A placeholder for a value that has not been typed yet. */
export const MISSING: Expression = {
  output: 'null as any',
  precedence: 'argument',
  awaits: false,
  span: { start: 0, end: 0 },
};

const isBalanced = (text: string): boolean =>
  text.split(/[([{]/).length === text.split(/[)\]}]/).length;

/** The text between an attribute's quotes or braces. */
export class Value {
  readonly #ts: typeof TypeScript;
  readonly #start: number;
  readonly #isQuoted: boolean;
  #written: string;
  #brackets = NO_BRACKETS;

  constructor(ts: typeof TypeScript, code: string, { start, end }: Span, isQuoted: boolean) {
    this.#ts = ts;
    this.#start = start;
    this.#written = code.slice(start, end);
    this.#isQuoted = isQuoted;
  }

  /** Ignores the parentheses that a formatter has added. */
  #ignore(brackets: Brackets): void {
    this.#brackets = brackets;
    this.#written = blankBrackets(this.#written, brackets);
  }

  /** Copies part of the value. The offsets are relative to the value. */
  #copy(from: number, to: number): Output {
    const entities = this.#isQuoted ? [...this.#written.slice(from, to).matchAll(ENTITIES)] : [];
    const start = this.#start + from;
    const edits = entities.map(({ 0: text, index }) =>
      replace({ start: start + index, end: start + index + text.length }, decodeHTMLStrict(text)),
    );
    for (const at of this.#brackets.dropped.filter((each) => each >= from && each < to)) {
      edits.push(replace({ start: this.#start + at, end: this.#start + at + 1 }, ' '));
    }
    return splice({ start, end: this.#start + to }, edits);
  }

  /** Parses the value between `head` and `tail`, and returns the first statement. */
  #parse(head: string, tail = ''): TypeScript.Statement | undefined {
    // Pad each decoded entity to its original length, so that offsets do not change.
    const text = this.#isQuoted
      ? this.#written.replace(ENTITIES, (run) => decodeHTMLStrict(run).padEnd(run.length))
      : this.#written;
    return this.#ts.createSourceFile('value.ts', head + text + tail, this.#ts.ScriptTarget.Latest)
      .statements[0];
  }

  expression(from = 0, to: number = this.#written.length): Expression {
    const text = this.#written.slice(from, to);
    return {
      output: [this.#copy(from, to), text.trim() ? '' : [' ', MISSING.output]],
      // TypeScript offers completions for the string in `a === ''`, but not in `a === ('')`.
      precedence: /^\s*('[^']*'|"[^"]*")\s*$/.test(text) ? 'operand' : 'argument',
      awaits: /\bawait\b/.test(text),
      span: { start: this.#start + from + Math.max(0, text.search(/\S/)), end: this.#start + to },
    };
  }

  /** Splits the value at its top-level commas. */
  list(): Expression[] {
    this.#ignore(listBrackets(this.#written));
    const statement = this.#parse('[', '\n]');
    const array =
      statement && this.#ts.isExpressionStatement(statement) ? statement.expression : undefined;
    if (!array || !this.#ts.isArrayLiteralExpression(array) || array.elements.length < 2) {
      return [this.expression()];
    }
    return array.elements.map(({ pos, end }) =>
      this.expression(pos - '['.length, end - '['.length),
    );
  }

  loop(): Binding {
    this.#ignore(loopBrackets(this.#written));
    const text = this.#written;
    const keyword = [...text.matchAll(LOOP_KEYWORD)].find(({ index }) =>
      isBalanced(text.slice(0, index)),
    );
    const alias = text.slice(0, keyword?.index).trimEnd();
    const params = /^\s*\([^]*\)$/.test(alias)
      ? this.#copy(alias.indexOf('(') + 1, alias.length - 1)
      : this.#copy(0, alias.length);
    if (!keyword) return { params, names: [], value: MISSING };
    const source = this.expression(keyword.index + keyword[0].length);
    const output = ['('.repeat(this.#brackets.reopened), source.output];
    return { params, names: [], value: { ...source, output } };
  }

  bindings(): Binding[] {
    this.#ignore(listBrackets(this.#written));
    const head = 'const ';
    const statement = this.#parse(head);
    const declarations =
      statement && this.#ts.isVariableStatement(statement)
        ? statement.declarationList.declarations
        : [];
    return declarations.map(({ pos, name, type, initializer, end }, index) => ({
      params: this.#copy(Math.max(0, pos - head.length), (type ?? name).end - head.length),
      names: [],
      value: initializer
        ? this.expression(
            initializer.pos - head.length,
            index === declarations.length - 1 ? undefined : end - head.length,
          )
        : MISSING,
    }));
  }
}
