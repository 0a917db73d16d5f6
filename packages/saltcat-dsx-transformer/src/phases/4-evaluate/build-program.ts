import type { Phase, Span } from '../../syntax/ast.ts';
import type { Code } from '../../text/code.ts';
import type { Analysis, Binding, ImportDeclaration, Site } from '../3-analyze/model.ts';
import { member } from '../shared/names.ts';
import { PhaseWriter, crossingBindings, isBareImport } from '../shared/phase-writer.ts';
import type { Slot } from '../shared/values.ts';

/**
 * Writes the function that runs at build time. That function calls the `host` object in
 * `worker/run.ts`.
 */
export class BuildProgram extends PhaseWriter {
  readonly slots: Slot[] = [];
  /**
   * The positions in the source that the program reports as it runs, so that a timeout can say
   * where it stopped.
   */
  readonly steps: { start: number; phase: Phase }[] = [];
  /**
   * The program's code. It contains no source positions, so editing client code does not change it.
   */
  readonly code: Code;
  readonly #modules = new Map<ImportDeclaration, string>();
  readonly #imports: Record<Phase, Map<ImportDeclaration, Set<string>>> = {
    compile: new Map(),
    server: new Map(),
  };

  constructor(analysis: Analysis, phases: Phase[]) {
    super(analysis);
    this.prepare(phases);
    // Writing a phase's results can use more imports, so write the imports last.
    const bodies = phases.map((phase) => this.#writePhase(phase));
    const imports = phases.map((phase) => this.#writeImports(phase));
    const modules = [...this.#modules.values()];
    this.code = [
      `(async function (${this.$}) {\n'use strict';\n`,
      this.writeVariables(),
      modules.length > 0 ? `let ${modules.join(', ')};\n` : '',
      phases.map((phase, index) => [
        '{\n',
        this.writeGlobals(phase),
        imports[index]!,
        bodies[index]!,
        '}\n',
      ]),
      '})',
    ];
  }

  #writePhase(phase: Phase): Code {
    const { $, analysis } = this;
    const code: Code[] = [];
    for (const unit of analysis.units) {
      if (unit.phase !== phase) continue;
      code.push(this.#writeStep(unit.node, phase), this.writeUnit(unit));
      if (!unit.hasValue || unit.host === phase) continue;
      const slot = this.slots.push({ to: unit.host as Slot['to'], unit }) - 1;
      const isSpliced = unit.position === 'root' || unit.position === 'child';
      code.push(`${$}.give(${slot}, ${this.valueOf(unit)}, ${isSpliced});\n`);
    }
    for (const to of ['server', 'client'] as const) {
      const entries = crossingBindings(analysis, phase, to).map((binding) => ({
        text: `[${this.slots.push({ to, binding }) - 1}, ${this.read(binding, phase)}], `,
        at: binding.node.start,
      }));
      if (entries.length > 0) code.push(`${$}.giveTogether([`, entries, ']);\n');
    }
    return code;
  }

  #writeImports(phase: Phase): Code {
    return [...this.#imports[phase]]
      .sort(([a], [b]) => a.start - b.start)
      .map(([from, names]) => {
        const request = `${JSON.stringify(from.source.value)}, ${JSON.stringify([...names])}`;
        const load = `${this.#moduleOf(from)} = await ${this.$}.link(${request});\n`;
        return { text: this.#writeStep(from.source, phase) + load, at: from.source.start };
      });
  }

  #moduleOf(from: ImportDeclaration): string {
    if (!this.#modules.has(from)) this.#modules.set(from, `${this.$}Import${this.#modules.size}`);
    return this.#modules.get(from)!;
  }

  #writeStep({ start }: Span, phase: Phase): string {
    return `${this.$}.at(${this.steps.push({ start, phase }) - 1});\n`;
  }

  #namesFrom(from: ImportDeclaration, phase: Phase): Set<string> {
    const names = this.#imports[phase].get(from) ?? new Set<string>();
    this.#imports[phase].set(from, names);
    return names;
  }

  protected readImport({ imported }: Binding, phase: Phase): string {
    const { from, name } = imported!;
    this.#namesFrom(from, phase).add(name);
    return member(this.#moduleOf(from), name);
  }

  protected rewriteSite({ node, phase }: Site): void {
    const keyword = { start: node.start, end: node.start + 'import'.length };
    if (isBareImport(node)) this.#namesFrom(node, phase);
    else if (
      node.type === 'ImportExpression' ||
      (node.type === 'MetaProperty' && node.meta.name === 'import')
    ) {
      const text = node.type === 'ImportExpression' ? `${this.$}.import` : this.$;
      this.editor.replace(keyword, () => ({ text, at: node.start }));
    }
  }
}
