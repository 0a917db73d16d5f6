import type { Code, Editor } from '../../text/code.ts';
import type { Reference } from '../3-analyze/model.ts';

/** Replaces a reference with the result of `write`. A shorthand property keeps its key. */
export function rename(editor: Editor, reference: Reference, write: () => Code): void {
  const { node, name, isShorthand } = reference;
  editor.replace(node, () => {
    const code = write();
    if (code === name) return node;
    return [
      isShorthand ? `${name}: ` : '',
      typeof code === 'string' ? { text: code, at: node.start } : code,
    ];
  });
}

export function member(object: string, name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? `${object}.${name}` : `${object}[${JSON.stringify(name)}]`;
}

/** `import { name as local } from 'specifier'`, where the name may be `*` or `default`. */
export function importAs(name: string, local: string, specifier: string, type?: string): string {
  const imported = /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
  const clause =
    name === '*' ? `* as ${local}` : name === 'default' ? local : `{ ${imported} as ${local} }`;
  const attributes = type ? ` with { type: ${JSON.stringify(type)} }` : '';
  return `import ${clause} from ${JSON.stringify(specifier)}${attributes};\n`;
}

export function isJson(specifier: string): boolean {
  return specifier.endsWith('.json');
}

/** Derives a component's name from its file name: `blog-post.dsx` becomes `BlogPost`. */
export function componentName(filename: string): string {
  const words =
    /[^/\\]*$/
      .exec(filename)![0]
      .replace(/\.\w+$/, '')
      .match(/[a-z\d]+/gi) ?? [];
  const name = words.map((word) => word[0]!.toUpperCase() + word.slice(1)).join('');
  return /^[A-Z]/.test(name) ? name : `Page${name}`;
}

export function isConstructorName(name: string): boolean {
  return /^[A-Z]/.test(name) && name in globalThis;
}

/** Hands out module-level names that the file does not use. */
export class Names {
  readonly #taken: Set<string>;
  readonly #tries = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken);
  }

  fresh(wanted: string): string {
    let name = wanted;
    let count = this.#tries.get(wanted) ?? 0;
    // A component named `Map` would hide the global that a value is built with.
    while (this.#taken.has(name) || isConstructorName(name)) name = `${wanted}$${++count}`;
    this.#tries.set(wanted, count);
    this.#taken.add(name);
    return name;
  }
}
