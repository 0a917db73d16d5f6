import type { ModuleRef, RunResult, Serialized } from '../../executor/protocol.ts';
import type { Code } from '../../text/code.ts';
import type { Analysis, Binding, Unit } from '../3-analyze/model.ts';
import { isConstructorName } from './names.ts';

/** A value that build-time code produces, and the stage that receives it. */
export type Slot = { to: 'server' | 'client' } & ({ unit: Unit } | { binding: Binding });

/**
 * Variables that are serialised together. Several variables form one group if they share objects.
 */
export interface Group {
  bindings: Binding[];
  value: Serialized;
}

/** The values that build-time code produced for one stage. */
export interface Delivery {
  /**
   * The values of each marker. An array among JSX children is split into siblings, which need no
   * keys.
   */
  units: Map<Unit, Serialized[]>;
  groups: Group[];
}

export interface Values extends Record<Slot['to'], Delivery> {
  refs: ModuleRef[];
  /**
   * A hash of the inputs that produced these values. Only a file with both compile and server code
   * has one.
   */
  fingerprint?: string;
}

export function deliver(slots: Slot[], { given, refs }: Pick<RunResult, 'given' | 'refs'>): Values {
  const values: Values = {
    client: { units: new Map(), groups: [] },
    server: { units: new Map(), groups: [] },
    refs,
  };
  for (const item of given) {
    const members = item.slots.map((index) => slots[index]!);
    const first = members[0]!;
    const bindings = members.flatMap((slot) => ('binding' in slot ? slot.binding : []));
    if ('unit' in first) values[first.to].units.set(first.unit, item.values);
    else values[first.to].groups.push({ bindings, value: item.values[0]! });
  }
  return values;
}

/**
 * Returns a function that wraps a value's code, so that `new Map` in it means the global even if
 * the file declares its own `Map`.
 */
export function globalsGuard({ bindings }: Analysis): (code: string) => string {
  const shadowed = [...new Set(bindings.map(({ name }) => name).filter(isConstructorName))];
  return (code) => {
    const used = shadowed.filter((name) => code.includes(name));
    return used.length > 0 ? `(({ ${used.join(', ')} }) => (${code}))(globalThis)` : code;
  };
}

export function declaration(names: string[], value: Code): Code {
  return [`const ${names.length > 1 ? `[${names.join(', ')}]` : names[0]} = `, value, ';\n'];
}

/** Returns all the values in a delivery. */
export function valuesIn({ units, groups }: Delivery): Serialized[] {
  return [...[...units.values()].flat(), ...groups.map(({ value }) => value)];
}
