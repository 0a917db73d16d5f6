import type { DSXNode, Phase } from '../../syntax/ast.ts';
import { contentOf, field } from '../../syntax/nodes.ts';
import { Editor, join } from '../../text/code.ts';
import type { Code } from '../../text/code.ts';
import { crosses } from '../3-analyze/model.ts';
import type {
  Analysis,
  Binding,
  ImportDeclaration,
  Quote,
  Reference,
  Site,
  Stage,
  Unit,
} from '../3-analyze/model.ts';
import { rename } from './names.ts';

/**
 * Names that a context cannot replace, because redeclaring them is illegal or would break the
 * generated code.
 */
const FIXED_NAMES = new Set(['undefined', 'NaN', 'Infinity', 'arguments', 'eval', 'globalThis']);
/**
 * These are globals under `node -e` and in the REPL, but not in an ES module, so we never treat
 * them as globals.
 */
const MODULE_NAMES = new Set(['require', 'module', 'exports', '__filename', '__dirname']);

/** Returns the variables of the phase `from` that code of the stage `to` uses. */
export function crossingBindings({ bindings }: Analysis, from: Phase, to: Stage): Binding[] {
  return bindings.filter(
    ({ stage, references }) =>
      stage === from && references.some((each) => each.stage === to && crosses(each)),
  );
}

/**
 * Writes markers as async functions. At run time, the generated prefix is the name of an object
 * that supplies `quote`, `tick` and the free names. Subclasses decide how modules load: at build
 * time, or through a bundler.
 */
export abstract class PhaseWriter {
  protected readonly analysis: Analysis;
  protected readonly editor = new Editor();
  protected readonly $: string;
  /** The names that phase code uses and that nothing in the file declares. */
  readonly free: Record<Phase, Set<string>> = { compile: new Set(), server: new Set() };

  constructor(analysis: Analysis) {
    this.analysis = analysis;
    this.$ = analysis.prefix;
  }

  protected abstract readImport(binding: Binding, phase: Phase): string;
  protected abstract rewriteSite(site: Site): void;

  /** Registers the edits for these phases. Call it once, before writing any code. */
  protected prepare(phases: Phase[]): void {
    const { sites, units, quotes, references } = this.analysis;
    const isOurs = (stage: Stage): boolean => (phases as Stage[]).includes(stage);
    for (const site of sites) if (isOurs(site.phase)) this.#prepareSite(site);
    for (const unit of units) {
      if (!isOurs(unit.host)) continue;
      this.editor.replace(unit.node, () =>
        unit.position === 'statement' ? ';' : this.valueOf(unit),
      );
    }
    for (const quote of quotes) {
      if (isOurs(quote.phase)) this.editor.replace(quote.node, () => this.#writeQuote(quote));
    }
    for (const reference of references) {
      if (isOurs(reference.stage)) this.prepareReference(reference);
    }
  }

  protected valueOf(unit: Unit): string {
    return `${this.$}Results[${unit.index}]`;
  }

  /** Returns the expression with which code outside a block reads one of the block's variables. */
  protected read(binding: Binding, phase: Phase): string {
    if (binding.imported) return this.readImport(binding, phase);
    return `${this.$}Blocks[${binding.unit!.index}].${binding.name}`;
  }

  protected prepareReference(reference: Reference): void {
    const { binding, name, parent, unit } = reference;
    const phase = reference.stage as Phase;
    if (binding?.scope === this.analysis.rootScope || (!binding && name === 'props')) {
      return rename(this.editor, reference, () => `${this.$}.props`);
    }
    if (binding) {
      if (!binding.imported && binding.unit === unit) return;
      const text = this.read(binding, phase);
      return rename(this.editor, reference, () => text);
    }
    if (FIXED_NAMES.has(name)) return;
    this.free[phase].add(name);
    if (isGlobal(name)) return;
    const mayLack = parent.type === 'UnaryExpression' && parent.operator === 'typeof';
    rename(
      this.editor,
      reference,
      () => `${this.$}.${phase}.${mayLack ? 'optional' : 'required'}.${name}`,
    );
  }

  /** Declares the globals that a phase uses, since a context may replace them. */
  protected writeGlobals(phase: Phase): string {
    const names = [...this.free[phase]].filter(isGlobal);
    return names.length > 0 ? `const { ${names.join(', ')} } = ${this.$}.${phase}.optional;\n` : '';
  }

  /**
   * Results are kept in arrays. Each `await` saves all of a function's variables, so one variable
   * for each result would take quadratic time.
   */
  protected writeVariables(): string {
    return `const ${this.$}Results = [], ${this.$}Blocks = [];\n`;
  }

  protected writeUnit(unit: Unit): Code {
    const { node } = unit;
    const opening = { text: `${this.valueOf(unit)} = await (async () => `, at: node.start };
    const content = this.editor.copy(contentOf(node));
    const body =
      node.type === 'PhaseBlock'
        ? ['{', this.#writeAccessors(unit), content, '\n}']
        : ['(', content, ')'];
    return [opening, body, { text: ')();\n', at: node.start }];
  }

  /**
   * Exposes a block's variables as accessors, so that later code sees their current values. A
   * variable is undefined if the block returned before declaring it.
   */
  #writeAccessors(unit: Unit): Code {
    const { $ } = this;
    const accessors = unit.bindings.flatMap(({ name, node, imported, references }) => {
      const outside = references.filter((each) => each.unit !== unit || crosses(each));
      if (imported || outside.length === 0) return [];
      const isWritten = outside.some(({ form }) => form === 'write');
      const setter = isWritten ? ` set ${name}(${$}New) { ${name} = ${$}New; },` : '';
      return {
        text: `get ${name}() { try { return ${name}; } catch {} },${setter}`,
        at: node.start,
      };
    });
    return accessors.length > 0 ? [`${$}Blocks[${unit.index}] = { `, accessors, ' };'] : '';
  }

  #writeQuote({ index, node, phase, holes, captures }: Quote): Code {
    const values = [
      ...holes.map(({ value, isTest }): Code =>
        typeof value === 'string'
          ? JSON.stringify(value)
          : ['(', this.editor.copy(value), isTest ? ') && true' : ')'],
      ),
      ...captures.map(({ binding, unit, name, node }) => ({
        text: binding!.unit === unit && !binding!.imported ? name : this.read(binding!, phase),
        at: node.start,
      })),
    ];
    return [{ text: `${this.$}.quote(${index}, [`, at: node.start }, join(values, ', '), '])'];
  }

  #prepareSite(site: Site): void {
    const { editor } = this;
    const { node } = site;
    const body = field<DSXNode | undefined>(node, 'body');
    if (body) {
      // Nothing can interrupt a loop in a server's own thread, so each one checks the clock.
      const tick = { text: `{ ${this.$}.tick(); `, at: node.start };
      editor.replace(body, () => [tick, editor.copy(body), ' }']);
    } else if (node.type === 'PhaseExpression') {
      editor.replace(node, () => ['(', editor.copy(node.expression), ')']);
    } else {
      if (node.type === 'ImportDeclaration') editor.replace(node, () => ';');
      this.rewriteSite(site);
    }
  }
}

function isGlobal(name: string): boolean {
  return Object.hasOwn(globalThis, name) && !MODULE_NAMES.has(name);
}

/** True for an import that has only side effects, such as `import 'dotenv/config'`. */
export function isBareImport(node: DSXNode): node is ImportDeclaration {
  if (node.type !== 'ImportDeclaration') return false;
  return node.specifiers.length === 0 && field<string>(node, 'importKind') !== 'type';
}
