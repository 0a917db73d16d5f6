import { MISSING } from '../../executor/observations.ts';
import { notices } from '../../messages.ts';
import type { Run } from './run-cache.ts';

interface Use {
  setter?: string;
  /** A file that found the variable unset. */
  reader?: string;
  hasWarned?: boolean;
}

/** Warns when one file reads a variable that only another file sets, whichever is compiled first. */
export class VariableUses {
  readonly #uses = new Map<string, Use>();

  note({ request: { path }, inputs, result: { variablesSet } }: Run, root: string): void {
    for (const name of variablesSet) this.#add(root, name, { setter: path });
    for (const { aspect, path: name, digest, isIncidental } of inputs.observations) {
      const wasUnset = aspect === 'variable' && digest === MISSING && !isIncidental;
      if (wasUnset && !variablesSet.includes(name)) this.#add(root, name, { reader: path });
    }
  }

  #add(root: string, name: string, change: Use): void {
    const key = `${root}\0${name}`;
    const use = { ...this.#uses.get(key), ...change };
    this.#uses.set(key, use);
    const { reader, setter, hasWarned } = use;
    if (!reader || !setter || reader === setter || hasWarned) return;
    use.hasWarned = true;
    process.emitWarning(notices.unsharedVariable(name, reader, setter), { code: 'DSX_ENV' });
  }
}
