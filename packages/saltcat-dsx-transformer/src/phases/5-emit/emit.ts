import { uneval } from 'devalue';
import type { JsxOptions } from 'oxc-transform';
import { hash } from '../../executor/observations.ts';
import type { Target, TransformOptions } from '../../options.ts';
import { findUnsendable } from '../../runtime/shared/crossing.ts';
import { Output } from '../../text/code.ts';
import { lower } from '../../text/lower.ts';
import { composeMap, copiedText } from '../../text/source-map.ts';
import type { SourceMap } from '../../text/source-map.ts';
import type { Analysis } from '../3-analyze/model.ts';
import type { Values } from '../shared/values.ts';
import { ModuleWriter } from './module.ts';

/** Everything that affects the output, apart from the source and its values. */
export interface EmitSettings {
  target: Target;
  serverEnabled: boolean;
  timeout: number;
  jsx: NonNullable<TransformOptions['jsx']>;
  /** The import source when neither the options nor the file have one. */
  defaultImportSource: string;
  /** Whether JSX with no pragma becomes calls of the automatic runtime. */
  lowersJsx: boolean;
  hasMap: boolean;
  wantsInlineMap: boolean;
  serverContext: Record<string, unknown>;
  hot: boolean;
  endpoint: string | undefined;
  projectName: string;
  /** The file's path from the project's root, if the file has a name. */
  path: string | undefined;
}

export interface Emitted {
  /**
   * The id with which a browser requests the file's server values. It is empty if the file has
   * none.
   */
  id: string;
  code: string;
  map: SourceMap | undefined;
  serverImports: string[];
}

/**
 * Returns an object literal with the context entries in `names`. Entries that are not data are left
 * out.
 */
function writeContext(names: string[], context: Record<string, unknown>): string {
  const named = names.filter(
    (name) => Object.hasOwn(context, name) && !findUnsendable(context[name]),
  );
  if (named.length === 0) return '{}';
  return uneval(Object.fromEntries(named.map((name) => [name, context[name]])));
}

function importSourceOf({ program }: Analysis, { jsx, defaultImportSource }: EmitSettings): string {
  const comment = program.comments
    .map(({ value }) => /@jsxImportSource\s+(\S+)/.exec(value)?.[1])
    .find(Boolean);
  const importsPreact = program.body.some(
    (node) =>
      node.type === 'ImportDeclaration' && /^preact(\/hooks)?$/.test(String(node.source.value)),
  );
  return comment ?? jsx.importSource ?? (importsPreact ? 'preact' : defaultImportSource);
}

/**
 * Returns the JSX pragma comments that are missing from the output. The tool that later compiles
 * the JSX needs them, but oxc drops a comment when it drops the statement after it. Last seen in
 * oxc-transform 0.158, with `@jsx h` in a comment above `interface A {}`. This can go once oxc
 * keeps that comment.
 */
function lostPragmas({ program }: Analysis, { jsx }: EmitSettings, code: string): string {
  const written = program.comments.flatMap(({ value }) => value.match(/@jsx\w*\s+[^\s*]+/g) ?? []);
  const isChosen = jsx.importSource && !written.some((each) => each.startsWith('@jsxImportSource'));
  const all = isChosen ? [...written, `@jsxImportSource ${jsx.importSource}`] : written;
  return all.filter((each) => !code.includes(each)).join(' ');
}

function idOf(text: string, { path, projectName }: EmitSettings): string {
  const version = hash(text).slice(0, 12);
  const file = path === undefined ? version : hash(`${projectName}\0${path}`).slice(0, 12);
  return `${file}.${version}`;
}

export function emit(analysis: Analysis, values: Values, settings: EmitSettings): Emitted {
  const { source } = analysis;
  const { target, path } = settings;
  const { pragma } = settings.jsx;
  const pragmaFrag = settings.jsx.pragmaFrag ?? (pragma && pragma.replace(/[^.]+$/, 'Fragment'));
  const importSource = importSourceOf(analysis, settings);
  const id =
    settings.serverEnabled && analysis.units.some(({ phase }) => phase === 'server')
      ? idOf(source.text + (values.fingerprint ?? ''), settings)
      : '';

  const writer = new ModuleWriter(analysis, values, {
    ...settings,
    id,
    path: path ?? source.filename,
    pragmas: pragma ? [pragma, pragmaFrag!] : [],
    framework: importSource.startsWith('preact') ? 'preact' : 'react',
    writeContext: (names) => writeContext([...names], settings.serverContext),
  });

  const output = new Output(writer.code, source.text);
  const lowered: JsxOptions = pragma
    ? { runtime: 'classic', pragma, pragmaFrag }
    : { runtime: 'automatic', importSource };
  const { code, map } = lower(output, source, {
    lang: 'tsx',
    sourceType: 'module',
    sourcemap: settings.hasMap,
    jsx: pragma || settings.lowersJsx ? { ...lowered, throwIfNamespace: false } : 'preserve',
    typescript: pragma ? { jsxPragma: pragma, jsxPragmaFrag: pragmaFrag } : {},
  });
  const isWhole = target === 'node' || analysis.units.length === 0;
  const content = (): string =>
    isWhole ? (source.origin?.source ?? source).text : copiedText(output, source);
  const header = pragma || settings.lowersJsx ? '' : lostPragmas(analysis, settings, code);
  return {
    id,
    code: header ? `/** ${header} */\n${code}` : code,
    map: map && composeMap(header ? `;${map.mappings}` : map.mappings, output, source, content()),
    serverImports: writer.serverImports,
  };
}
