import { problems } from '../../messages.ts';
import type { DSXNode, Marker, Markup, NodeOf, Phase, Program } from '../../syntax/ast.ts';
import {
  isFunction,
  isIntrinsic,
  isMarker,
  isMarkup,
  staticString,
  withoutTypes,
} from '../../syntax/nodes.ts';
import type { Source } from '../../text/source.ts';
import { assetNames, isAssetPath, splitAtAssets } from './assets.ts';
import { renderedText } from './jsx-text.ts';
import type {
  Analysis,
  Binding,
  Hole,
  Quote,
  Reference,
  Report,
  Scope,
  Stage,
  Unit,
} from './model.ts';
import { defaultFunction, isRoot, isUnconditional, returnsValue } from './placement.ts';
import { ScopeWalker, childScope } from './scopes.ts';

const SITES =
  /^(ImportExpression|ImportDeclaration|MetaProperty|(For|ForIn|ForOf|While|DoWhile)Statement)$/;

interface Context {
  stage: Stage;
  unit: Unit | undefined;
  /** The scope of the unit's top level. */
  body: Scope | undefined;
  quote: Quote | undefined;
}

/**
 * Finds a file's markers, quotes, declarations and references, and checks that each marker is
 * allowed where it appears.
 */
class Collector extends ScopeWalker {
  readonly result: Analysis;
  #context: Context = {
    stage: 'client',
    unit: undefined,
    body: undefined,
    quote: undefined,
  };
  /** True if the current node is evaluated every time that the roots are. */
  #isCertain = false;
  #markers = 0;

  readonly #assets: Set<string>;
  readonly #serverEnabled: boolean;
  readonly #report: Report;

  constructor(source: Source, program: Program, serverEnabled: boolean, report: Report) {
    super();
    this.#report = report;
    this.#assets = assetNames(program);
    this.#serverEnabled = serverEnabled;
    let prefix = '_dsx';
    while (source.text.includes(prefix)) prefix += prefix.length.toString(36);
    const rootScope: Scope = { parent: this.scope, isFunction: false, inComponent: true };
    this.result = {
      source,
      program,
      prefix,
      moduleScope: this.scope,
      rootScope,
      roots: new Set(program.body.filter(isRoot)),
      units: [],
      quotes: [],
      bindings: [],
      references: [],
      sites: [],
      actions: [],
      props: new Set(),
    };
    this.declareName({ name: 'props', start: 0, end: 0 } as NodeOf<'Identifier'>, rootScope);
    for (const statement of program.body) this.#visitTopLevel(statement);
  }

  #visitTopLevel(statement: DSXNode): void {
    const { program, roots, rootScope } = this.result;
    this.#isCertain = roots.has(statement) || statement.type === 'PhaseBlock';
    const component = defaultFunction(statement);
    if (component) {
      if (component.type === 'FunctionDeclaration' && component.id) {
        this.declareName(component.id, this.scope);
      }
      const scope = { ...childScope(this.scope, false), inComponent: true };
      return this.within(scope, () => this.visit({ ...component, id: null } as DSXNode, statement));
    }
    this.within(this.#isCertain ? rootScope : this.scope, () => this.visit(statement, program));
  }

  protected declareName(id: NodeOf<'Identifier'>, scope: Scope): Binding {
    const { name } = id;
    scope.bindings ??= new Map();
    const known = scope.bindings.get(name);
    if (known) return known;
    const { stage, unit, body } = this.#context;
    const isShared = scope === body;
    const binding: Binding = { name, node: id, stage, scope, unit, isShared, references: [] };
    scope.bindings.set(name, binding);
    this.result.bindings.push(binding);
    if (unit && isShared) {
      unit.bindings.push(binding);
      const around = unit.scope === this.result.rootScope ? this.result.moduleScope : unit.scope;
      around.shared ??= new Map();
      const namesakes = around.shared.get(name);
      if (namesakes) namesakes.push(binding);
      else around.shared.set(name, [binding]);
    }
    return binding;
  }

  protected refer(name: string, node: DSXNode, parent: DSXNode, form: Reference['form']): void {
    const { stage, unit, quote } = this.#context;
    const isShorthand = parent.type === 'Property' && parent.shorthand;
    const { scope } = this;
    this.result.references.push({
      name,
      node,
      parent,
      form,
      isShorthand,
      stage,
      scope,
      unit,
      quote,
    });
  }

  protected override visit(node: DSXNode, parent: DSXNode): void {
    const isCertain = this.#isCertain;
    const { stage } = this.#context;
    // Treat `(props as Props)` as a plain read of `props`.
    if (stage === 'server' && withoutTypes(node).type === 'Identifier') node = withoutTypes(node);
    this.#isCertain &&= isUnconditional(node, parent);
    if (this.#context.unit?.phase === 'server' && isUseServer(node)) {
      this.#report(this.result.source.error(problems.useServer(), node.start));
    }
    if (isMarker(node)) this.#visitMarker(node, parent);
    else if (stage !== 'client' && isMarkup(node)) this.#visitQuote(node, stage);
    else {
      if (stage !== 'client' && SITES.test(node.type)) {
        this.result.sites.push({ node, phase: stage });
      }
      super.visit(node, parent);
    }
    this.#isCertain = isCertain;
  }

  #inContext(change: Partial<Context>, walk: () => void): void {
    const outer = this.#context;
    this.#context = { ...outer, ...change };
    walk();
    this.#context = outer;
  }

  #visitMarker(node: Marker, parent: DSXNode): void {
    const { source, units, sites } = this.result;
    const { stage, unit: outer, quote } = this.#context;
    // Inside an event handler in quoted JSX, a marker of the quote's own phase is just another
    // hole.
    if (node.type === 'PhaseExpression' && quote?.phase === node.phase) {
      return this.#visitHole(quote, node, node.expression, false);
    }
    if (node.phase === 'server' && outer) {
      this.#report(source.error(problems.serverInPhase(outer.phase), node.start));
    } else if (node.phase === 'server' && !this.#isCertain) {
      this.#report(source.error(problems.serverMisplaced(), node.start));
    }

    // A compile expression in compile code is already in its phase, and is evaluated in place.
    if (node.type === 'PhaseExpression' && stage === 'compile') {
      sites.push({ node, phase: stage });
      return this.visit(node.expression, node);
    }

    const hasValue = node.type === 'PhaseExpression' || returnsValue(node);
    const position = this.#positionOf(node, parent);
    const isDropped =
      position === 'statement' ||
      (position === 'expression' && parent.type === 'ExpressionStatement');
    if (hasValue && isDropped) this.#report(source.error(problems.valueUnused(), node.start));

    const { phase } = node;
    const index = this.#markers++;
    const isBraced = parent.type === 'JSXExpressionContainer';
    const span = isBraced ? { start: parent.start + 1, end: parent.end - 1 } : node;
    const unit: Unit = {
      span,
      index,
      node,
      phase,
      host: stage,
      position,
      isComponentChild: parent.type === 'JSXElement' && !isIntrinsic(parent.openingElement.name),
      scope: this.scope,
      hasValue,
      bindings: [],
    };
    const body = childScope(this.scope, true);
    this.#inContext({ stage: phase, unit, body, quote: undefined }, () =>
      this.within(body, () => this.visitChildren(node)),
    );
    units.push(unit);
  }

  #positionOf(node: Marker, parent: DSXNode): Unit['position'] {
    const { roots } = this.result;
    if (roots.has(node) || (parent.type === 'ExpressionStatement' && roots.has(parent))) {
      return 'root';
    }
    if (node.type === 'PhaseExpression') return 'expression';
    // In phase code, a block among JSX children is a hole like any other.
    if (isMarkup(parent)) return this.#context.stage === 'client' ? 'child' : 'expression';
    if (parent.type === 'JSXAttribute') return 'attribute';
    return isStatementOf(parent, node) ? 'statement' : 'expression';
  }

  #visitQuote(node: Markup, phase: Phase): void {
    const { quotes } = this.result;
    const quote: Quote = {
      index: quotes.length,
      node,
      phase,
      holes: [],
      omitted: [],
      captures: [],
      outer: [],
    };
    quotes.push(quote);
    this.#inContext({ stage: 'client', quote }, () => this.#visitQuoted(node, node, quote));
  }

  #visitQuoted(node: DSXNode, parent: DSXNode, quote: Quote): void {
    const each = (parts: DSXNode[]): void =>
      parts.forEach((part) => this.#visitQuoted(part, node, quote));
    switch (node.type) {
      case 'JSXElement':
        this.visitTag(node.openingElement);
        if (node.closingElement) this.visitTag(node.closingElement);
        return each([...node.openingElement.attributes, ...node.children]);
      case 'JSXFragment':
        return each(node.children);
      case 'JSXAttribute':
        return each(node.value ? [node.value] : []);
      case 'JSXSpreadAttribute':
        if (this.#visitAssets(quote, node.argument, node)) return;
        return this.#visitHole(quote, node.argument, node.argument, false);
      case 'JSXExpressionContainer':
      case 'JSXSpreadChild':
        if (node.expression.type === 'JSXEmptyExpression') {
          return void quote.omitted.push(node.expression);
        }
        if (isFunction(node.expression)) return this.visit(node.expression, node);
        if (this.#visitAssets(quote, node.expression, node)) return;
        return this.#visitHole(quote, node, node.expression, true);
      case 'JSXText':
      case 'Literal': {
        // Text in server JSX becomes a hole. It may be private to one user, and every user gets the
        // template.
        if (quote.phase === 'compile') return;
        const text = String(node.value);
        const value = parent.type === 'JSXAttribute' ? text : renderedText(text, node.raw!);
        if (value === '' && node.type === 'JSXText') return void quote.omitted.push(node);
        return void quote.holes.push({ node, value, isBraced: true });
      }
      default:
        return this.#visitHole(quote, node, node, true);
    }
  }

  /**
   * If an expression uses a stylesheet or an asset, leaves those parts as client code and makes
   * holes of the rest. Returns false if it cannot.
   */
  #visitAssets(quote: Quote, expression: DSXNode, parent: DSXNode): boolean {
    if (this.#assets.size === 0) return false;
    const isAssetName = (name: string): boolean =>
      this.#assets.has(name) && !this.#isShadowed(name);
    // The server's build also has the assets, so the server evaluates any expression that is more
    // than a plain `styles.row`. Such an expression may be private to one user.
    const isPerRequest = quote.phase === 'server' && this.#serverEnabled;
    if (isPerRequest && !isAssetPath(expression, isAssetName)) return false;
    const split = splitAtAssets(expression, isAssetName);
    if (!split) return false;
    for (const asset of split.assets) this.visit(asset, parent);
    for (const hole of split.holes) this.#visitHole(quote, hole.node, hole.node, false, hole);
    return true;
  }

  #isShadowed(name: string): boolean {
    for (let { scope } = this; scope.parent; scope = scope.parent) {
      if (scope.bindings?.has(name)) return true;
    }
    return false;
  }

  #visitHole(
    quote: Quote,
    node: DSXNode,
    value: DSXNode,
    isBraced: boolean,
    details?: Partial<Hole>,
  ): void {
    quote.holes.push({ ...details, node, value, isBraced });
    this.#inContext({ stage: quote.phase, quote: undefined }, () => this.visit(value, quote.node));
  }
}

function isUseServer(node: DSXNode): boolean {
  return node.type === 'ExpressionStatement' && staticString(node.expression) === 'use server';
}

function isStatementOf(parent: DSXNode, node: DSXNode): boolean {
  if (/^(Program|PhaseBlock|(TSModule|Static)Block|BlockStatement)$/.test(parent.type)) return true;
  if (parent.type === 'SwitchCase' || parent.type === 'IfStatement') return parent.test !== node;
  return parent.type.endsWith('Statement') && 'body' in parent && parent.body === node;
}

export function collect(
  source: Source,
  program: Program,
  serverEnabled: boolean,
  report: Report,
): Analysis {
  return new Collector(source, program, serverEnabled, report).result;
}
