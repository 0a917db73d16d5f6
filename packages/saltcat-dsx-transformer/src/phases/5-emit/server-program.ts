import type { Phase, Span } from '../../syntax/ast.ts';
import { staticString } from '../../syntax/nodes.ts';
import type { Code } from '../../text/code.ts';
import { requiredBy } from '../3-analyze/analyze.ts';
import type { Analysis, Binding, Reference, Site, Unit } from '../3-analyze/model.ts';
import { importAs, isJson, member } from '../shared/names.ts';
import { PhaseWriter, crossingBindings, isBareImport } from '../shared/phase-writer.ts';
import { declaration, globalsGuard, valuesIn } from '../shared/values.ts';
import type { Delivery } from '../shared/values.ts';

/**
 * Returns the server markers whose values are sent to the client. In the payload, one array of the
 * server variables follows them.
 */
export function sentUnits({ units }: Analysis): Unit[] {
  return units.filter(({ phase, hasValue }) => phase === 'server' && hasValue);
}

/** Writes the function that runs per request. It calls the host in `runtime/server/server-code.ts`. */
export class ServerProgram extends PhaseWriter {
  /** Static imports, so that a bundler sees all that server code loads. */
  readonly imports: Code[] = [];
  /** The specifiers of `imports`, and of each `import()` that has a string literal. */
  readonly specifiers = new Set<string>();
  readonly code: Code;
  readonly #locals = new Map<string, string>();
  readonly #compiled = new Map<Binding, string>();

  constructor(analysis: Analysis, delivery: Delivery, path: string) {
    super(analysis);
    const { $ } = this;
    const compiled = this.#writeCompiled(delivery);
    this.prepare(['server']);

    const where = ({ start }: Span): string => {
      const [line, column] = analysis.source.position(start);
      return JSON.stringify(`${path}:${line + 1}:${column + 1}`);
    };
    for (const { call, binding } of analysis.actions) {
      // Include the block's index, because two blocks may use the same name.
      const name = JSON.stringify(`${binding.unit!.index}.${binding.name}`);
      const opening = `${$}.action(${name}, ${where(binding.node)}, `;
      this.editor.replace(call, () => [opening, this.editor.copy(call), ')']);
    }
    const units = analysis.units.filter(({ phase }) => phase === 'server');
    const body = units.map((unit): Code => {
      const give = `${$}.give(${this.valueOf(unit)});\n`;
      const after = unit.hasValue ? { text: give, at: unit.node.start } : '';
      return [`${$}.at(${where(unit.node)});\n`, this.writeUnit(unit), after];
    });
    const bindings = crossingBindings(analysis, 'server', 'client').map((binding) => ({
      text: `[${JSON.stringify(binding.name)}, ${where(binding.node)}, ${this.read(binding, 'server')}], `,
      at: binding.node.start,
    }));
    this.code = [
      `async (${$}) => {\n`,
      [this.writeGlobals('server'), compiled, this.writeVariables(), body],
      [`${$}.giveTogether([`, bindings, ']);\n}'],
    ];
  }

  /**
   * Writes the build-time values inside the per-request function, so that one request cannot change
   * what the next one sees.
   */
  #writeCompiled(delivery: Delivery): Code {
    const { $ } = this;
    const guard = globalsGuard(this.analysis);
    const values = valuesIn(delivery);
    const code: Code[] = [];
    for (const index of new Set(values.flatMap(({ quotes }) => quotes))) {
      code.push(`const ${$}Quote${index} = (...holes) => ${$}.quote(${index}, holes);\n`);
    }
    for (const index of new Set(values.flatMap(({ refs }) => refs))) {
      code.push(`const ${$}Ref${index} = ${$}.quote("ref${index}", []);\n`);
    }
    for (const [unit, [value]] of delivery.units) {
      code.push(declaration([this.valueOf(unit)], guard(value!.code)));
    }
    for (const { bindings, value } of delivery.groups) {
      for (const binding of bindings) {
        this.#compiled.set(binding, `${$}Compiled${this.#compiled.size}`);
      }
      code.push(
        declaration(
          bindings.map((binding) => this.#compiled.get(binding)!),
          guard(value.code),
        ),
      );
    }
    return code;
  }

  protected override valueOf(unit: Unit): string {
    if (unit.phase === 'server') return super.valueOf(unit);
    return unit.hasValue ? `${this.$}Built${unit.index}` : '(void 0)';
  }

  protected override read(binding: Binding, phase: Phase): string {
    return this.#compiled.get(binding) ?? super.read(binding, phase);
  }

  protected override prepareReference(reference: Reference): void {
    const specifier = requiredBy(reference);
    if (specifier === undefined) return super.prepareReference(reference);
    const { parent } = reference;
    const loaded = this.#load(specifier, '*', parent);
    const text = isJson(specifier) ? loaded : `${this.$}.unwrap(${loaded})`;
    this.editor.replace(parent, () => ({ text, at: parent.start }));
  }

  protected readImport({ imported }: Binding): string {
    const { from, name } = imported!;
    return this.#load(String(from.source.value), name, from.source);
  }

  protected rewriteSite({ node }: Site): void {
    if (isBareImport(node)) {
      this.specifiers.add(String(node.source.value));
      this.imports.push([node, ';\n']);
    }
    const specifier = node.type === 'ImportExpression' ? staticString(node.source) : undefined;
    if (specifier === undefined) return;
    this.specifiers.add(specifier);
    if (!isJson(specifier)) return;
    const loaded = this.#load(specifier, '*', node);
    this.editor.replace(node, () => `globalThis.Promise.resolve(${loaded})`);
  }

  #load(specifier: string, name: string, { start }: Span): string {
    if (isJson(specifier) && name !== 'default') {
      const value = this.#load(specifier, 'default', { start, end: start });
      return name === '*' ? value : member(value, name);
    }
    const key = JSON.stringify([specifier, name]);
    let local = this.#locals.get(key);
    if (!local) {
      local = `${this.$}Import${this.#locals.size}`;
      this.#locals.set(key, local);
      this.specifiers.add(specifier);
      this.imports.push({
        text: importAs(name, local, specifier, isJson(specifier) ? 'json' : undefined),
        at: start,
      });
    }
    return local;
  }
}
