import { Lexer, isAlias, isMap, isScalar, isSeq, parseAllDocuments } from 'yaml';
import type { ParsedNode, YAMLError, YAMLMap } from 'yaml';
import type { BigfigError } from '../errors.ts';
import { MAX_DEPTH, MAX_VALUES, MAX_YAML_TOKENS } from '../limits.ts';
import {
  badMerge,
  complexKey,
  duplicateKey,
  severalDocuments,
  syntax,
  tooDeep,
  tooManyValues,
  unknownAlias,
  unquotedVariable,
  yamlTooLarge,
} from '../messages.ts';
import { Mapping } from './file.ts';
import type { Node, SourceFile } from './file.ts';

function checkSize(file: SourceFile): void {
  const tokens = new Lexer().lex(file.text);
  for (let count = 1; !tokens.next().done; count++) {
    if (count > MAX_YAML_TOKENS) throw file.locate(yamlTooLarge());
  }
}

/**
 * Matches the parts of the parser's messages that quote the file, which can contain secrets. For
 * example, the message for `a: !secret` repeats the tag. This follows the wording of yaml 2.9.1,
 * and can go only if that library offers messages without the source text.
 */
const QUOTED_SOURCE =
  /(?<=\w): .*|(?<=escape sequence|directive|plain scalar) .*|(?<=The|so) !\S*/s;

function toError({ code, message, pos: [offset] }: YAMLError, text: string): BigfigError {
  if (code === 'RESOURCE_EXHAUSTION') return tooDeep([]);
  if (text.startsWith('${', offset - 1)) return unquotedVariable();
  return syntax(`${message.replace(QUOTED_SOURCE, '')}.`);
}

/**
 * Returns the file's only document, if it has one. A `---` with nothing after it does not count as
 * a second document.
 */
function parseDocument(file: SourceFile): ParsedNode | undefined {
  checkSize(file);
  // In yaml 2.9.1, `uniqueKeys` takes quadratic time on a mapping with many keys. So `readMapping`
  // finds repeated keys instead. That check can go once the library's is linear.
  const documents = parseAllDocuments(file.text, { uniqueKeys: false, prettyErrors: false });
  const [problem] = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings]);
  if (problem) throw file.locate(toError(problem, file.text), problem.pos[0]);
  const [first, second] = documents.flatMap(({ contents }) =>
    !contents || (isScalar(contents) && contents.value === null) ? [] : contents,
  );
  if (second) throw file.locate(severalDocuments(), second.range[0]);
  return first;
}

/**
 * Parses YAML 1.2 with anchors and `<<`. An alias shares the nodes of its anchor, so aliases use no
 * extra memory here.
 */
export function parseYaml(file: SourceFile): Node {
  const anchors = new Map<string, unknown>();
  let mergedKeys = 0;

  function mergeInto(mapping: Mapping, content: unknown, offset: number): void {
    const sources = Array.isArray(content) ? content.map((item: Node) => item.content) : [content];
    for (const source of sources) {
      if (!(source instanceof Mapping)) throw file.locate(badMerge(), offset);
      mergedKeys += source.size;
      if (mergedKeys > MAX_VALUES) throw file.locate(tooManyValues([]), offset);
      for (const [key, node] of source) if (!mapping.has(key)) mapping.set(key, node);
    }
  }

  function readMapping({ items }: YAMLMap.Parsed, depth: number): Mapping {
    const mapping = new Mapping();
    const written = new Set<string>();
    for (const { key, value } of items) {
      const offset = key.range[0];
      const keyContent = readContent(key, depth);
      if (typeof keyContent === 'object' && !isScalar(key)) throw file.locate(complexKey(), offset);
      // Use the key's source text, so that the key `1.10` does not become `1.1`.
      const name = isScalar(key) ? key.source : String(keyContent);
      const content = readContent(value, depth);
      if (name === '<<' && isScalar(key) && key.type === 'PLAIN') {
        mergeInto(mapping, content, offset);
        continue;
      }
      if (written.has(name)) throw file.locate(duplicateKey(name), offset);
      written.add(name);
      mapping.set(name, { offset, content });
    }
    return mapping;
  }

  function readContent(node: ParsedNode | null | undefined, depth: number): unknown {
    if (!node) return null;
    if (depth > MAX_DEPTH) throw file.locate(tooDeep([]), node.range[0]);
    if (isAlias(node)) {
      if (!anchors.has(node.source)) throw file.locate(unknownAlias(), node.range[0]);
      return anchors.get(node.source);
    }
    let content: unknown;
    if (isMap(node)) content = readMapping(node, depth + 1);
    else if (isSeq(node)) {
      content = node.items.map((item) => ({
        offset: item.range?.[0] ?? node.range[0],
        content: readContent(item, depth + 1),
      }));
    } else {
      content = node.value;
      if (typeof content === 'number') file.warnIfRounded(node.source, node.range[0]);
    }
    if (node.anchor) anchors.set(node.anchor, content);
    return content;
  }

  const root = parseDocument(file);
  return { offset: root?.range[0] ?? 0, content: readContent(root, 0) };
}
