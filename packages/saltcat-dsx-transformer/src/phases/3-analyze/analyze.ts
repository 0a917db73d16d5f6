import { DSXSyntaxError } from '../../errors.ts';
import { problems } from '../../messages.ts';
import type { Program } from '../../syntax/ast.ts';
import { contains, staticKey, staticString, withoutTypes } from '../../syntax/nodes.ts';
import type { Source } from '../../text/source.ts';
import { checkActionCalls, noteAction } from './actions.ts';
import { collect } from './collect.ts';
import { checkFunctions } from './functions.ts';
import { crosses } from './model.ts';
import type { Analysis, Reference, Report } from './model.ts';
import { defaultFunction, findDefaultExport } from './placement.ts';
import { isInitialised, resolve } from './resolve-name.ts';

const HOOK_MODULES = new Set(['react', 'react-dom', 'preact/hooks', 'preact/compat']);

const stopAtFirst: Report = (error) => {
  throw error;
};

/** Resolves every name and enforces the rules between phases. It runs no user code. */
export function analyze(
  source: Source,
  program: Program,
  serverEnabled: boolean,
  report: Report = stopAtFirst,
): Analysis {
  const attempt = (check: () => void): void => {
    try {
      check();
    } catch (error) {
      if (!(error instanceof DSXSyntaxError)) throw error;
      report(error);
    }
  };
  const analysis = collect(source, program, serverEnabled, report);
  attempt(() => checkComponent(analysis, serverEnabled));
  for (const reference of analysis.references) {
    attempt(() => {
      reference.binding = resolve(reference, analysis);
      reference.binding?.references.push(reference);
      if (reference.quote) noteInQuote(reference);
      if (reference.stage !== 'client') checkPhaseReference(reference, analysis, serverEnabled);
      checkCrossing(reference, analysis, serverEnabled);
      checkProps(reference, analysis);
      checkHook(reference, analysis);
      noteAction(reference, analysis, serverEnabled);
    });
  }
  attempt(() => checkActionCalls(analysis));
  attempt(() => checkFunctions(analysis));
  return analysis;
}

function checkComponent({ source, program, roots, units }: Analysis, serverEnabled: boolean): void {
  const exported = findDefaultExport(program);
  if (!exported) return;
  const [root] = roots;
  if (root) throw source.error(problems.rootsBesideDefault(), Math.max(root.start, exported.start));
  if (
    serverEnabled &&
    !defaultFunction(exported) &&
    units.some(({ phase }) => phase === 'server')
  ) {
    throw source.error(problems.serverWithoutComponent(), exported.start);
  }
}

/**
 * Throws if client code reads `props` outside the component. A plain TSX file is exempt, because
 * there an undeclared `props` may be a global.
 */
function checkProps(
  { name, binding, stage, node, parent }: Reference,
  { source, roots, units }: Analysis,
): void {
  if (name !== 'props' || binding || stage !== 'client') return;
  const isTypeof = parent.type === 'UnaryExpression' && parent.operator === 'typeof';
  if (!isTypeof && roots.size + units.length > 0) {
    throw source.error(problems.propsOutside(), node.start);
  }
}

/**
 * Throws for a hook call in a top-level statement next to the roots. It looks like part of the
 * component, but runs when the module loads.
 */
function checkHook(
  { binding, scope, node, parent }: Reference,
  { source, roots, moduleScope }: Analysis,
): void {
  if (roots.size === 0 || scope !== moduleScope || !binding?.imported) return;
  const { name, from } = binding.imported;
  const isHook = /^use[A-Z]/.test(name) && HOOK_MODULES.has(String(from.source.value));
  if (isHook && parent.type === 'CallExpression' && parent.callee === node) {
    throw source.error(problems.hookOutside(name), node.start);
  }
}

function noteInQuote(reference: Reference): void {
  const { binding, name } = reference;
  const quote = reference.quote!;
  if (binding && contains(quote.node, binding.node) && binding.node.end > 0) return;
  if (binding?.stage !== quote.phase) return void quote.outer.push(reference);
  reference.isCaptured = true;
  if (!quote.captures.some((capture) => capture.name === name)) quote.captures.push(reference);
}

function checkCrossing(reference: Reference, { source }: Analysis, serverEnabled: boolean): void {
  const { binding, name, node, form, scope, isCaptured } = reference;
  if (!binding || !(isCaptured || crosses(reference))) return;
  if (form === 'write') throw source.error(problems.assignedLater(name, binding.stage), node.start);
  if (serverEnabled && binding.stage === 'server' && !scope.inComponent) {
    throw source.error(problems.serverOutsideRoot(name), node.start);
  }
}

function checkPhaseReference(
  reference: Reference,
  analysis: Analysis,
  serverEnabled: boolean,
): void {
  const { binding, name, node, parent, stage } = reference;
  const { source } = analysis;
  const hasRequest = stage === 'server' && serverEnabled;
  if (binding ? binding.scope === analysis.rootScope : name === 'props') {
    if (!hasRequest) throw source.error(problems.noRequest(name, stage), node.start);
    const names = propsRead(reference);
    if (!names) throw source.error(problems.wholeProps(), node.start);
    for (const prop of names) analysis.props.add(prop);
  } else if (binding) {
    if (!isInitialised(binding, reference)) {
      throw source.error(problems.capturedLocal(name), node.start);
    }
  } else if (name === 'request' && !hasRequest) {
    throw source.error(problems.noRequest(name, stage), node.start);
  } else if (name === 'dsx' && stage === 'server' && parent.type === 'MemberExpression') {
    throw source.error(problems.compileOnly(), node.start);
  } else if (name === 'require' && hasRequest && requiredBy(reference) === undefined) {
    throw source.error(problems.dynamicRequire(), node.start);
  }
}

/** Returns the props that one use of `props` reads, or undefined if it could read any of them. */
function propsRead({ node, parent }: Reference): string[] | undefined {
  let names: (string | undefined)[] = [undefined];
  if (parent.type === 'MemberExpression' && withoutTypes(parent.object) === node) {
    names = [staticKey(parent.property, parent.computed)];
  } else if (parent.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern') {
    names = parent.id.properties.map((each) =>
      each.type === 'Property' ? staticKey(each.key, each.computed) : undefined,
    );
  }
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** Returns the specifier if the reference is the `require` in a call such as `require('./a')`. */
export function requiredBy({ name, binding, node, parent }: Reference): string | undefined {
  if (name !== 'require' || binding || parent.type !== 'CallExpression') return undefined;
  return parent.callee === node ? staticString(parent.arguments[0]) : undefined;
}
