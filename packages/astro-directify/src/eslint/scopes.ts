// Corrects ESLint's scope analysis. In `<p d:for="x in xs">{x}</p>`, ESLint would report `x` as
// undefined and `xs` as unused. Tested with ESLint 10 and eslint-plugin-astro 3.2.3. This can go
// only if that plugin's parser learns about directives.
import type { Span } from '../core/output.ts';
import { isDirective } from '../core/scan.ts';
import { SourceFile } from '../core/source-file.ts';
import { readNames } from './declarations.ts';
import type { Use, Written } from './declarations.ts';

interface Node {
  type: string;
  range: [number, number];
  [field: string]: unknown;
}

interface Reference {
  identifier: Node;
  resolved: Variable | null;
  isRead(): boolean;
  isWrite(): boolean;
}

interface Variable {
  identifiers: Node[];
  references: Reference[];
  eslintUsed?: boolean;
}

interface Scope {
  block: Node;
  upper: Scope | null;
  set: Map<string, Variable>;
  references: Reference[];
  through: Reference[];
}

/** The parts of a parser's result that this file uses. */
export interface Parsed {
  ast: Node;
  visitorKeys: Record<string, string[]>;
  scopeManager: { scopes: Scope[] };
}

/** An element that declares names. */
interface Declaring {
  span: Span;
  outside: Span[];
}

const spanOf = ({ range: [start, end] }: Node): Span => ({ start, end });
const contains = ({ start, end }: Span, offset: number): boolean => start <= offset && offset < end;

function directivesOf(element: Node, code: string): Written[] {
  const attributes =
    element.type === 'JSXElement' ? ((element.openingElement as Node).attributes as Node[]) : [];
  return attributes.flatMap((attribute) => {
    const [, name, equals = '', mark] =
      /^([^\s=]+)(\s*=\s*)(["'{])/.exec(code.slice(...attribute.range)) ?? [];
    if (!isDirective(name)) return [];
    const span = {
      start: attribute.range[0] + name.length + equals.length + 1,
      end: attribute.range[1] - 1,
    };
    return { name, span, text: code.slice(span.start, span.end), isQuoted: mark !== '{' };
  });
}

/**
 * Stops `no-unsafe-optional-chaining` from reporting `d:for={x in a?.b}`. JavaScript's `in` throws
 * on undefined, but a loop does not.
 */
function allowNullSource(attribute: Node, code: string): void {
  if (!code.startsWith('d:for', attribute.range[0])) return;
  const loop = (attribute.value as Node | null)?.expression as Node | undefined;
  const source = loop?.right as Node | undefined;
  if (loop && source?.type === 'ChainExpression') loop.right = source.expression;
}

/** Creates a reference for a variable in a quoted value, which ESLint's parser treated as text. */
function toReference(
  { name, start, end, isWrite = false }: Use,
  resolved: Variable | null,
  parent: Node,
  from: Scope,
  file: SourceFile,
): Reference {
  const position = (offset: number): object => ({
    ...file.position(offset),
    line: file.position(offset).line + 1,
  });
  const identifier: Node = {
    type: 'Identifier',
    name,
    parent,
    range: [start, end],
    loc: { start: position(start), end: position(end) },
  };
  const kinds = {
    isRead: () => true,
    isReadOnly: () => !isWrite,
    isWrite: () => isWrite,
    isWriteOnly: () => false,
    isReadWrite: () => isWrite,
  };
  return Object.assign({ identifier, resolved }, kinds, {
    from,
    isValueReference: true,
    isTypeReference: false,
  });
}

export function correctScopes(
  { ast, visitorKeys, scopeManager: { scopes } }: Parsed,
  code: string,
): void {
  const file = new SourceFile(code, '');
  const declaring = new Map<string, Declaring[]>();

  /**
   * True if the name refers to a directive's variable here, and no inner declaration shadows it.
   */
  function isDeclaredByDirective(
    name: string,
    offset: number,
    variable: Variable | null | undefined,
  ): boolean {
    const declaredAt = variable?.identifiers[0]?.range[0] ?? -1;
    return !!declaring
      .get(name)
      ?.some(
        ({ span, outside }) =>
          contains(span, offset) &&
          !contains(span, declaredAt) &&
          !outside.some((each) => contains(each, offset)),
      );
  }

  function resolve(use: Use, element: Node): void {
    const around = scopes.filter(
      ({ block, upper }) => !upper?.upper || contains(spanOf(block), use.start),
    );
    const variable = around.findLast(({ set }) => set.has(use.name))?.set.get(use.name);
    if (isDeclaredByDirective(use.name, use.start, variable)) return;
    const reference = toReference(use, variable ?? null, element, around.at(-1)!, file);
    (variable?.references ?? scopes[0]!.through).push(reference);
    if (variable) variable.eslintUsed = true;
  }

  const written = new Set(scopes.flatMap(({ references, through }) => [...references, ...through]));
  const controlled: Span[] = [];
  const pending = [ast];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const directives = directivesOf(node, code);
    if (directives.length > 0) controlled.push(spanOf(node));
    if (node.type === 'JSXAttribute') allowNullSource(node, code);
    const { declared, uses } = readNames(directives);
    for (const use of uses) resolve(use, node);
    for (const { name, outside } of declared) {
      declaring.set(name, [...(declaring.get(name) ?? []), { span: spanOf(node), outside }]);
    }
    for (const key of visitorKeys[node.type] ?? []) {
      for (const child of [node[key]].flat()) if (child) pending.push(child as Node);
    }
  }

  // ESLint does not know that an element repeats, so `no-useless-assignment` would report `{n++}`.
  // It also mistakes a d:let that shadows a variable for an assignment to that variable.
  const isControlledWrite = (reference: Reference): boolean =>
    reference.isWrite() && controlled.some((span) => contains(span, reference.identifier.range[0]));
  const reassigned = scopes
    .flatMap(({ set }) => [...set.values()])
    .filter(({ references }) => references.some(isControlledWrite));

  const isBound = (reference: Reference): boolean =>
    written.has(reference) &&
    isDeclaredByDirective(
      reference.identifier.name as string,
      reference.identifier.range[0],
      reference.resolved,
    );
  const dropBound = (references: Reference[]): void => {
    const kept = references.filter((reference) => !isBound(reference));
    references.length = 0;
    for (const reference of kept) references.push(reference);
  };
  for (const { through, references, set } of scopes) {
    [through, references, ...Array.from(set.values(), (variable) => variable.references)].forEach(
      dropBound,
    );
  }

  // `no-useless-assignment` skips a variable that is marked as used.
  for (const variable of reassigned) {
    if (variable.references.some((each) => each.isRead())) variable.eslintUsed = true;
  }
}
