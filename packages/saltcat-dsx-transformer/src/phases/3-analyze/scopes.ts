import type { DSXNode, NodeOf } from '../../syntax/ast.ts';
import { field, forEachChild, isFunction, isIntrinsic, staticKey } from '../../syntax/nodes.ts';
import type { Binding, ImportDeclaration, Reference, Scope } from './model.ts';

/** The TypeScript nodes that hold run-time code. All others are types, and are erased. */
const TYPED_CODE =
  /^TS((As|Satisfies|NonNull|Instantiation)Expression|ParameterProperty|(Enum|Module|ImportEquals)Declaration|ModuleBlock|QualifiedName|ExportAssignment)$/;

const MAY_BE_ERASED = new Set([
  ...['ImportDeclaration', 'ImportSpecifier', 'ExportNamedDeclaration', 'ExportSpecifier'],
  ...['VariableDeclaration', 'FunctionDeclaration', 'ClassDeclaration', 'PropertyDefinition'],
  ...['TSEnumDeclaration', 'TSModuleDeclaration', 'TSImportEqualsDeclaration'],
]);

function isErased(node: DSXNode): boolean {
  const { type } = node;
  if (type.startsWith('TS') && !TYPED_CODE.test(type)) return true;
  if (!MAY_BE_ERASED.has(type)) return false;
  const kind = field<unknown>(node, 'importKind') ?? field<unknown>(node, 'exportKind');
  return kind === 'type' || field<unknown>(node, 'declare') === true;
}

export function childScope(parent: Scope, holdsVars: boolean): Scope {
  return { parent, isFunction: holdsVars, inComponent: parent.inComponent };
}

/** Walks TSX by JavaScript's scope rules, and reports each declaration and each use of a name. */
export abstract class ScopeWalker {
  protected scope: Scope = { parent: undefined, isFunction: true, inComponent: false };

  protected abstract declareName(id: NodeOf<'Identifier'>, scope: Scope): Binding;
  protected abstract refer(
    name: string,
    node: DSXNode,
    parent: DSXNode,
    form: Reference['form'],
  ): void;

  protected within(scope: Scope, walk: () => void): void {
    const outer = this.scope;
    this.scope = scope;
    walk();
    this.scope = outer;
  }

  protected visitChildren(node: DSXNode): void {
    forEachChild(node, (child, key) => {
      const isName =
        key === 'key' || key === 'property' ? !field(node, 'computed') : key === 'label';
      if (!isName) this.visit(child, node);
    });
  }

  protected visit(node: DSXNode, parent: DSXNode): void {
    if (node.type === 'Identifier') return this.refer(node.name, node, parent, 'read');
    switch (node.type) {
      // The most common nodes have their own cases, only because that is faster.
      case 'MemberExpression':
        this.visit(node.object, node);
        return node.computed ? this.visit(node.property, node) : undefined;
      case 'CallExpression':
        this.visit(node.callee, node);
        return this.#visitAll(node.arguments, node);
      case 'BinaryExpression':
      case 'LogicalExpression':
        this.visit(node.left, node);
        return this.visit(node.right, node);
      case 'JSXElement':
        this.visit(node.openingElement, node);
        if (node.closingElement) this.visitTag(node.closingElement);
        return this.#visitAll(node.children, node);
      case 'JSXExpressionContainer':
        return this.visit(node.expression, node);
      case 'JSXAttribute':
        return node.value ? this.visit(node.value, node) : undefined;
      case 'JSXOpeningElement':
        this.#visitAll(node.attributes, node);
        return this.visitTag(node);
      case 'Literal':
      case 'JSXText':
        return;
      default:
        return isErased(node) ? undefined : this.#visitRarer(node);
    }
  }

  #visitRarer(node: DSXNode): void {
    switch (node.type) {
      case 'MetaProperty':
      case 'ExportAllDeclaration':
        return;
      case 'ImportDeclaration':
        return this.#visitImport(node);
      case 'ExportNamedDeclaration':
        return node.source ? undefined : this.visitChildren(node);
      case 'ExportSpecifier':
        return this.refer(staticKey(node.local)!, node.local, node, 'export');
      case 'VariableDeclaration':
        return this.#visitVariables(node);
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.#visitFunction(node);
      case 'ClassDeclaration':
      case 'ClassExpression':
        return this.within(this.#named(node), () =>
          forEachChild(node, (child, key) => key === 'id' || this.visit(child, node)),
        );
      case 'BlockStatement':
      case 'ForStatement':
      case 'StaticBlock':
      case 'TSModuleBlock': {
        const holdsVars = node.type === 'StaticBlock' || node.type === 'TSModuleBlock';
        return this.within(childScope(this.scope, holdsVars), () => this.visitChildren(node));
      }
      case 'SwitchStatement':
        this.visit(node.discriminant, node);
        return this.within(childScope(this.scope, false), () => this.#visitAll(node.cases, node));
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.within(childScope(this.scope, false), () => {
          this.#visitPattern(node.left, node);
          this.visit(node.right, node);
          this.visit(node.body, node);
        });
      case 'CatchClause':
        return this.within(childScope(this.scope, false), () => {
          if (node.param) this.#visitPattern(node.param, node, this.scope);
          this.visit(node.body, node);
        });
      case 'AssignmentExpression':
        this.#visitPattern(node.left, node);
        return this.visit(node.right, node);
      case 'UpdateExpression':
        return this.#visitPattern(node.argument, node);
      case 'TSQualifiedName':
        return this.visit(field<DSXNode>(node, 'left'), node);
      case 'TSEnumDeclaration':
        return this.#visitEnum(node);
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        return forEachChild(node, (child, key) => {
          if (key !== 'id') this.visit(child, node);
          else if (child.type === 'Identifier') this.declareName(child, this.scope);
        });
      default:
        return this.visitChildren(node);
    }
  }

