import type { DSXNode, Program } from '../../syntax/ast.ts';
import { withoutTypes } from '../../syntax/nodes.ts';
import type { Hole } from './model.ts';

const STYLES = 'css|less|sass|scss|styl|stylus|pcss|postcss|sss';
const IMAGES = 'apng|avif|bmp|cur|gif|ico|jfif|jpe?g|jxl|png|svg|webp';
const MEDIA = 'aac|flac|m4a|mov|mp3|mp4|ogg|opus|vtt|wav|webm|eot|otf|ttf|woff2?|pdf|webmanifest';
const ASSET_FILE = new RegExp(String.raw`\.(${STYLES}|${IMAGES}|${MEDIA})$`, 'i');

/**
 * True if an import provides class names or a URL. Those work only if the client's build includes
 * the file.
 */
export function isAsset(specifier: string): boolean {
  const [file = '', query] = specifier.split('?');
  const flags = new URLSearchParams(query);
  return flags.has('url') || (ASSET_FILE.test(file) && !flags.has('raw') && !flags.has('inline'));
}

/** Returns the names that the file's top-level imports take from stylesheets and assets. */
export function assetNames({ body }: Program): Set<string> {
  return new Set(
    body.flatMap((node) =>
      node.type === 'ImportDeclaration' && isAsset(String(node.source.value))
        ? node.specifiers.map(({ local }) => local.name)
        : [],
    ),
  );
}

/** An expression of phase JSX, split into what stays client code and what the phase evaluates. */
export interface Split {
  /** The identifiers that name assets. */
  assets: DSXNode[];
  holes: Pick<Hole, 'node' | 'isTest' | 'shorthand'>[];
}

/** Globals that mean the same in every phase, as in `[styles.a, extra].filter(Boolean)`. */
const CONSTANTS = new Set(['undefined', 'Boolean']);

function merge(parts: Split[]): Split {
  return {
    assets: parts.flatMap((part) => part.assets),
    holes: parts.flatMap((part) => part.holes),
  };
}

/**
 * Splits an expression that uses an asset, such as `styles[kind]` or `[styles.a, extra].join(' ')`.
 * Returns undefined if the expression calls a phase function, or if a hole would be evaluated
 * conditionally.
 */
export function splitAtAssets(
  root: DSXNode,
  isAssetName: (name: string) => boolean,
): Split | undefined {
  const splitTest = (test: DSXNode): Split => {
    const parts = split(test);
    return parts.assets.length > 0 ? parts : { assets: [], holes: [{ node: test, isTest: true }] };
  };

  /** An item of an array, an object or an argument list. */
  const splitItem = (item: DSXNode | null): Split => {
    if (item === null) return merge([]);
    if (item.type === 'SpreadElement') return split(item.argument);
    if (item.type !== 'Property') return split(item);
    const { key, value, computed, shorthand } = item;
    if (shorthand && key.type === 'Identifier' && !isAssetName(key.name)) {
      return { assets: [], holes: [{ node: value, shorthand: key.name }] };
    }
    return merge(computed ? [split(key), split(value)] : [split(value)]);
  };

  const split = (typed: DSXNode): Split => {
    const node = withoutTypes(typed);
    const whole: Split = { assets: [], holes: [{ node }] };
    const joined = (parts: Split[]): Split => {
      const merged = merge(parts);
      return merged.assets.length > 0 ? merged : whole;
    };
    const choice = (first: Split, branches: DSXNode[]): Split => {
      const rest = merge(branches.map(split));
      return rest.holes.length > 0 ? whole : joined([first, rest]);
    };
    const applied = (target: DSXNode, operands: DSXNode[]): Split => {
      const first = split(target);
      return first.assets.length > 0 ? merge([first, ...operands.map(splitItem)]) : whole;
    };
    switch (node.type) {
      case 'Identifier':
        if (CONSTANTS.has(node.name)) return merge([]);
        return isAssetName(node.name) ? { assets: [node], holes: [] } : whole;
      case 'Literal':
        return merge([]);
      case 'ChainExpression':
        return joined([split(node.expression)]);
      case 'MemberExpression':
        return applied(node.object, node.computed ? [node.property] : []);
      case 'CallExpression':
        return applied(node.callee, node.arguments);
      case 'TemplateLiteral':
        return joined(node.expressions.map(split));
      case 'ArrayExpression':
        return joined(node.elements.map(splitItem));
      case 'ObjectExpression':
        return node.properties.some(isMethod) ? whole : joined(node.properties.map(splitItem));
      case 'UnaryExpression':
        return joined([split(node.argument)]);
      case 'BinaryExpression':
        return joined([split(node.left), split(node.right)]);
      case 'LogicalExpression':
        return choice((node.operator === '&&' ? splitTest : split)(node.left), [node.right]);
      case 'ConditionalExpression':
        return choice(splitTest(node.test), [node.consequent, node.alternate]);
      default:
        return whole;
    }
  };
  const result = split(root);
  return result.assets.length > 0 ? result : undefined;
}

function isMethod(node: DSXNode): boolean {
  return node.type === 'Property' && (node.method || node.kind !== 'init');
}

/** True for an asset such as `icon`, or a fixed property of one such as `styles.row`. */
export function isAssetPath(typed: DSXNode, isAssetName: (name: string) => boolean): boolean {
  const node = withoutTypes(typed);
  if (node.type === 'Identifier') return isAssetName(node.name);
  return (
    node.type === 'MemberExpression' && !node.computed && isAssetPath(node.object, isAssetName)
  );
}
