import type { Diagnostic, LanguageServicePlugin } from '@volar/language-server';
import type * as TS from 'typescript';
import type { URI } from 'vscode-uri';
import { findCrossingFunctions } from '../../check/crossing-types.ts';
import type { DSXSyntaxError } from '../../errors.ts';
import type { Source } from '../../text/source.ts';
import { DSXDocument } from './document.ts';

/** The marker, name or character at which an error points. */
const TOKEN = /<\/?#\w+>|#?[\p{ID_Continue}$]+|.|/uy;

/**
 * Reports DSX's own errors, in addition to TypeScript's. `files` returns the `.dsx` files that have
 * been read.
 */
export function dsxDiagnostics(ts: typeof TS, files: () => URI[]): LanguageServicePlugin {
  return {
    name: 'dsx',
    capabilities: {
      diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false },
    },
    create: (context) => ({
      provideDiagnostics({ languageId, uri }) {
        if (languageId !== 'dsx') return undefined;
        const file = files().find(
          (each) => String(context.encodeEmbeddedDocumentUri(each, 'root')) === uri,
        );
        const document = file && context.language.scripts.get(file)?.generated?.root;
        if (!(document instanceof DSXDocument)) return undefined;

        const { source, shadow } = document;
        const service = context.inject('typescript/languageService') as
          TS.LanguageService | undefined;
        const program = service?.getProgram();
        const typed = program?.getSourceFile(source.filename);
        const crossings =
          program && typed && shadow ? findCrossingFunctions(ts, program, typed, shadow) : [];
        // Remove duplicates. The analysis and the type check both report a declared function.
        const errors = new Map(
          [...document.errors, ...crossings].map((each) => [each.message, each]),
        );
        return [...errors.values()].map((error) => toDiagnostic(error, source));
      },
    }),
  };
}

function toDiagnostic({ line, column, code, reason }: DSXSyntaxError, source: Source): Diagnostic {
  const start = { line: line - 1, character: column - 1 };
  TOKEN.lastIndex = source.offsetAt(start.line, start.character);
  const end = { ...start, character: start.character + (TOKEN.exec(source.text)?.[0].length ?? 0) };
  return { range: { start, end }, severity: 1, source: 'dsx', code, message: reason };
}
