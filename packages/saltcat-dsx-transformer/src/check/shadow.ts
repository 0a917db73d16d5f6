import { requiredBy } from '../phases/3-analyze/analyze.ts';
import type { Analysis, Binding, Unit } from '../phases/3-analyze/model.ts';
import { findDefaultExport } from '../phases/3-analyze/placement.ts';
import { componentName, importAs, isJson, rename } from '../phases/shared/names.ts';
import type { DSXNode, NodeOf, Span } from '../syntax/ast.ts';
import { contains, contentOf, field, staticString } from '../syntax/nodes.ts';
import { Editor, join } from '../text/code.ts';
import type { Code } from '../text/code.ts';
import { declaresProps, isTypeDeclaration, movableTypes } from './types.ts';

/** The label of a block's variable where the block yields it. */
export const VARIABLE = 'variable ';
/**
 * The label of a second declaration that represents that variable. Both labels end in the
 * variable's offset.
 */
export const STAND_IN = 'stand-in ';

/**
 * Writes a file as TSX that is never run, with all three phases in it. A block becomes an async
 * generator that yields its declarations, so that TypeScript infers both those and its value:
 *
 *     <#server>const a = 1</#server>    const Block0 = Block(async function* () { const a = 1; yield { a: a } });
 *                                       const a = Block0.scope.a;
 *     <p>{a}</p>                        (function Root() { return <p>{a}</p> });
 */
export class ShadowWriter {
  readonly code: Code;
  readonly #analysis: Analysis;
  readonly #editor = new Editor();
  readonly #$: string;
  readonly #quotedChildren = new Set<DSXNode>();
  readonly #appended: Code[] = [];
  readonly #movedTypes: Set<DSXNode>;
  readonly #isYielded: (binding: Binding) => boolean;

