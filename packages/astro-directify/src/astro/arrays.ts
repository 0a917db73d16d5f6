import { walk } from '../core/ast.ts';
import type { AstroRoot, Node } from '../core/ast.ts';
import { boundNames, innerNames } from '../core/names.ts';
import { isDirective } from '../core/scan.ts';
import { nameOf } from './elements.ts';

/** What is known about a value. `nullable` means an array, `null` or `undefined`. */
type Kind = 'array' | 'nullable' | undefined;

/** The kind of each d:for's source, keyed by `:line:column`. Unknown types have no entry. */
export type ArrayKinds = Map<string, Kind | 'other'>;

const MAKES_ARRAY = /^(Object\.(keys|values|entries)|Array\.(from|of))$/;
const KEEPS_ARRAY = /^(concat|filter|flat|flatMap|map|reverse|slice|sort|toReversed|toSorted)$/;

function kindOfType(type: Node | null | undefined): Kind {
  if (type?.type === 'TSArrayType') return 'array';
  if (
    type?.type === 'TSTypeAnnotation' ||
    (type?.type === 'TSTypeOperator' && type.operator === 'readonly')
  ) {
    return kindOfType(type.typeAnnotation);
  }
  const isGeneric =
    type?.type === 'TSTypeReference' &&
    type.typeName.type === 'Identifier' &&
    /^(Readonly)?Array$/.test(type.typeName.name);
  return isGeneric ? 'array' : undefined;
}

/** The props that `interface Props` or `type Props` declares as arrays. */
function arrayProps(statements: Node[]): Map<string, Kind> {
  const members = statements.flatMap((node) => {
    if (node.type === 'TSInterfaceDeclaration' && node.id.name === 'Props') return node.body.body;
    const isAlias = node.type === 'TSTypeAliasDeclaration' && node.id.name === 'Props';
    return isAlias && node.typeAnnotation.type === 'TSTypeLiteral'
      ? node.typeAnnotation.members
      : [];
  });
  const props = new Map<string, Kind>();
  for (const member of members) {
    if (member.type !== 'TSPropertySignature' || member.key.type !== 'Identifier') continue;
    if (kindOfType(member.typeAnnotation)) {
      props.set(member.key.name, member.optional ? 'nullable' : 'array');
    }
  }
  return props;
}

/** Returns every name that the template may declare. Each could shadow a frontmatter constant. */
function templateNames({ body }: AstroRoot, source: string): Set<string> {
  const names = new Set(body.flatMap((node) => [...innerNames(node)]));
  for (const top of body) {
    walk(top, (node) => {
      if (node.type !== 'JSXAttribute' || !node.value || !isDirective(nameOf(node))) return;
      const text = source.slice(node.value.start, node.value.end);
      const declaring =
        nameOf(node) === 'd:for'
          ? /^[^]*[\s)\]}](?=in\b|of\b)/.exec(text)?.[0]
          : nameOf(node) === 'd:let' && text;
      for (const [name] of (declaring || '').matchAll(/[\p{ID_Continue}$]+/gu)) names.add(name);
    });
  }
  return names;
}

/**
 * Returns a function that tells whether an expression is an array, judging by this file alone.
 * `eject` uses it when TypeScript is missing or does not know the type.
 */
export function findArrays(root: AstroRoot, source: string): (node: Node) => Kind {
  const textOf = ({ start, end }: Node): string => source.slice(start, end);
  const constants = new Map<string, Kind>();

  function kindOf(node: Node | null | undefined): Kind {
    if (node?.type === 'Identifier') return constants.get(node.name);
    if (node?.type === 'ArrayExpression') return node.elements.includes(null) ? undefined : 'array';
    if (
      node?.type === 'ParenthesizedExpression' ||
      node?.type === 'TSSatisfiesExpression' ||
      node?.type === 'TSAsExpression'
    ) {
      return kindOf(node.expression);
    }
    const call = node?.type === 'AwaitExpression' ? node.argument : node;
    if (call?.type !== 'CallExpression') return undefined;
    const { callee } = call;
    if (callee.type === 'Identifier') {
      return call !== node && callee.name === 'getCollection' && source.includes('astro:content')
        ? 'array'
        : undefined;
    }
    if (callee.type !== 'MemberExpression' || callee.computed) return undefined;
    const { object, property } = callee;
    const makes =
      object.type === 'Identifier' && MAKES_ARRAY.test(`${object.name}.${property.name}`);
    return makes || (KEEPS_ARRAY.test(property.name) && kindOf(object) === 'array')
      ? 'array'
      : undefined;
  }

  const statements = root.frontmatter.program.body.map(
    (node) => (node.type === 'ExportNamedDeclaration' && node.declaration) || node,
  );
  const props = arrayProps(statements);
  const declarators = statements.flatMap((node) =>
    node.type === 'VariableDeclaration' && node.kind === 'const' ? node.declarations : [],
  );
  for (const { id, init } of declarators) {
    if (id.type === 'Identifier') {
      constants.set(id.name, kindOf(init) ?? kindOfType(id.typeAnnotation));
    }
    if (id.type !== 'ObjectPattern' || !init || textOf(init) !== 'Astro.props') continue;
    for (const property of id.properties) {
      if (property.type !== 'Property' || !property.shorthand) continue;
      const [name] = boundNames(property) as [string];
      const { value } = property;
      const declared = props.get(name);
      constants.set(
        name,
        declared && value.type === 'AssignmentPattern' ? kindOf(value.right) : declared,
      );
    }
  }
  for (const name of templateNames(root, source)) constants.delete(name);
  return kindOf;
}
