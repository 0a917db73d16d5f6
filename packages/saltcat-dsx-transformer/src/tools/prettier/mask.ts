import type { DSXNode, Marker, Program, Span } from '../../syntax/ast.ts';
import { contentOf, field, forEachChild, isMarker, isMarkup } from '../../syntax/nodes.ts';
import { lastAtMost } from '../../text/source.ts';

interface Edit extends Span {
  text: string;
  /** The marker, if this edit starts the function that replaces it. */
  marker?: Marker;
}

/** White space and comments, and then a marker's keyword. */
const KEYWORD = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*(#\w+)/y;

/**
 * Rewrites a DSX file as TSX that Prettier's own parser can read. Each marker becomes an async
 * function, which allows the same code inside. A semicolon is added between statements that only
 * the DSX parser could tell apart.
 */
export class Mask {
  readonly text: string;
  /** The markers, keyed by the offset in `text` of the function that replaces each one. */
  readonly markers = new Map<number, Marker>();
  readonly #source: string;
  readonly #edits: Edit[] = [];
  /** The edits, each with its offset in `text`. */
  readonly #placed: (Edit & { offset: number })[] = [];

  constructor(source: string, program: Program) {
    this.#source = source;
    this.#visitChildren(program);
    let text = '';
    let done = 0;
    for (const edit of this.#edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
      text += source.slice(done, edit.start);
      this.#placed.push({ ...edit, offset: text.length });
      if (edit.marker) {
        this.markers.set(text.length + edit.text.search(/async|\{async/), edit.marker);
      }
      text += edit.text;
      done = edit.end;
    }
    this.text = text + source.slice(done);
  }

  /** Maps a node's start in `text` to an offset in the `.dsx` file. */
  startOf(offset: number): number {
    const edit = this.#placed[lastAtMost(this.#placed, offset, (each) => each.offset)];
    if (!edit) return offset;
    const past = offset - edit.offset - edit.text.length;
    return past < 0 ? edit.start : edit.end + past;
  }

  /** Maps a node's end in `text` to an offset in the `.dsx` file. */
  endOf(offset: number): number {
    const edit = this.#placed[lastAtMost(this.#placed, offset - 1, (each) => each.offset)];
    return edit ? edit.end + Math.max(0, offset - edit.offset - edit.text.length) : offset;
  }

  #visitChildren(parent: DSXNode): void {
    forEachChild(parent, (node, key) => {
      if (isMarker(node)) this.#maskMarker(node, parent, key);
      else this.#visitChildren(node);
    });
    const statements = field<unknown>(parent, parent.type === 'SwitchCase' ? 'consequent' : 'body');
    if (
      parent.type !== 'ClassBody' &&
      parent.type !== 'TSInterfaceBody' &&
      Array.isArray(statements)
    ) {
      this.#separate(statements as DSXNode[]);
    }
  }

  #separate(statements: DSXNode[]): void {
    const startsMarkup = (node?: DSXNode): boolean =>
      node !== undefined &&
      node.type !== 'BlockStatement' &&
      '<#{'.includes(this.#source[node.start]!);
    statements.forEach((statement, index) => {
      const { end } = statement;
      if (this.#source[end - 1] === ';') return;
      if (startsMarkup(statement) || startsMarkup(statements[index + 1])) {
        this.#edits.push({ start: end, end, text: ';' });
      }
    });
  }

  #maskMarker(marker: Marker, parent: DSXNode, key: string): void {
    const { start, end } = marker;
    const edits = this.#edits;
    if (marker.type === 'PhaseBlock') {
      const content = contentOf(marker);
      const [open, close] = blockStandIn(parent, key);
      edits.push({ start, end: content.start, text: open, marker });
      this.#visitChildren(marker);
      edits.push({ start: content.end, end, text: close });
      return;
    }
    const braces = this.#source[start] === '{' ? 1 : 0;
    KEYWORD.lastIndex = start + braces;
    const keyword = KEYWORD.exec(this.#source)![1]!;
    const keywordEnd = KEYWORD.lastIndex;
    edits.push({ start, end: start + 1, text: '(async()=>(', marker });
    edits.push({ start: keywordEnd - keyword.length + 1 - braces, end: keywordEnd, text: ' ' });
    this.#visitChildren(marker);
    edits.push({ start: end - braces, end, text: '))' });
  }
}

function blockStandIn(parent: DSXNode, key: string): [open: string, close: string] {
  if (isMarkup(parent) || parent.type === 'JSXAttribute') return ['{async()=>{', '}}'];
  return isStatementPlace(parent, key) ? ['async function _(){', '}'] : ['(async()=>{', '})'];
}

/** True if the child under this key of a node is a statement. */
export function isStatementPlace({ type }: { type: string }, key: unknown): boolean {
  if (type === 'IfStatement' || type === 'SwitchCase') return key !== 'test';
  return key === 'body' && type !== 'ArrowFunctionExpression';
}
