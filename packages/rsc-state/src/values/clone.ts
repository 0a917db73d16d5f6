import { errors } from '../messages.ts';
import { kindOf } from './kind.ts';
import { shallowCopy } from './shallow-copy.ts';

/** Built-in types whose data is not in properties, so that only `structuredClone` can copy them. */
const STRUCTURED = /^(Date|RegExp|Error|Blob|File|CryptoKey|DataView|\w*ArrayBuffer|\w+Array)$/;

function copyBuiltIn(value: object): object | undefined {
  const kind = kindOf(value);
  if (kind === 'URL') return new URL(value as URL);
  if (kind === 'URLSearchParams') return new URLSearchParams(value as URLSearchParams);
  if (!STRUCTURED.test(kind)) return undefined;
  return Object.setPrototypeOf(structuredClone(value), Object.getPrototypeOf(value)) as object;
}

/**
 * Makes a deep copy that keeps prototypes, functions and cycles. `structuredClone` would not keep
 * all of those. `source` names the value in the error that is thrown if it cannot be copied.
 */
export function clone<T>(root: T, source: string): T {
  const copies = new Map<unknown, unknown>();
  const path: PropertyKey[] = [];

  function child(value: unknown, key: PropertyKey): unknown {
    path.push(key);
    const copy = visit(value);
    path.pop();
    return copy;
  }

  function visit(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    const builtIn = copyBuiltIn(value);
    const copy = builtIn ?? shallowCopy(value);
    if (!copy) throw errors.uncopyable(source, value, path);
    copies.set(value, copy);

    const kind = kindOf(value);
    if (builtIn && kind !== 'Error') return copy;
    if (kind === 'Error') Object.assign(copy, value);
    const fields = copy as Record<PropertyKey, unknown>;
    for (const key of Reflect.ownKeys(copy)) fields[key] = child(fields[key], key);
    if (kind === 'Map') {
      const map = copy as Map<unknown, unknown>;
      map.clear();
      for (const [key, item] of value as typeof map) map.set(visit(key), child(item, map.size));
    } else if (kind === 'Set') {
      const set = copy as Set<unknown>;
      set.clear();
      for (const item of value as typeof set) set.add(child(item, set.size));
    }
    return copy;
  }

  return visit(root) as T;
}
