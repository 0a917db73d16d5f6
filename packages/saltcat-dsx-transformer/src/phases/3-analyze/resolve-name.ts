import { problems } from '../../messages.ts';
import { contains } from '../../syntax/nodes.ts';
import { RANK, isNeutral } from './model.ts';
import type { Analysis, Binding, Reference, Scope } from './model.ts';

/**
 * Finds the declaration that a reference refers to. Returns undefined for a global or a name from a
 * context.
 */
export function resolve(reference: Reference, analysis: Analysis): Binding | undefined {
  const { source, rootScope } = analysis;
  const { name, node, stage } = reference;
  const isInPhase = (binding: Binding): boolean =>
    isNeutral(binding) || binding.scope === rootScope || RANK[binding.stage] <= RANK[stage];
  const lineOf = (binding: Binding): number => source.line(binding.node.start);

  for (let scope: Scope | undefined = reference.scope; scope; scope = scope.parent) {
    const own = scope.bindings?.get(name);
    const shared = scope.shared?.get(name);
    if (!shared) {
      if (!own) continue;
      if (isInPhase(own)) return own;
    }
    const all = own ? [...(shared ?? []), own] : shared!;
    const visible = all.filter(
      (binding) => isInPhase(binding) && (binding === own || binding.unit!.node.end <= node.start),
    );
    if (visible.length === 1) return visible[0];
    if (visible.length > 1) {
      const lines = visible
        .slice(0, 5)
        .map(lineOf)
        .sort((a, b) => a - b);
      throw source.error(problems.ambiguous(name, lines), node.start);
    }
    const early = all.find(isInPhase);
    const problem = early
      ? problems.beforeBlock(name, lineOf(early))
      : problems.laterPhase(name, stage, all[0]!.stage, lineOf(all[0]!));
    throw source.error(problem, node.start);
  }
  return undefined;
}

/**
 * True if a quote's reference resolves to the same declaration when the template is written in the
 * scope `from`.
 */
export function reaches(reference: Reference, from: Scope, analysis: Analysis): boolean {
  const { binding, name } = reference;
  if (binding?.isShared) return binding.stage === 'compile' || from.inComponent;
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const found = scope.bindings?.get(name);
    // The variables of phase code are not in the client's scopes.
    if (found?.stage === 'client') return found === binding;
  }
  return binding === undefined || binding.scope === analysis.moduleScope;
}

/** Whether the binding is declared in the same marker as the reference, or in one that has run. */
export function isInitialised(binding: Binding, { unit }: Reference): boolean {
  return binding.unit === unit || !binding.unit || !unit || !contains(binding.unit.node, unit.node);
}
