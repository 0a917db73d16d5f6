import { readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import ts from 'typescript';

export interface EntryReport {
  /** The entry's exports, then every declaration that they lead to, without comments. */
  text: string;
  /** Each export and each of its members, such as `Config` and `Config.read`. */
  names: string[];
}

type Conditions = string | { [condition: string]: Conditions };

function typesOf(target: Conditions): string | undefined {
  if (typeof target === 'string') return undefined;
  return typeof target.types === 'string'
    ? target.types
    : Object.values(target).map(typesOf).find(Boolean);
}

/** The public types of each entry of a built package, by the entry's name (`index` for the main one). */
export function reportEntries(folder: string): Map<string, EntryReport> {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  const { exports } = JSON.parse(manifest) as { exports: Record<string, Conditions> };
  const files = new Map<string, string>();
  for (const [subpath, target] of Object.entries(exports)) {
    const types = typesOf(target);
    if (types) files.set(subpath.slice('./'.length) || 'index', join(folder, types));
  }
  const program = ts.createProgram([...files.values()], {
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.ESNext,
    strict: true,
  });
  return new Map([...files].map(([entry, file]) => [entry, reportEntry(program, file, folder)]));
}

function reportEntry(program: ts.Program, file: string, folder: string): EntryReport {
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const statements = new Set<ts.Node>();

  const resolveAlias = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  function isOwn(node: ts.Node): boolean {
    const path = join(node.getSourceFile().fileName);
    return path.startsWith(folder + sep) && !path.includes('node_modules', folder.length);
  }

  function addDeclarations(symbol: ts.Symbol): void {
    for (const declaration of resolveAlias(symbol).declarations?.filter(isOwn) ?? []) {
      const statement = ts.findAncestor(
        declaration,
        ({ parent }) => parent && ts.isSourceFile(parent),
      );
      if (!statement || statements.has(statement)) continue;
      statements.add(statement);
      addReferences(statement);
    }
  }

  function addReferences(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) addDeclarations(symbol);
    node.forEachChild(addReferences);
  }

  function memberNames(symbol: ts.Symbol): string[] {
    const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
    return types.flatMap((type) => {
      // The members of a union of strings, such as the error codes, are those strings.
      if (type.isUnion() && type.types.some((part) => part.isStringLiteral())) {
        return type.types.map((part) => checker.typeToString(part));
      }
      return checker
        .getPropertiesOfType(type)
        .filter((member) => member.declarations?.some(isOwn))
        .map(({ name }) => name)
        .filter((name) => !/^(__)?[#@]/.test(name));
    });
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  const exported = assigned ? [assigned] : checker.getExportsOfModule(module);
  exported.forEach(addDeclarations);

  const declarations = [...statements].map((node) =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
  );
  const exportLines = exported.map(({ name }) => `export ${name}`);
  const names = exported.flatMap((symbol) => [
    symbol.name,
    ...memberNames(resolveAlias(symbol)).map((member) => `${symbol.name}.${member}`),
  ]);
  return {
    text: `${[exportLines.sort().join('\n'), ...declarations.sort()].join('\n\n')}\n`,
    names: [...new Set(names)].sort(),
  };
}