  #visitAll(nodes: DSXNode[], parent: DSXNode): void {
    for (const node of nodes) this.visit(node, parent);
  }

  protected visitTag(tag: NodeOf<'JSXOpeningElement' | 'JSXClosingElement'>): void {
    let name: DSXNode = tag.name;
    if (isIntrinsic(name)) return;
    while (name.type === 'JSXMemberExpression') name = name.object;
    if (name.type === 'JSXIdentifier' && name.name !== 'this') {
      this.refer(name.name, name, tag, 'tag');
    }
  }

  #visitImport(from: ImportDeclaration): void {
    for (const specifier of from.specifiers) {
      if (isErased(specifier)) continue;
      const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const name = specifier.type === 'ImportSpecifier' ? staticKey(specifier.imported)! : whole;
      this.declareName(specifier.local, this.scope).imported = { from, name };
    }
  }

  #visitVariables(node: NodeOf<'VariableDeclaration'>): void {
    let scope = this.scope;
    while (node.kind === 'var' && !scope.isFunction) scope = scope.parent!;
    for (const declarator of node.declarations) {
      this.#visitPattern(declarator.id, declarator, scope);
      if (declarator.id.type === 'Identifier' && declarator.init && isFunction(declarator.init)) {
        this.declareName(declarator.id, scope).isFunction = true;
      }
      if (declarator.init) this.visit(declarator.init, declarator);
    }
  }

  /** Declares the name of a function or class, and returns the scope that its parts see. */
  #named(node: DSXNode): Scope {
    const id = field<NodeOf<'Identifier'> | null>(node, 'id');
    if (!id) return this.scope;
    const scope = node.type.endsWith('Declaration') ? this.scope : childScope(this.scope, false);
    this.declareName(id, scope).isFunction = true;
    return scope;
  }

  #visitFunction(node: DSXNode): void {
    const parameters = childScope(this.#named(node), true);
    this.within(parameters, () => {
      for (const parameter of field<DSXNode[]>(node, 'params')) {
        this.#visitPattern(parameter, node, parameters);
      }
    });
    // A default value does not see the body's variables.
    const body = field<DSXNode>(node, 'body');
    this.within(childScope(parameters, true), () => this.visit(body, node));
  }

  #visitEnum(node: DSXNode): void {
    this.declareName(field(node, 'id'), this.scope);
    this.within(childScope(this.scope, false), () => {
      for (const member of field<DSXNode[]>(node, 'members')) {
        const id = field<DSXNode>(member, 'id');
        const initializer = field(member, 'initializer');
        if (id.type === 'Identifier') this.declareName(id, this.scope);
        if (initializer) this.visit(initializer, member);
      }
    });
  }

  /** Declares a pattern's names in `scope`. If there is no `scope`, records them as assignments. */
  #visitPattern(node: DSXNode, parent: DSXNode, scope?: Scope): void {
    field<DSXNode[] | undefined>(node, 'decorators')?.forEach((each) => this.visit(each, node));
    switch (node.type) {
      case 'Identifier':
        return scope
          ? void this.declareName(node, scope)
          : this.refer(node.name, node, parent, 'write');
      case 'ObjectPattern':
        return node.properties.forEach((each) => this.#visitPattern(each, node, scope));
      case 'ArrayPattern':
        return node.elements.forEach((each) => each && this.#visitPattern(each, node, scope));
      case 'Property':
        if (node.computed) this.visit(node.key, node);
        return this.#visitPattern(node.value, node, scope);
      case 'AssignmentPattern':
        // The parent is passed on, so that `{ a = 1 }` is still known as a shorthand.
        this.#visitPattern(node.left, parent, scope);
        return this.visit(node.right, node);
      case 'RestElement':
        return this.#visitPattern(node.argument, node, scope);
      case 'TSParameterProperty':
        return this.#visitPattern(field(node, 'parameter'), node, scope);
      case 'TSAsExpression':
      case 'TSNonNullExpression':
        return this.#visitPattern(field(node, 'expression'), node, scope);
      default:
        return this.visit(node, parent);
    }
  }
}
