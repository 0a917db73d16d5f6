import { join } from '../../text/code.ts';
import type { Code, Editor } from '../../text/code.ts';
import { crosses } from '../3-analyze/model.ts';
import type { Analysis, Binding, Reference, Unit } from '../3-analyze/model.ts';
import { Names, rename } from '../shared/names.ts';
import { crossingBindings } from '../shared/phase-writer.ts';
import { declaration } from '../shared/values.ts';
import type { Delivery, Group } from '../shared/values.ts';
import { sentUnits } from './server-program.ts';
import type { Templates } from './templates.ts';

/** Writes values into client code, in place of markers and of references to a block's variables. */
export class Crossings {
  readonly names: Names;
  /** Build-time constants, for the top of the module. */
  readonly constants: Code[] = [];
  /** The local names of the bindings that arrive from the server, in the order they are sent. */
  readonly received: string[];
  readonly #analysis: Analysis;
  readonly #templates: Templates;
  readonly #delivery: Delivery;
  readonly #mayAddFragments: boolean;
  readonly #sent: Map<Unit, number>;
  readonly #locals = new Map<Binding, string>();
  readonly #groups = new Map<Binding, Group>();
  readonly #declared = new Set<Group>();

  constructor(
    analysis: Analysis,
    editor: Editor,
    templates: Templates,
    delivery: Delivery,
    { serverEnabled, mayAddFragments }: { serverEnabled: boolean; mayAddFragments: boolean },
  ) {
    this.#mayAddFragments = mayAddFragments;
    this.#analysis = analysis;
    this.#templates = templates;
    this.#delivery = delivery;
    this.#sent = new Map(
      serverEnabled ? sentUnits(analysis).map((unit, index) => [unit, index]) : [],
    );
    this.names = new Names([
      ...analysis.bindings.filter((each) => each.stage === 'client').map(({ name }) => name),
      ...analysis.references
        .filter((each) => !each.binding || each.isCaptured)
        .map(({ name }) => name),
    ]);
    for (const group of delivery.groups) {
      for (const each of group.bindings) this.#groups.set(each, group);
    }
    const received = serverEnabled ? crossingBindings(analysis, 'server', 'client') : [];
    this.received = received.map((binding) => this.#localOf(binding));

    for (const unit of analysis.units) {
      if (unit.host === 'client') editor.replace(unit.span, () => this.#writeUnit(unit));
    }
    for (const reference of analysis.references) {
      if (reference.stage !== 'client' || !crosses(reference)) continue;
      const { parent, name, form } = reference;
      const isBareExport =
        parent.type === 'ExportSpecifier' && parent.exported.start === parent.local.start;
      rename(editor, reference, () => {
        const code = this.#read(reference);
        return form === 'export' && isBareExport && code !== name ? [code, ` as ${name}`] : code;
      });
    }
  }

  /**
   * Returns a marker's value. An array among JSX children becomes one sibling for each item. The
   * siblings are wrapped in a fragment where possible, so that later components keep their position
   * and state when the array grows.
   */
  valuesOf(unit: Unit): Code[] {
    const slot = this.#sent.get(unit);
    if (slot !== undefined) {
      return [{ text: `${this.#analysis.prefix}Values[${slot}]`, at: unit.node.start }];
    }
    const values = (this.#delivery.units.get(unit) ?? []).map((value) =>
      this.#templates.value(value, unit.scope, unit.node.start),
    );
    const isGrouped = values.length > 1 && this.#mayAddFragments && !unit.isComponentChild;
    return isGrouped ? [['<>{', join(values, '}{'), '}</>']] : values;
  }

  #writeUnit(unit: Unit): Code {
    const values = this.valuesOf(unit);
    const [value = 'void 0'] = values;
    if (unit.position === 'statement') return ';';
    if (unit.position === 'attribute') return ['{', value, '}'];
    if (unit.position !== 'child') return ['(', value, ')'];
    // If the block has no value, the empty braces still keep the JSX text on its two sides
    // separate.
    return ['{', join(values, '}{'), '}'];
  }

  #localOf(binding: Binding): string {
    if (!this.#locals.has(binding)) this.#locals.set(binding, this.names.fresh(binding.name));
    return this.#locals.get(binding)!;
  }

  #read(reference: Reference): Code {
    const analysis = this.#analysis;
    const templates = this.#templates;
    const binding = reference.binding!;
    const group = this.#groups.get(binding);
    if (!group) return this.#localOf(binding);
    const { bindings, value } = group;
    const offset = reference.node.start;

    const needsName = binding.references.some(
      ({ stage, form }) => stage === 'client' && form !== 'read',
    );
    if (value.quotes.length === 0 || needsName) {
      if (!this.#declared.has(group)) {
        this.#declared.add(group);
        const code = templates.value(value, analysis.moduleScope, offset);
        this.constants.push(
          declaration(
            bindings.map((each) => this.#localOf(each)),
            code,
          ),
        );
      }
      return this.#localOf(binding);
    }
    if (value.quotes.some((index) => templates.isLocal(index))) {
      return ['(', templates.value(value, reference.scope, offset), ')'];
    }
    // Build the value on first use, because the components in its JSX may be declared further down
    // the file.
    const getter = templates.hoist(`${analysis.prefix}_${this.#localOf(binding)}`, (name) => [
      [
        `function ${name}() { return ${name}.value ??= `,
        templates.value(value, analysis.moduleScope, offset),
        '; }\n',
      ],
    ]);
    return `${getter}()`;
  }
}
