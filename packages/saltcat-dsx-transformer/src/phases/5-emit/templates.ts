import type { ModuleRef, Serialized } from '../../executor/protocol.ts';
import { problems } from '../../messages.ts';
import { join } from '../../text/code.ts';
import type { Code, Editor } from '../../text/code.ts';
import type { Analysis, Hole, Quote, Scope } from '../3-analyze/model.ts';
import { reaches } from '../3-analyze/resolve-name.ts';
import { importAs } from '../shared/names.ts';
import { globalsGuard } from '../shared/values.ts';

/**
 * Writes a template for each piece of phase JSX: a client function that takes the holes' values and
 * returns the elements. Only the templates that a value uses are written, so JSX in a branch that
 * compile code did not take is left out.
 */
export class Templates {
  /** The imports of `dsx.ref`, and the templates that need only the module's scope. */
  readonly hoisted: Code[] = [];
  readonly #written = new Set<string>();
  readonly #analysis: Analysis;
  readonly #editor: Editor;
  readonly #refs: ModuleRef[];
  readonly #serverEnabled: boolean;
  readonly #guard: (code: string) => string;

  constructor(analysis: Analysis, editor: Editor, refs: ModuleRef[], serverEnabled: boolean) {
    this.#analysis = analysis;
    this.#editor = editor;
    this.#refs = refs;
    this.#serverEnabled = serverEnabled;
    this.#guard = globalsGuard(analysis);
    for (const { holes, omitted } of analysis.quotes) {
      holes.forEach((hole, index) => editor.replace(hole.node, () => this.#fill(hole, index)));
      for (const span of omitted) editor.replace(span, () => '');
    }
  }

  /**
   * True if a template uses a variable that exists only inside a function, so it cannot be hoisted.
   */
  isLocal(index: number): boolean {
    const { moduleScope, quotes } = this.#analysis;
    return quotes[index]!.outer.some(({ binding }) =>
      binding?.isShared
        ? binding.stage === 'server' && this.#serverEnabled
        : binding !== undefined && binding.scope !== moduleScope,
    );
  }

  /** Returns a build-time value as an expression for use in `scope`, at `offset`. */
  value({ code, quotes, refs }: Serialized, scope: Scope, offset: number): Code {
    const expression = { text: this.#guard(code), at: offset };
    refs.forEach((index) => this.ref(index));
    const local = quotes.filter((index) => this.isLocal(index));
    for (const index of quotes) if (!this.isLocal(index)) this.quote(index, scope, offset);
    if (local.length === 0) return expression;
    const names = local.map((index) => `${this.#analysis.prefix}Quote${index}`).join(', ');
    const functions = local.map((index) => this.quote(index, scope, offset));
    return [`((${names}) => (`, expression, '))(', join(functions, ', '), ')'];
  }

  /** Returns a template as an expression for use in `scope`. */
  quote(index: number, scope: Scope, offset: number): Code {
    const analysis = this.#analysis;
    const quote = analysis.quotes[index]!;
    if (this.isLocal(index)) {
      const lost = quote.outer.find((reference) => !reaches(reference, scope, analysis));
      if (!lost) return [`(${this.#parameters(quote)}) => `, this.#editor.copy(quote.node)];
      const { source } = analysis;
      throw source.error(problems.outOfReach(lost.name, source.line(lost.node.start)), offset);
    }
    return this.hoist(`${analysis.prefix}Quote${index}`, (name) => [
      [
        `function ${name}(${this.#parameters(quote)}) { return `,
        this.#editor.copy(quote.node),
        '; }\n',
      ],
    ]);
  }

  ref(index: number): string {
    const { name, specifier } = this.#refs[index]!;
    return this.hoist(`${this.#analysis.prefix}Ref${index}`, (local) =>
      importAs(name, local, specifier),
    );
  }

  /** Writes a module-level declaration the first time that its name is asked for. */
  hoist(name: string, write: (name: string) => Code): string {
    if (!this.#written.has(name)) {
      this.#written.add(name);
      const code = write(name);
      this.hoisted.push(code);
    }
    return name;
  }

  #parameters({ holes, captures }: Quote): string {
    const names = holes.map((_, index) => `${this.#analysis.prefix}${index}`);
    return [...names, ...captures.map(({ name }) => name)].join(', ');
  }

  #fill({ node, isBraced, shorthand }: Hole, index: number): Code {
    const name = `${node.type === 'JSXSpreadChild' ? '...' : ''}${this.#analysis.prefix}${index}`;
    if (shorthand) return { text: `${shorthand}: ${name}`, at: node.start };
    return { text: isBraced ? `{${name}}` : name, at: node.start };
  }
}
