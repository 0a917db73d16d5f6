import type { DSXNode, Program } from '../../syntax/ast.ts';
import { withoutTypes } from '../../syntax/nodes.ts';

const STYLES = 'css|less|sass|scss|styl|stylus|pcss|postcss|sss';
const IMAGES = 'apng|avif|bmp|cur|gif|ico|jfif|jpe?g|jxl|png|svg|webp';
const MEDIA = 'aac|flac|m4a|mov|mp3|mp4|ogg|opus|vtt|wav|webm|eot|otf|ttf|woff2?|pdf|webmanifest';
const ASSET_FILE = new RegExp(String.raw`\.(${STYLES}|${IMAGES}|${MEDIA})$`, 'i');

/** Whether an import gives class names or a URL, which mean nothing unless the client's build has the file. */
export function isAsset(specifier: string): boolean {
  const [file = '', query] = specifier.split('?');
  const flags = new URLSearchParams(query);
  return flags.has('url') || (ASSET_FILE.test(file) && !flags.has('raw') && !flags.has('inline'));
}

/** The names that the top of a file imports from styles and assets. */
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
  holes: { node: DSXNode; isTest: boolean }[];
}

/**
 * Splits an expression that names an asset: `styles.row`, `styles[kind]`, a template or a sum of such,
 * or a choice between such. Gives nothing if a part would have to be evaluated out of its turn.
 */
export function splitAtAssets(
  root: DSXNode,
  isAssetName: (name: string) => boolean,
): Split | undefined {
  const split = (typed: DSXNode): Split => {
    const node = withoutTypes(typed);
    const whole: Split = { assets: [], holes: [{ node, isTest: false }] };
    const joined = (parts: Split[]): Split => {
      const assets = parts.flatMap((part) => part.assets);
      return assets.length > 0 ? { assets, holes: parts.flatMap((part) => part.holes) } : whole;
    };
    const choice = (test: DSXNode, branches: DSXNode[]): Split => {
      const parts = branches.map(split);
      if (parts.some(({ holes }) => holes.length > 0)) return whole;
      return joined([{ assets: [], holes: [{ node: test, isTest: true }] }, ...parts]);
    };
    switch (node.type) {
      case 'Identifier':
        if (node.name === 'undefined') return { assets: [], holes: [] };
        return isAssetName(node.name) ? { assets: [node], holes: [] } : whole;
      case 'Literal':
        return { assets: [], holes: [] };
      case 'MemberExpression': {
        const object = split(node.object);
        if (object.assets.length === 0) return whole;
        return node.computed ? joined([object, split(node.property)]) : object;
      }
      case 'TemplateLiteral':
        return joined(node.expressions.map(split));
      case 'BinaryExpression':
        return node.operator === '+' ? joined([split(node.left), split(node.right)]) : whole;
      case 'ConditionalExpression':
        return choice(node.test, [node.consequent, node.alternate]);
      default:
        return whole;
    }
  };
  const result = split(root);
  return result.assets.length > 0 ? result : undefined;
}

/** Whether an expression is an asset's name, or a fixed property of one. */
export function isAssetPath(typed: DSXNode, isAssetName: (name: string) => boolean): boolean {
  const node = withoutTypes(typed);
  if (node.type === 'Identifier') return isAssetName(node.name);
  return (
    node.type === 'MemberExpression' && !node.computed && isAssetPath(node.object, isAssetName)
  );
}
