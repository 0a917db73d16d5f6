// All use of the private parts of @astrojs/language-server is in this file. That package, which
// `astro check` also uses, converts each template to TSX with `astro2tsx`. We replace that function
// with one that also rewrites directives, so that `<p d:for={x in xs}>{x}</p>` declares `x`.
//
// Tested with 2.17.3. This can go when the server has a public hook for transforming a template.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type TypeScript from 'typescript';
import type { Host } from '../astro/host.ts';
import { rewriteAstro } from '../astro/rewrite.ts';
import { print } from '../core/output.ts';
import { mayHaveDirective } from '../core/scan.ts';
import { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { remap } from './mappings.ts';
import type { Mapping } from './mappings.ts';
import { rewriteTsx } from './rewrite.ts';

const PACKAGE = '@astrojs/language-server';
const ERROR = 1;
const WARNING = 2;

interface Position {
  line: number;
  character: number;
}

interface Range {
  start: Position;
  end: Position;
}

interface Tsx {
  virtualCode: { snapshot: TypeScript.IScriptSnapshot; mappings: Mapping[] };
  diagnostics: { message: string; severity: number; position: { start: number; end: number } }[];
  ranges: { body: Range; generatedComponentExport?: Range | undefined };
}

type Convert = (source: string, fileName: string) => Tsx;

export interface Checker {
  lint(options: object): Promise<{
    fileChecked: number;
    fileResult: {
      fileUrl: URL;
      fileContent: string;
      errors: { severity?: number; code?: number | string; message: string; range: Range }[];
    }[];
  }>;
  linter: { fileUpdated(path: string): void; getRootFileNames(): string[] };
}

export interface AstroServer {
  /**
   * Adds support for directives. Returns false, and changes nothing, if the private API has
   * changed.
   */
  teachDirectives(ts: typeof TypeScript, host: Host): boolean;
  createChecker(root: string, typescript: string, tsconfig: string | undefined): Checker;
  /** Starts the server, on the transport that the command-line arguments select. */
  listen(): void;
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Returns this package's errors and warnings, by rewriting the file as a build would. */
function diagnose(
  source: string,
  fileName: string,
  host: Host,
  hasSyntaxError: boolean,
): Tsx['diagnostics'] {
  const file = new SourceFile(source, fileName);
  file.attempt(() => rewriteAstro(file, { host }));
  // Astro reports syntax errors itself, but it cannot say how to fix `of` in braces.
  return file.findings
    .filter(
      ({ code, text }) => !hasSyntaxError || code !== 'SYNTAX' || text === problems.ofInBraces.text,
    )
    .map(({ code, text, offset, isError }) => {
      const word = /<?[\w:.-]+|[^]?/y;
      word.lastIndex = offset;
      const end = offset + (word.exec(source)?.[0].length ?? 0);
      return {
        message: `${text} (${code})`,
        severity: isError ? ERROR : WARNING,
        position: { start: offset, end },
      };
    });
}

function withDirectives(tsx: Tsx, ts: typeof TypeScript): Tsx {
  const { virtualCode, ranges } = tsx;
  const before = virtualCode.snapshot.getText(0, virtualCode.snapshot.getLength());
  const output = rewriteTsx(ts, before);
  if (!output) return tsx;
  const { code, pieces } = print(output, before);
  // The other mappings are for the frontmatter, which has not moved.
  const [main, ...others] = virtualCode.mappings;
  const addedLines = code.split('\n').length - before.split('\n').length;
  const move = ({ line, character }: Position): Position => ({
    line: line + addedLines,
    character,
  });
  const exported = ranges.generatedComponentExport;
  return {
    ...tsx,
    virtualCode: {
      ...virtualCode,
      snapshot: ts.ScriptSnapshot.fromString(code),
      mappings: [...remap(main!, pieces), ...others],
    },
    ranges: {
      ...ranges,
      body: { start: ranges.body.start, end: move(ranges.body.end) },
      generatedComponentExport: exported && {
        start: move(exported.start),
        end: move(exported.end),
      },
    },
  };
}

function hasExpectedShape(convert: Convert): boolean {
  const { virtualCode, diagnostics, ranges } = convert('<p>{</p>', 'probe.astro');
  const [main] = virtualCode.mappings;
  const numbers = [
    main?.sourceOffsets[0],
    main?.generatedOffsets[0],
    main?.lengths[0],
    diagnostics[0]?.position.start,
    ranges.body.end.line,
  ];
  return numbers.every(Number.isInteger) && virtualCode.snapshot.getLength() > 0;
}

/**
 * Finds Astro's language server in the first folder that has it, directly or through
 * @astrojs/check.
 */
export function findAstroServer(folders: string[]): AstroServer | undefined {
  const [entry] = folders.flatMap((folder) => {
    const { resolve } = createRequire(join(folder, 'package.json'));
    return (
      attempt(() => createRequire(resolve('@astrojs/check')).resolve(PACKAGE)) ??
      attempt(() => resolve(PACKAGE)) ??
      []
    );
  });
  if (!entry) return undefined;
  const require = createRequire(entry);
  return {
    teachDirectives(ts, host) {
      const module = attempt(() => require('./core/astro2tsx.js') as { astro2tsx: Convert });
      if (!module || !attempt(() => hasExpectedShape(module.astro2tsx))) return false;
      const stock = module.astro2tsx;
      return Reflect.set(module, 'astro2tsx', (source: string, fileName: string): Tsx => {
        const tsx = stock(source, fileName);
        if (!mayHaveDirective(source)) return tsx;
        const hasSyntaxError = tsx.diagnostics.some(({ severity }) => severity === ERROR);
        const diagnostics = [
          ...tsx.diagnostics,
          ...diagnose(source, fileName, host, hasSyntaxError),
        ];
        return { ...withDirectives(tsx, ts), diagnostics };
      });
    },
    createChecker(root, typescript, tsconfig) {
      const { AstroCheck } = require(entry) as { AstroCheck: new (...args: unknown[]) => Checker };
      // Volar shares one cache of parsed files between checkers, but each checker numbers a file's
      // versions from 0. So in `check --watch`, a new checker would see the old text of an edited
      // file. This TypeScript ignores the shared cache. It can go when the cache is not shared.
      const ts = require(typescript) as typeof TypeScript;
      const isolated: typeof TypeScript = {
        ...ts,
        createLanguageService: (host) => ts.createLanguageService(host),
      };
      class IsolatedCheck extends AstroCheck {}
      Object.defineProperty(IsolatedCheck.prototype, 'ts', { get: () => isolated, set() {} });
      return new IsolatedCheck(root, typescript, tsconfig);
    },
    listen: () => void require('../bin/nodeServer.js'),
  };
}

/**
 * Finds a TypeScript with a compiler API in the first folder that has one. TypeScript 7 has none.
 */
export function findTypeScript(
  folders: string[],
): { path: string; api: typeof TypeScript } | undefined {
  for (const folder of folders) {
    const require = createRequire(join(folder, 'package.json'));
    const api = attempt(() => require('typescript') as typeof TypeScript);
    if (typeof api?.createSourceFile === 'function') {
      return { path: require.resolve('typescript'), api };
    }
  }
  return undefined;
}
