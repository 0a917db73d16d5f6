import type {
  CodeInformation,
  CodeMapping,
  IScriptSnapshot,
  VirtualCode,
} from '@volar/language-server';
import { STAND_IN, ShadowWriter, VARIABLE } from '../../check/shadow.ts';
import { UNUSED } from '../../check/typescript.ts';
import { DSXSyntaxError } from '../../errors.ts';
import { parse } from '../../phases/2-parse/parse.ts';
import { analyze } from '../../phases/3-analyze/analyze.ts';
import type { Analysis } from '../../phases/3-analyze/model.ts';
import { Output } from '../../text/code.ts';
import type { Code } from '../../text/code.ts';
import { Source } from '../../text/source.ts';
import { isServerEnabled } from '../project.ts';
import { firstDifference, stretch } from './last-valid.ts';
import type { LastValid } from './last-valid.ts';
import { recover } from './recover.ts';
import type { Parsed } from './recover.ts';

const FEATURES: CodeInformation = {
  completion: true,
  navigation: true,
  semantic: true,
  structure: true,
};
const CHECKED: CodeInformation = {
  verification: { shouldReport: (_source, code) => !UNUSED.has(Number(code)) },
};

/** One version of a `.dsx` file as Volar sees it: its own errors, and its shadow for TypeScript. */
export class DSXDocument implements VirtualCode {
  readonly id = 'root';
  readonly languageId = 'dsx';
  readonly snapshot: IScriptSnapshot;
  readonly mappings: CodeMapping[];
  readonly embeddedCodes: [shadow: VirtualCode];
  readonly source: Source;
  readonly errors: DSXSyntaxError[] = [];
  /** Undefined if the file does not parse. */
  readonly shadow: { analysis: Analysis; output: Output } | undefined;
  readonly #lastValid: LastValid | undefined;

  constructor(filename: string, snapshot: IScriptSnapshot, previous?: DSXDocument) {
    const text = snapshot.getText(0, snapshot.getLength());
    this.snapshot = snapshot;
    this.source = new Source(text, filename);
    this.mappings = [mapping(0, 0, text.length, { verification: true })];
    this.#lastValid = previous ? previous.#lastValid : undefined;

    const parsed = this.#parse();
    const isValid = this.errors.length === 0;
    const analysis =
      parsed &&
      analyze(parsed.source, parsed.program, isServerEnabled(filename), (error) => {
        if (isValid) this.errors.push(error);
      });
    const code = analysis ? new ShadowWriter(analysis).code : this.#guessShadow();
    const output = new Output(code, text);
    if (analysis && isValid) {
      this.shadow = { analysis, output };
      this.#lastValid = { text, code };
    }
    this.embeddedCodes = [
      {
        id: 'shadow',
        languageId: 'typescriptreact',
        snapshot: snapshotOf(output.text),
        // Hide TypeScript's errors while the file does not parse, because many would be about
        // generated code.
        mappings: mappingsOf(output, isValid ? CHECKED : {}),
        linkedCodeMappings: linksOf(output),
      },
    ];
  }

  /**
   * Builds a shadow for a file that `recover` could not parse. It adapts the last valid shadow. If
   * there is none, TypeScript gets the raw text.
   */
  #guessShadow(): Code {
    const { text } = this.source;
    return this.#lastValid ? stretch(this.#lastValid, text) : { start: 0, end: text.length };
  }

  #parse(): Parsed | undefined {
    const { source } = this;
    try {
      return { source, program: parse(source) };
    } catch (error) {
      if (!(error instanceof DSXSyntaxError)) throw error;
      this.errors.push(error);
      if (error.code !== 'DSX_SYNTAX') return undefined;
      const suspects = [source.offsetAt(error.line - 1, error.column - 1)];
      if (this.#lastValid !== undefined) {
        suspects.unshift(firstDifference(this.#lastValid.text, source.text));
      }
      return recover(source, suspects);
    }
  }
}

function snapshotOf(text: string): IScriptSnapshot {
  return {
    getText: (start, end) => text.slice(start, end),
    getLength: () => text.length,
    getChangeRange: () => undefined,
  };
}

function mapping(from: number, to: number, length: number, data: CodeInformation): CodeMapping {
  return { sourceOffsets: [from], generatedOffsets: [to], lengths: [length], data };
}

function mappingsOf(output: Output, checks: CodeInformation): CodeMapping[] {
  const mappings = output.pieces
    .filter(({ from }) => from >= 0)
    .map(({ from, offset, length, isCopy }) =>
      isCopy
        ? mapping(from, offset, length, { ...FEATURES, ...checks })
        : { ...mapping(from, offset, 0, checks), generatedLengths: [length] },
    );
  // TypeScript inserts an auto-import at the top, or next to an import that the shadow added. Map
  // all those places to the top of the file.
  const added = [...output.text.matchAll(/^import .*\n/gm)]
    .filter(({ index }) =>
      output.copiedWithin({ start: index, end: index + 1 }).every(({ start, end }) => start >= end),
    )
    .flatMap(({ index, 0: line }) => [index, index + line.length]);
  const tops = [0, ...added].map((offset) =>
    mapping(0, offset, 0, { completion: true, verification: true }),
  );
  return [...mappings, ...tops];
}

/**
 * Links a block's variable to its generated copies, so that go-to-definition, find-references and
 * rename reach the variable.
 */
function linksOf({ pieces }: Output): VirtualCode['linkedCodeMappings'] {
  const variables = new Map(pieces.map(({ label, offset }) => [label, offset]));
  return pieces.flatMap(({ label, offset, length }) => {
    const variable = label?.startsWith(STAND_IN)
      ? variables.get(label.replace(STAND_IN, VARIABLE))
      : undefined;
    return variable === undefined ? [] : mapping(offset, variable, length, {});
  });
}
