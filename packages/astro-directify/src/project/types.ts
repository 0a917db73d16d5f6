// Asks the project's TypeScript which loops run over arrays, so that `eject` can write a plain `.map`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type TypeScript from 'typescript';
import type { ArrayKinds } from '../astro/arrays.ts';
import { outerElements } from '../astro/elements.ts';
import type { Host } from '../astro/host.ts';
import { parseTemplate } from '../astro/parse.ts';
import { rewriteAstro } from '../astro/rewrite.ts';
import { isElement } from '../core/ast.ts';
import type { Markup } from '../core/ast.ts';
import { BUILD_HELPER, declareHelper } from '../core/helper.ts';
import { print, replace, splice } from '../core/output.ts';
import type { Output } from '../core/output.ts';
import { SourceFile } from '../core/source-file.ts';
import { findTypeScript } from '../editor/astro-server.ts';

/** The file name that each loop passes to the helper. We use it to find those calls in the tree. */
const LABEL = '$$loop';

const asList = (nodes: Markup[]): Output => ['[', nodes.map((node) => [codeIn(node), ',']), ']'];

/**
 * Converts markup to plain TypeScript. Elements become arrays, which keeps scopes and narrowing.
 */
function codeIn(node: Markup): Output {
  if (isElement(node)) return asList(node.children);
  if (node.type !== 'JSXExpressionContainer') return 'null';
  const { expression } = node;
  if (expression.type === 'JSXEmptyExpression') return 'null';
  const edits = outerElements(expression).map((element) => replace(element, codeIn(element)));
  return ['(', splice(expression, edits), ')'];
}

/**
 * Converts a template to a TypeScript module. Returns undefined if it has no loop, or has an error.
 */
function toModule(path: string, host: Host): string | undefined {
  const file = new SourceFile(readFileSync(path, 'utf8'), path);
  if (!file.text.includes('d:for')) return undefined;
  return file.attempt(() => {
    const output = rewriteAstro(file, { host, appendedHelper: BUILD_HELPER, label: LABEL });
    if (!output) return undefined;
    const { code } = print(output, file.text);
    const { frontmatter, body } = parseTemplate(new SourceFile(code, path));
    const statements = frontmatter.program.body.map((statement) => [statement, '\n']);
    const globals = `declare const Astro: import('astro').AstroGlobal<Props>;\nexport {};`;
    return print(
      [statements, ';', asList(body), ';\n', declareHelper(BUILD_HELPER), '\n', globals],
      code,
    ).code;
  });
}

function createProgram(
  ts: typeof TypeScript,
  root: string,
  modules: Map<string, string>,
): TypeScript.Program {
  const { config = {} } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options: own, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const options: TypeScript.CompilerOptions = {
    ...own,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    // We need to know if a source can be undefined, even in a project that is not strict.
    strictNullChecks: true,
    noUncheckedIndexedAccess: true,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => modules.get(name) ?? ts.sys.readFile(name);
  const declarations = fileNames.filter((name) => name.endsWith('.d.ts'));
  return ts.createProgram([...declarations, ...modules.keys()], options, host);
}

function kindsIn(
  ts: typeof TypeScript,
  checker: TypeScript.TypeChecker,
  module: TypeScript.Node,
): ArrayKinds {
  const { Any, Unknown, Null, Undefined } = ts.TypeFlags;
  const membersOf = (type: TypeScript.Type): TypeScript.Type[] =>
    type.isUnion() ? type.types : [type];
  /**
   * `.map` skips the holes in `[a, , b]`, and d:for does not. Such an item type includes undefined.
   */
  function isDenseArray(type: TypeScript.Type): boolean {
    const item =
      (checker.isArrayType(type) || checker.isTupleType(type)) && type.getNumberIndexType();
    return !!item && !membersOf(item).some(({ flags }) => flags & (Unknown | Undefined));
  }

  const kinds: ArrayKinds = new Map();
  function record(source: TypeScript.Node, place: string): void {
    // `Array.from` never returns holes, whatever its item type. astro/arrays.ts recognizes it.
    if (ts.isCallExpression(source) && source.expression.getText() === 'Array.from') return;
    const members = membersOf(checker.getTypeAtLocation(source));
    const present = members.filter(({ flags }) => !(flags & (Null | Undefined)));
    // `any` and `any[]` tell us nothing, so leave those to astro/arrays.ts.
    const isUnknown = (type: TypeScript.Type): boolean =>
      !!((type.getNumberIndexType() ?? type).flags & Any);
    if (present.some(isUnknown)) return;
    if (present.length === 0 || !present.every(isDenseArray)) kinds.set(place, 'other');
    else kinds.set(place, present.length < members.length ? 'nullable' : 'array');
  }

  const pending = [module];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const [source, place] = ts.isCallExpression(node) ? node.arguments : [];
    if (source && place && ts.isStringLiteral(place) && place.text.startsWith(LABEL)) {
      record(source, place.text.slice(LABEL.length));
    }
    node.forEachChild((child) => void pending.push(child));
  }
  return kinds;
}

/** Returns which loops in each file run over arrays. The map is empty if TypeScript is missing. */
export function findArrayKinds(root: string, paths: string[], host: Host): Map<string, ArrayKinds> {
  const nameOf = (path: string): string => `${path.replaceAll('\\', '/')}.ts`;
  const modules = new Map<string, string>();
  for (const path of paths.filter((each) => each.endsWith('.astro'))) {
    const code = toModule(path, host);
    if (code) modules.set(nameOf(path), code);
  }
  const ts = modules.size > 0 ? findTypeScript([root])?.api : undefined;
  if (!ts) return new Map();
  const program = createProgram(ts, root, modules);
  const checker = program.getTypeChecker();
  return new Map(
    paths
      .filter((path) => modules.has(nameOf(path)))
      .map((path) => [path, kindsIn(ts, checker, program.getSourceFile(nameOf(path))!)]),
  );
}
