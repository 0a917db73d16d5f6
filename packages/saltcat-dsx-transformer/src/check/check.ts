import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type * as TS from 'typescript';
import { compiler } from '../compiler.ts';
import { DSXError, DSXSyntaxError } from '../errors.ts';
import type { Analysis } from '../phases/3-analyze/model.ts';
import { problems } from '../messages.ts';
import { Output } from '../text/code.ts';
import { Source, decodeSource } from '../text/source.ts';
import { findCrossingFunctions } from './crossing-types.ts';
import { ShadowWriter } from './shadow.ts';
import { DEFAULTS, UNUSED, loadTypeScript } from './typescript.ts';

/**
 * TypeScript tries this suffix by itself when it resolves `./App.dsx`. The file that it finds is
 * the shadow: a TSX version of the `.dsx` file.
 */
const SHADOW = '.tsx';

export interface Report {
  files: number;
  errors: string[];
}

function readProject(ts: typeof TS, target: string): TS.ParsedCommandLine {
  const isFolder = ts.sys.directoryExists(target);
  if (!isFolder && !ts.sys.fileExists(target)) throw new DSXError(...problems.noProject(target));
  const path = isFolder ? join(target, 'tsconfig.json') : target;
  const read = ts.sys.fileExists(path)
    ? ts.readConfigFile(path, ts.sys.readFile)
    : { config: { compilerOptions: DEFAULTS } };
  const extra = [{ extension: '.dsx', isMixedContent: false, scriptKind: ts.ScriptKind.Deferred }];
  const project = ts.parseJsonConfigFileContent(
    read.config ?? {},
    ts.sys,
    dirname(path),
    undefined,
    path,
    undefined,
    extra,
  );
  if (read.error) project.errors.push(read.error);
  return project;
}

function writeShadow(path: string): { analysis: Analysis; source: Source; output: Output } {
  const original = new Source(decodeSource(readFileSync(path), path), relative('', path));
  const analysis = compiler.analyze(original);
  const { source } = analysis;
  return { analysis, source, output: new Output(new ShadowWriter(analysis).code, source.text) };
}

/**
 * Type-checks the `.dsx` files of a project and of its referenced projects, and the files that
 * import them. It runs no phase code.
 */
export function check(target: string): Report {
  const ts = loadTypeScript(resolve(target));
  const paths = new Set([resolve(target)]);
  const files = new Set<string>();
  const errors = new Set<string>();
  for (const path of paths) {
    const project = readProject(ts, path);
    for (const reference of project.projectReferences ?? []) {
      paths.add(ts.resolveProjectReferencePath(reference));
    }
    const found = checkProject(ts, project);
    found.files.forEach((file) => files.add(file));
    found.errors.forEach((error) => errors.add(error));
  }
  return { files: files.size, errors: [...errors] };
}

function formatError({ filename, line, column, code, reason, frame }: DSXSyntaxError): string {
  return `${filename}:${line}:${column} - error ${code}: ${reason}\n\n${frame}`;
}

function checkProject(
  ts: typeof TS,
  project: TS.ParsedCommandLine,
): Record<'files' | 'errors', string[]> {
  const options: TS.CompilerOptions = {
    jsx: ts.JsxEmit.ReactJSX,
    ...project.options,
    noEmit: true,
    composite: false,
    declaration: false,
    incremental: false,
  };
  const errors: string[] = [];
  const shadows = new Map<string, ReturnType<typeof writeShadow> | undefined>();

  const host = ts.createCompilerHost(options);
  const { fileExists, readFile } = host;
  const dsxOf = (name: string): string | undefined =>
    name.endsWith(`.dsx${SHADOW}`) ? name.slice(0, -SHADOW.length) : undefined;
  host.fileExists = (name) => fileExists(dsxOf(name) ?? name);
  host.readFile = (name) => {
    const path = dsxOf(name);
    if (!path || !fileExists(path)) return readFile(name);
    try {
      if (!shadows.has(name)) shadows.set(name, undefined).set(name, writeShadow(path));
    } catch (error) {
      if (!(error instanceof DSXSyntaxError)) throw error;
      errors.push(formatError(error));
    }
    return shadows.get(name)?.output.text ?? 'export default null as any;';
  };
  host.resolveModuleNameLiterals = (literals, from, redirected, settings, file) =>
    literals.map((literal) => {
      // Without a mode, Node's rule that an import must spell out its extension does not apply.
      const mode = literal.text.endsWith('.dsx')
        ? undefined
        : ts.getModeForUsageLocation(file, literal, settings);
      return ts.resolveModuleName(literal.text, from, settings, host, cache, redirected, mode);
    });
  const cache = ts.createModuleResolutionCache(process.cwd(), host.getCanonicalFileName, options);

  const rootNames = project.fileNames.map((name) => (name.endsWith('.dsx') ? name + SHADOW : name));
  const program = ts.createProgram({
    rootNames,
    options,
    host,
    projectReferences: project.projectReferences,
  });
  for (const { file, start = 0, code, messageText } of [
    ...project.errors,
    ...ts.getPreEmitDiagnostics(program),
  ]) {
    const message = `error TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    if (!file) {
      errors.push(message);
      continue;
    }
    const shadow = shadows.get(file.fileName);
    const offset = shadow ? shadow.output.origin(start) : start;
    // Skip errors in generated code, because the user did not cause them.
    if (offset < 0 || (shadow && UNUSED.has(code))) continue;
    const { filename, line, column, frame } = (
      shadow?.source ?? new Source(file.text, relative('', file.fileName))
    ).place(offset);
    errors.push(`${filename}:${line}:${column} - ${message}\n\n${frame}`);
  }
  for (const [name, shadow] of shadows) {
    const file = program.getSourceFile(name);
    if (shadow && file) {
      errors.push(...findCrossingFunctions(ts, program, file, shadow).map(formatError));
    }
  }
  return { files: [...shadows.keys()], errors };
}