  /**
   * `isYielded` chooses the variables that a block yields. A linter counts a yielded variable as
   * used, so the ESLint plugin yields only those that really are.
   */
  constructor(analysis: Analysis, isYielded: (binding: Binding) => boolean = () => true) {
    const editor = this.#editor;
    const { program, units, roots, source } = analysis;
    this.#analysis = analysis;
    this.#$ = analysis.prefix;
    this.#isYielded = isYielded;
    this.#movedTypes = movableTypes(analysis);
    for (const statement of this.#movedTypes) editor.replace(statement, () => ';');
    for (const unit of units) editor.replace(unit.node, () => this.#writeUnit(unit));
    for (const { node } of analysis.sites) {
      if (node.type === 'PhaseExpression') {
        editor.replace(node, () => ['(', editor.copy(node.expression), ')']);
      }
      const specifier = node.type === 'ImportExpression' ? staticString(node.source) : undefined;
      if (specifier !== undefined && isJson(specifier)) {
        this.#load(specifier, node, 'Promise.resolve');
      }
    }
    for (const { node, isBraced } of analysis.quotes.flatMap(({ holes }) => holes)) {
      if (node.type === 'PhaseExpression') {
        editor.replace(node, () => ['(', editor.copy(node.expression), ')']);
      } else if (node.type === 'PhaseBlock' && isBraced) this.#quotedChildren.add(node);
    }
    this.#hoistImports();
    this.#renameReferences();

    // A block among JSX children cannot declare anything in place, so it is declared before its
    // statement.
    const inline = units
      .filter((unit) => !isStatement(unit) && unit.bindings.length > 0)
      .sort((a, b) => a.node.start - b.node.start);
    const body: Code[] = [];
    let done = 0;
    for (const statement of program.body) {
      body.push(editor.copy({ start: done, end: statement.start }));
      while (inline[0] && inline[0].node.start < statement.end) {
        body.push(this.#declare(inline.shift()!));
      }
      const isExpression = roots.has(statement) && statement.type === 'ExpressionStatement';
      body.push(isExpression ? this.#writeRoot(statement.expression) : editor.copy(statement));
      done = statement.end;
    }
    body.push(editor.copy({ start: done, end: source.text.length }));
    this.code = [body, '\n', this.#appended, this.#writeDeclarations()];
  }

  /** Wraps a root in a component, so that a linter allows hooks in it. */
  #writeRoot(expression: DSXNode): Code {
    return [`;(function Root${this.#$}() { return (`, this.#editor.copy(expression), '); });'];
  }

  #blockOf(unit: Unit): string {
    return `${this.#$}Block${unit.index}`;
  }

  #writeUnit(unit: Unit): Code {
    const { node, position, bindings } = unit;
    if (isStatement(unit)) return this.#declare(unit);
    // Map both ends to the source, so that an error about the value has a range.
    const opening = (text: string): Code => ({ text, at: node.start });
    const closing = (text: string): Code => ({ text, at: node.end });
    let value: Code;
    if (node.type === 'PhaseExpression') {
      const content = this.#editor.copy(node.expression);
      value = [opening(`${this.#$}Value(async () => (`), content, closing('))')];
    } else {
      const block = bindings.length > 0 ? opening(this.#blockOf(unit)) : this.#writeBlock(unit);
      value = [block, closing('.value')];
    }
    if (position === 'child' && !unit.hasValue) return ['{(', value, ', null)}'];
    return position === 'child' || position === 'attribute' || this.#quotedChildren.has(node)
      ? ['{', value, '}']
      : value;
  }

  #writeBlock({ node, bindings }: Unit): Code {
    const entries = bindings
      .filter((binding) => !binding.imported && this.#isYielded(binding))
      .map((binding) => [labelled(STAND_IN, binding), ': ', labelled(VARIABLE, binding), ', ']);
    const opening = { text: `${this.#$}Block(async function* () {`, at: node.start };
    return [opening, this.#editor.copy(contentOf(node)), '\n;yield { ', entries, '} as const; })'];
  }

  /**
   * Declares a block. Names that no other block declares are also declared next to it, so that
   * `typeof name` works in types.
   */
  #declare(unit: Unit): Code {
    const block = this.#blockOf(unit);
    const aliases = unit.bindings
      .filter((binding) => this.#hasAlias(binding) && this.#isYielded(binding))
      .map((binding) => [
        binding.references.some(({ form }) => form === 'write') ? 'let ' : 'const ',
        labelled(STAND_IN, binding),
        ` = ${block}.scope.${binding.name};`,
      ]);
    return [`;const ${block} = `, this.#writeBlock(unit), ';', aliases, this.#hoistTypes(unit)];
  }

  #hasAlias({ name, unit, imported }: Binding): boolean {
    const { moduleScope, rootScope } = this.#analysis;
    if (imported || unit!.scope !== rootScope || moduleScope.bindings?.has(name)) return false;
    return (
      moduleScope.shared!.get(name)!.length === 1 &&
      !['props', 'request', 'dsx', 'require'].includes(name)
    );
  }

  /**
   * Moves a top-level block's types to just after the block. A type that cannot move is copied
   * instead. The copy is not mapped to the source, so its errors are reported only once.
   */
  #hoistTypes({ node, scope, bindings }: Unit): Code {
    if (node.type !== 'PhaseBlock' || scope !== this.#analysis.rootScope) return '';
    const aliased = new Map(
      bindings.filter((each) => this.#hasAlias(each)).map((each) => [each.node, each]),
    );
    return node.body.map((statement): Code => {
      const { type, start, end } = statement;
      if (this.#movedTypes.has(statement)) return [{ start, end }, ';'];
      if (isTypeDeclaration(statement)) return `${this.#analysis.source.text.slice(start, end)};`;
      const binding = aliased.get(field<NodeOf<'Identifier'>>(statement, 'id'));
      if (!binding || (type !== 'ClassDeclaration' && type !== 'TSEnumDeclaration')) return '';
      const value = `(typeof ${binding.name})`;
      const key = type === 'ClassDeclaration' ? "'prototype'" : `keyof ${value}`;
      return ['type ', labelled(STAND_IN, binding), ` = ${value}[${key}];`];
    });
  }

  #hoistImports(): void {
    const bindings = new Map(this.#analysis.bindings.map((each) => [each.node, each]));
    for (const { node } of this.#analysis.sites) {
      if (node.type !== 'ImportDeclaration') continue;
      this.#editor.replace(node, () => ';');
      const keyword = field<string>(node, 'importKind') === 'type' ? 'import type ' : 'import ';
      for (const specifier of node.specifiers) {
        const { local } = specifier;
        const binding = bindings.get(local);
        const name = binding ? this.#importName(binding) : local.name;
        const before =
          specifier.type === 'ImportSpecifier'
            ? [specifier.imported, ' as ']
            : { start: specifier.start, end: local.start };
        const clause = name === local.name ? specifier : [before, { text: name, at: local.start }];
        const braced = specifier.type === 'ImportSpecifier' ? ['{ ', clause, ' }'] : clause;
        this.#appended.push([keyword, braced, ' from ', node.source, ';\n']);
      }
    }
  }

  #importName({ name, node }: Binding): string {
    return this.#analysis.moduleScope.shared?.get(name)?.length === 1 &&
      !this.#analysis.moduleScope.bindings?.has(name)
      ? name
      : `${name}${this.#$}${node.start}`;
  }

  /** Replaces a call that loads a module by a static import, inside a call of `wrapper`. */
  #load(specifier: string, call: Span, wrapper: string): void {
    const local = `${this.#$}Import${call.start}`;
    const type = isJson(specifier) ? 'json' : undefined;
    this.#appended.push({
      text: importAs(type ? 'default' : '*', local, specifier, type),
      at: call.start,
    });
    const text = wrapper ? `${wrapper}(${local})` : local;
    this.#editor.replace(call, () => ({ text, at: call.start }));
  }

  #renameReferences(): void {
    const editor = this.#editor;
    const $ = this.#$;
    for (const reference of this.#analysis.references) {
      const { binding, parent, stage } = reference;
      const specifier = stage === 'client' ? undefined : requiredBy(reference);
      if (specifier !== undefined) {
        this.#load(specifier, parent, isJson(specifier) ? '' : `${$}Unwrap`);
      } else if (binding?.isShared && binding.imported) {
        rename(editor, reference, () => this.#importName(binding));
      } else if (
        binding?.isShared &&
        !this.#hasAlias(binding) &&
        !contains(binding.unit!.node, reference.node)
      ) {
        const owner = { text: `${this.#blockOf(binding.unit!)}.scope.`, at: reference.node.start };
        rename(editor, reference, () => [owner, reference.node]);
      }
    }
  }

  #writeDeclarations(): Code {
    const $ = this.#$;
    const { program, roots, units, moduleScope, source } = this.#analysis;
    const declared = (name: string): boolean => moduleScope.bindings?.has(name) ?? false;
    const props = program.body.some(declaresProps) ? 'Props' : 'Record<string, any>';
    const globals = {
      props,
      request: 'Request',
      dsx: '{ ref(path: string | URL, name?: string): any; watch(path: string | URL): string }',
      require: '(specifier: string) => any',
      __filename: 'string',
      __dirname: 'string',
    };
    const isComponent =
      roots.size > 0 ||
      (units.some(({ phase }) => phase === 'server') && !findDefaultExport(program));
    const name = `${componentName(source.filename)}${$}`;
    return join(
      [
        ...Object.entries(globals).map(([name, type]) =>
          declared(name) ? '' : `declare const ${name}: ${type};`,
        ),
        // The constraint keeps a literal's type from widening.
        `declare function ${$}Value<T extends string | number | boolean | {} | null | void>(run: () => Promise<T>): T;`,
        `declare function ${$}Value<T>(run: () => Promise<T>): T;`,
        `declare function ${$}Block<S, R>(run: () => AsyncGenerator<S, R>): { scope: { -readonly [K in keyof S]: S[K] }; value: R };`,
        `declare function ${$}Unwrap<M>(module: M): M extends { default: infer D } ? ([keyof M] extends ['default'] ? D : M) : M;`,
        isComponent
          ? `declare function ${name}(props: ${props}): any;\nexport default ${name};`
          : 'export {};',
      ],
      '\n',
    );
  }
}

function labelled(role: string, { name, node }: Binding): Code {
  return { text: name, at: -1, label: role + node.start };
}

function isStatement({ node, position }: Unit): boolean {
  return node.type === 'PhaseBlock' && (position === 'statement' || position === 'root');
}
